<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import Trash from '@lucide/svelte/icons/trash-2'
  import { idSource } from '#core/project/edits'
  import { MATERIAL_LIBRARY } from '#core/project/library'
  import type { Material } from '#core/project/schema/index'
  import { countOf, formatNumber } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import { materialColour } from '../../canvas/materials'
  import { currentTheme } from '../../canvas/theme'
  import BandLossFields from '../../widgets/BandLossFields.svelte'
  import ChoiceList from '../../widgets/ChoiceList.svelte'
  import LibrarySelect from '../../widgets/LibrarySelect.svelte'
  import Section from '../../widgets/Section.svelte'
  import TextField from '../../widgets/TextField.svelte'
  import { patchedIn } from '../edits'
  import RoomsSection from '../RoomsSection.svelte'

  const app = useApp()
  const { editor } = app
  const { materials, network, floors } = $derived(app.project)
  const theme = $derived(currentTheme())
  const current = $derived(materials.find(({ id }) => id === app.state.options.materialId))
  const uses = $derived(
    floors.flatMap(({ walls }) => walls).filter(({ material }) => material === current?.id).length,
  )
  const band = $derived(network.bands[network.bands.length - 1])

  function setMaterials(label: string, next: readonly Material[]): void {
    editor.edit(label, (project) => ({ ...project, materials: next }))
  }

  function add(material: Material): void {
    setMaterials('Add a material', [...materials, material])
    editor.setOptions({ materialId: material.id })
  }

  function choose(materialId: string): void {
    editor.setOptions({ materialId })
    if (app.tool.id === 'select') app.useTool('wall')
  }
</script>

{#if app.floor.rooms}<RoomsSection />{/if}

<Section title="Materials">
  <ChoiceList
    label="Material for new walls"
    items={materials}
    currentId={current?.id}
    detailOf={({ lossDb }) => `${formatNumber(lossDb[band], 1)} dB`}
    colourOf={(material, index) => materialColour(material, index, theme)}
    onchoose={choose}
  />
  <LibrarySelect library={MATERIAL_LIBRARY} present={materials} onadd={add} />
  <button
    onclick={() =>
      add({
        id: idSource('m', materials)(),
        name: 'New material',
        lossDb: (current ?? MATERIAL_LIBRARY[0]).lossDb,
      })}
  >
    <Plus />New material
  </button>
</Section>

{#if current}
  {@const { id, name, lossDb, source } = current}
  {#key id}
    <Section title="Loss through one wall">
      <TextField
        label="Material name"
        value={name}
        onchange={(typed) => setMaterials('Rename the material', patchedIn(materials, id, { name: typed }))}
      />
      <!-- A figure that the user has typed no longer comes from the library's source. -->
      <BandLossFields
        label="Wall loss"
        value={lossDb}
        onchange={(typed) =>
          setMaterials(
            'Change the wall loss',
            patchedIn(materials, id, { lossDb: typed, source: undefined }),
          )}
      />
      {#if source}<p class="note">Source: {source}</p>{/if}
      <div class="row">
        <p class="note grow">Used by {countOf(uses, 'wall')}</p>
        <button
          disabled={uses > 0}
          onclick={() =>
            setMaterials(
              'Delete the material',
              materials.filter((material) => material.id !== id),
            )}
        >
          <Trash />Delete
        </button>
      </div>
    </Section>
  {/key}
{/if}

{#if !app.floor.rooms && app.floor.walls.length > 0}<RoomsSection />{/if}
