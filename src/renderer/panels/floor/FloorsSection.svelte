<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down'
  import ArrowUp from '@lucide/svelte/icons/arrow-up'
  import Copy from '@lucide/svelte/icons/copy'
  import Plus from '@lucide/svelte/icons/plus'
  import Trash from '@lucide/svelte/icons/trash-2'
  import { patched } from '#core/project/edits'
  import { adjacentFloor, removeFloor, swapFloors } from '#core/project/floors'
  import { formatLength } from '#core/project/length'
  import { type Floor, RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import BandLossFields from '../../widgets/BandLossFields.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import ChoiceList from '../../widgets/ChoiceList.svelte'
  import CommandButton from '../../widgets/CommandButton.svelte'
  import IconButton from '../../widgets/IconButton.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import TextField from '../../widgets/TextField.svelte'

  const app = useApp()
  const { editor, view } = app
  const { project, floor } = $derived(app)
  const above = $derived(adjacentFloor(project, floor, 1))
  const below = $derived(adjacentFloor(project, floor, -1))

  function setFloor(changes: Partial<Floor>): void {
    editor.editFloor('Change the floor', (before) => patched(before, changes))
  }

  function setElevation(elevationM: number): string | void {
    const other = project.floors.find((one) => one !== floor && one.elevationM === elevationM)
    return other ? `“${other.name}” is at that elevation.` : setFloor({ elevationM })
  }

  function swapWith(other: Floor | undefined): void {
    if (other) editor.edit('Reorder the floors', (before) => swapFloors(before, floor, other))
  }
</script>

<Section title="Floors">
  <ChoiceList
    label="Floors"
    items={project.floors.toSorted((a, b) => b.elevationM - a.elevationM)}
    currentId={floor.id}
    detailOf={({ elevationM }) => formatLength(elevationM, project.units)}
    onchoose={(id) => editor.showFloor(id)}
  />
  <div class="row tight">
    <div class="grow"><CommandButton id="add-floor" icon={Plus} look="plain" /></div>
    <CommandButton id="duplicate-floor" icon={Copy} />
    <IconButton label="Move the floor up" icon={ArrowUp} disabled={!above} onclick={() => swapWith(above)} />
    <IconButton
      label="Move the floor down"
      icon={ArrowDown}
      disabled={!below}
      onclick={() => swapWith(below)}
    />
    <IconButton
      label="Delete the floor"
      icon={Trash}
      disabled={project.floors.length === 1}
      onclick={() => editor.edit('Delete the floor', (before) => removeFloor(before, floor.id))}
    />
  </div>
  {#key floor.id}
    <TextField label="Floor name" value={floor.name} onchange={(name) => setFloor({ name })} />
    <NumberField
      label="Elevation"
      unit="m"
      range={RANGES.elevationM}
      value={floor.elevationM}
      onchange={setElevation}
    />
    {#if below}
      <p class="note">Loss through the slab under this floor</p>
      <BandLossFields
        label="Slab loss"
        value={floor.slabLossDb}
        onchange={(slabLossDb) => setFloor({ slabLossDb })}
      />
      <div class="row">
        <div class="grow">
          <CheckField
            label="Show the floor below"
            checked={view.showsGhost}
            onchange={(shown) => (view.showsGhost = shown)}
          />
        </div>
        <CommandButton
          id="tool-align-floor"
          look="plain"
          label="Align"
          pressed={app.tool.id === 'align-floor'}
        />
      </div>
    {/if}
  {/key}
</Section>

<style>
  .tight {
    gap: 0;
  }
</style>
