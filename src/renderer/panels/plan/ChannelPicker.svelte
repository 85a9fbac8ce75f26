<!-- @component Whether a band is used, and which of its channels planners may choose from. -->
<script lang="ts">
  import type { Band, Channel } from '#core/project/schema/index'
  import { sameChannel, WIDTHS_MHZ } from '#core/wifi/channels'
  import { isDfs } from '#core/wifi/countries/index'
  import { usualChannels } from '#core/wifi/network'
  import { allowedChannels, usableChannels } from '#core/wifi/settings'
  import { useApp } from '../../app/app.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import { setNetwork } from '../edits'

  const { band }: { band: Band } = $props()
  const app = useApp()
  const { network } = $derived(app.project)
  const isOn = $derived(network.bands.includes(band))
  const allowed = $derived(allowedChannels(network, band))
  const widths = $derived(WIDTHS_MHZ.filter((widthMhz) => usableChannels(network, band, widthMhz).length > 0))
  const widthsInUse = $derived(
    widths.filter((widthMhz) => allowed.some((channel) => channel.widthMhz === widthMhz)),
  )

  const isAllowed = (channel: Channel): boolean => allowed.some((other) => sameChannel(other, channel))

  function toggle(channel: Channel): void {
    const others = network.channels.filter((other) => !sameChannel(other, channel))
    setNetwork(app, { channels: isAllowed(channel) ? others : [...others, channel] })
  }

  function toggleWidth(widthMhz: number): void {
    const others = network.channels.filter((other) => other.band !== band || other.widthMhz !== widthMhz)
    const isInUse = widthsInUse.some((used) => used === widthMhz)
    setNetwork(app, { channels: isInUse ? others : [...others, ...usualChannels(network, band, widthMhz)] })
  }
</script>

<div class="stack" role="group" aria-label="{band} GHz band">
  <div class="row">
    <div class="grow">
      <CheckField
        label="{band} GHz"
        checked={isOn}
        disabled={isOn && network.bands.length === 1}
        onchange={(on) =>
          setNetwork(app, {
            bands: on ? [...network.bands, band] : network.bands.filter((other) => other !== band),
          })}
      />
    </div>
    {#if isOn}
      <div class="chips">
        {#each widths as widthMhz (widthMhz)}
          <button
            aria-label="{widthMhz} MHz"
            aria-pressed={widthsInUse.includes(widthMhz)}
            onclick={() => toggleWidth(widthMhz)}
          >
            {widthMhz}
          </button>
        {/each}
      </div>
      <span class="note">MHz</span>
    {/if}
  </div>
  {#each isOn ? widthsInUse : [] as widthMhz (widthMhz)}
    {#if widthsInUse.length > 1}<p class="note">{widthMhz} MHz</p>{/if}
    <div class="chips">
      {#each usableChannels(network, band, widthMhz) as channel (channel.channel)}
        {@const needsDfs = isDfs(channel, network.country)}
        <button
          class:dfs={needsDfs}
          title="Channel {channel.channel}{needsDfs ? ', DFS' : ''}"
          aria-pressed={isAllowed(channel)}
          disabled={isAllowed(channel) && allowed.length === 1}
          onclick={() => toggle(channel)}
        >
          {channel.channel}
        </button>
      {/each}
    </div>
  {/each}
</div>

<style>
  .stack {
    gap: var(--space-1);
    padding-top: var(--space-2);
    border-top: 1px solid var(--line);
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  button {
    width: 32px;
    height: 24px;
    padding: 0;
    color: var(--muted);
    font-size: var(--text-small);
  }
  .dfs {
    text-decoration: underline dotted;
    text-underline-offset: 3px;
  }
</style>
