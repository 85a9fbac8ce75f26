<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import Trash from '@lucide/svelte/icons/trash-2'
  import { idSource } from '#core/project/edits'
  import { AP_CATALOGUE } from '#core/project/library'
  import { type ApType, RANGES } from '#core/project/schema/index'
  import { countOf, formatNumber } from '#core/util/text'
  import { isTypeInUse } from '#core/wifi/mounting'
  import { useApp } from '../../app/app.svelte'
  import ChoiceList from '../../widgets/ChoiceList.svelte'
  import LibrarySelect from '../../widgets/LibrarySelect.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import TextField from '../../widgets/TextField.svelte'
  import { patchedIn } from '../edits'

  const ANTENNA_FIELDS = [
    { field: 'gainDbi', label: 'Peak gain', unit: 'dBi', range: RANGES.gainDbi },
    { field: 'horizontalBeamDeg', label: 'Horizontal beam', unit: '°', range: RANGES.beamwidthDeg },
    { field: 'verticalBeamDeg', label: 'Vertical beam', unit: '°', range: RANGES.beamwidthDeg },
    { field: 'frontToBackDb', label: 'Front to back', unit: 'dB', range: RANGES.lossDb },
    { field: 'tiltDeg', label: 'Usual tilt', unit: '°', range: RANGES.tiltDeg },
  ] as const

  const app = useApp()
  const { apTypes = [] } = $derived(app.project)
  let chosenId = $state<string>()
  const current = $derived(apTypes.find(({ id }) => id === chosenId) ?? apTypes.at(0))
  const isInUse = $derived(current !== undefined && isTypeInUse(app.project, current.id))

  function setTypes(label: string, next: readonly ApType[]): void {
    app.editor.edit(label, (project) => ({ ...project, apTypes: next }))
  }

  function change(changes: Partial<ApType>): void {
    if (current) setTypes('Change the AP type', patchedIn(apTypes, current.id, changes))
  }

  function add(type: ApType): void {
    setTypes('Add an AP type', [...apTypes, type])
    chosenId = type.id
  }
</script>

<Section title="AP types" folded={countOf(apTypes.length, 'type')}>
  <ChoiceList
    label="AP types"
    items={apTypes}
    currentId={current?.id}
    detailOf={({ antenna }) => `${formatNumber(antenna.gainDbi, 1)} dBi`}
    onchoose={(id) => (chosenId = id)}
  />
  <LibrarySelect library={AP_CATALOGUE} present={apTypes} onadd={add} />
  {#if current}
    {@const type = current}
    <div class="row">
      <button onclick={() => add({ ...type, id: idSource('type', apTypes)(), name: `${type.name} copy` })}>
        <Plus />Duplicate
      </button>
      <button
        disabled={isInUse}
        title={isInUse ? 'This type is in use' : undefined}
        onclick={() =>
          setTypes(
            'Delete the AP type',
            apTypes.filter(({ id }) => id !== type.id),
          )}
      >
        <Trash />Delete
      </button>
    </div>
    {#key type.id}
      <TextField label="Type name" value={type.name} onchange={(name) => change({ name })} />
      <SelectField
        label="Mounting"
        value={type.mounting}
        options={[
          ['ceiling', 'Ceiling'],
          ['wall', 'Wall'],
        ]}
        onchange={(mounting) => change({ mounting })}
      />
      {#each ANTENNA_FIELDS as { field, label, unit, range } (field)}
        <NumberField
          {label}
          {unit}
          {range}
          value={type.antenna[field]}
          onchange={(value) => change({ antenna: { ...type.antenna, [field]: value } })}
        />
      {/each}
      <NumberField
        label="Price"
        range={RANGES.price}
        value={type.price}
        onchange={(price) => change({ price })}
        onclear={() => change({ price: undefined })}
      />
      <NumberField
        label="PoE draw"
        unit="W"
        range={RANGES.poeW}
        value={type.poeW}
        onchange={(poeW) => change({ poeW })}
        onclear={() => change({ poeW: undefined })}
      />
    {/key}
  {/if}
</Section>
