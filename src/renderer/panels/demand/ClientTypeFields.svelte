<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2'
  import { type ClientType, MAX_CLIENT_TYPES, RANGES } from '#core/project/schema/index'
  import { sum } from '#core/util/statistics'
  import { formatShare } from '#core/util/text'
  import { WIDTHS_MHZ } from '#core/wifi/channels'
  import { CLIENT_LIBRARY } from '#core/wifi/clients'
  import { useApp } from '../../app/app.svelte'
  import BandChoice from '../../widgets/BandChoice.svelte'
  import ChoiceList from '../../widgets/ChoiceList.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import ShareField from '../../widgets/ShareField.svelte'
  import TextField from '../../widgets/TextField.svelte'
  import { setNetwork } from '../edits'

  const app = useApp()
  const { clientTypes = [] } = $derived(app.project.network)
  let chosen = $state(0)
  const index = $derived(Math.min(chosen, clientTypes.length - 1))
  const total = $derived(sum(clientTypes.map(({ share }) => share)))

  function set(next: readonly ClientType[]): void {
    setNetwork(app, { clientTypes: next.length > 0 ? next : undefined }, 'Change the devices')
  }

  const change = (changes: Partial<ClientType>): void =>
    set(clientTypes.with(index, { ...clientTypes[index], ...changes }))

  /** The types in the same proportions, in whole percent of `room`. */
  function fitted(types: readonly ClientType[], room: number): ClientType[] {
    const all = sum(types.map(({ share }) => share)) || 1
    return types.map((type) => ({ ...type, share: Math.round((100 * room * type.share) / all) / 100 }))
  }

  function add(type: Omit<ClientType, 'share'>): void {
    const others = fitted(clientTypes, 1 - 1 / (clientTypes.length + 1))
    chosen = others.length
    set([...others, { ...type, share: Math.round(100 - 100 * sum(others.map(({ share }) => share))) / 100 }])
  }
</script>

{#if clientTypes.length > 0}
  <ChoiceList
    label="Client types"
    items={clientTypes.map((type, at) => ({ ...type, id: String(at) }))}
    currentId={String(index)}
    detailOf={({ share }) => formatShare(share)}
    onchoose={(id) => (chosen = Number(id))}
  />
  {#if Math.abs(total - 1) > 0.015}
    <p class="note">
      {total > 0
        ? `The shares add up to ${formatShare(total)}, so each counts in proportion.`
        : 'No type has a share, so none is used.'}
    </p>
  {/if}
{:else}
  <p class="note">
    Every client can do all that the access points can. Add types to say what people really use.
  </p>
{/if}
{#if clientTypes.length < MAX_CLIENT_TYPES}
  <SelectField
    label="Client type"
    value={null}
    other="Add…"
    options={CLIENT_LIBRARY.map((type) => [type, type.name])}
    onchange={(type) => type && add(type)}
  />
{/if}
{#if index >= 0}
  {@const { name, share, bands, streams, maxWidthMhz, txPowerDbm, offsetDb } = clientTypes[index]}
  {#key index}
    <TextField label="Type name" value={name} onchange={(typed) => change({ name: typed })} />
    <ShareField label="Share of clients" value={share} onchange={(typed) => change({ share: typed })} />
    <BandChoice label="Bands" value={bands} onchange={(picked) => change({ bands: picked })} />
    <NumberField
      label="Spatial streams"
      whole
      range={RANGES.streams}
      value={streams}
      onchange={(typed) => change({ streams: typed })}
    />
    <SelectField
      label="Widest"
      value={maxWidthMhz}
      options={WIDTHS_MHZ.map((width) => [width, `${width} MHz`])}
      onchange={(picked) => change({ maxWidthMhz: picked })}
    />
    <NumberField
      label="Power"
      unit="dBm"
      range={RANGES.powerDbm}
      value={txPowerDbm}
      onchange={(typed) => change({ txPowerDbm: typed })}
    />
    <NumberField
      label="Offset in what it hears"
      unit="dB"
      range={RANGES.offsetDb}
      value={offsetDb}
      onchange={(typed) => change({ offsetDb: typed })}
    />
  {/key}
  <button onclick={() => set(fitted(clientTypes.toSpliced(index, 1), 1))}><Trash />Delete this type</button>
{/if}
