<script lang="ts">
  import Server from '@lucide/svelte/icons/server'
  import { DEFAULT_SLACK_M, namedClosets } from '#core/output/installation/cables'
  import { patched } from '#core/project/edits'
  import type { Cabling } from '#core/project/schema/cabling'
  import { RANGES } from '#core/project/schema/index'
  import { countOf } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import CommandButton from '../../widgets/CommandButton.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import TextField from '../../widgets/TextField.svelte'

  const app = useApp()
  const { cabling = {}, network } = $derived(app.project)
  const closets = $derived(namedClosets(app.project).length)
  const fields = $derived([
    { field: 'slackM', label: 'Slack per cable', unit: 'm', range: RANGES.lengthM, usual: DEFAULT_SLACK_M },
    {
      field: 'trayHeightM',
      label: 'Cable tray height',
      unit: 'm',
      range: RANGES.heightM,
      usual: network.apHeightM,
    },
    {
      field: 'pricePerM',
      label: 'Price of a metre of cable',
      unit: undefined,
      range: RANGES.price,
      usual: 'None',
    },
    { field: 'mountPrice', label: 'Price of a mount', unit: undefined, range: RANGES.price, usual: 'None' },
  ] as const)

  function set(changes: Cabling): void {
    app.editor.edit('Change the cabling', (project) => ({ ...project, cabling: patched(cabling, changes) }))
  }
</script>

<Section title="Cabling and prices" folded={closets > 0 ? countOf(closets, 'closet') : 'No closet yet'}>
  <CommandButton id="tool-closet" icon={Server} look="plain" label="Place a wiring closet" />
  {#each fields as { field, label, unit, range, usual } (field)}
    <NumberField
      {label}
      {unit}
      {range}
      placeholder={usual}
      value={cabling[field]}
      onchange={(value) => set({ [field]: value })}
      onclear={() => set({ [field]: undefined })}
    />
  {/each}
  <TextField
    label="Currency"
    placeholder="Such as EUR"
    value={cabling.currency}
    onchange={(currency) => set({ currency })}
    onclear={() => set({ currency: undefined })}
  />
  <p class="note">An access point’s price and power draw are set with its type, in the Plan step.</p>
</Section>
