<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus'
  import X from '@lucide/svelte/icons/x'
  import {
    type AccessPoint,
    type Band,
    type Channel,
    type Project,
    type Radio,
    RANGES,
  } from '#core/project/schema/index'
  import { WIDTHS_MHZ } from '#core/wifi/channels'
  import { retuneRadio, spareRadio, usableBands } from '#core/wifi/network'
  import { isPsc, partsOf, primaryChannel } from '#core/wifi/primary'
  import { maxPowerDbm, usableChannels } from '#core/wifi/settings'
  import { useApp } from '../../app/app.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import SelectField from '../../widgets/SelectField.svelte'

  interface Props {
    ap: AccessPoint
    isNeighbour: boolean
    onchange: (radios: readonly Radio[]) => void
  }

  const { ap, isNeighbour, onchange }: Props = $props()
  const app = useApp()
  /** A neighbour is bound by neither this network's standard nor its country. */
  const project: Project = $derived(
    isNeighbour
      ? {
          ...app.project,
          network: { ...app.project.network, standard: 'be', country: undefined, allowDfs: true },
        }
      : app.project,
  )
  const { network } = $derived(project)

  const limitDbm = (channel: Channel): number =>
    Math.min(RANGES.powerDbm.max, maxPowerDbm(project, ap.type, channel))

  function change(index: number, radio: Radio): void {
    onchange(ap.radios.with(index, { ...radio, txPowerDbm: Math.min(radio.txPowerDbm, limitDbm(radio)) }))
  }

  /** Keeps the radio as near to its primary channel as the new width allows. */
  function setWidth(index: number, widthMhz: number): void {
    const radio = ap.radios[index]
    const channel = primaryChannel(radio)
    const [nearest] = usableChannels(network, radio.band, widthMhz).sort(
      (a, b) => Math.abs(a.channel - channel) - Math.abs(b.channel - channel),
    )
    change(index, retuneRadio(radio, nearest))
  }

  function primaryOptions(radio: Radio): [number, string][] {
    return partsOf(radio).map((part) => [
      part,
      radio.band === '6' && isPsc(part) ? `${part} (PSC)` : `${part}`,
    ])
  }

  function add(band: Band): void {
    const radio = spareRadio(project, app.floor, band)
    if (radio) onchange([...ap.radios, { ...radio, txPowerDbm: Math.min(radio.txPowerDbm, limitDbm(radio)) }])
  }
</script>

{#each ap.radios as radio, index (index)}
  {@const { band, channel, widthMhz, txPowerDbm } = radio}
  <div class="radio" role="group" aria-label="{band} GHz radio">
    <div class="row">
      <h3 class="grow">{band} GHz radio</h3>
      <button
        class="quiet"
        aria-label="Remove the radio"
        title="Remove the radio"
        onclick={() => onchange(ap.radios.toSpliced(index, 1))}
      >
        <X />
      </button>
    </div>
    <div class="row">
      <SelectField
        stacked
        label="Channel"
        value={channel}
        other={String(channel)}
        options={usableChannels(network, band, widthMhz).map((one) => [one.channel, String(one.channel)])}
        onchange={(chosen) => change(index, retuneRadio(radio, { band, channel: chosen, widthMhz }))}
      />
      <SelectField
        stacked
        label="Width"
        value={widthMhz}
        other="{widthMhz} MHz"
        options={WIDTHS_MHZ.filter((width) => usableChannels(network, band, width).length > 0).map(
          (width) => [width, `${width} MHz`],
        )}
        onchange={(chosen) => setWidth(index, chosen)}
      />
      <NumberField
        stacked
        label="Power"
        unit="dBm"
        range={{ min: RANGES.powerDbm.min, max: limitDbm(radio) }}
        value={txPowerDbm}
        onchange={(typed) => change(index, { ...radio, txPowerDbm: typed })}
      />
    </div>
    {#if widthMhz > 20 || primaryChannel(radio) !== channel}
      <SelectField
        label="Primary"
        value={primaryChannel(radio)}
        other={String(primaryChannel(radio))}
        options={primaryOptions(radio)}
        onchange={(primary) => change(index, { ...radio, primary })}
      />
    {/if}
  </div>
{/each}
<div class="row">
  {#each usableBands(network).filter( (band) => ap.radios.every((radio) => radio.band !== band) ) as band (band)}
    <button aria-label="Add a {band} GHz radio" onclick={() => add(band)}><Plus />{band} GHz</button>
  {/each}
</div>

<style>
  .radio {
    padding-top: var(--space-1);
    border-top: 1px solid var(--line);
  }
  .quiet {
    padding: 0 6px;
  }
</style>
