<script lang="ts">
  import type { LegendEntry } from '#core/prediction/heatmaps/scale'

  /** More would not fit, and by then the markers say it better. */
  const MAX_ENTRIES = 12

  const { legend, opacity }: { legend: readonly LegendEntry[]; opacity: number } = $props()
</script>

<ul aria-label="Legend">
  {#if legend.length > MAX_ENTRIES}
    <li class="note">Each patch has the colour of its access point.</li>
  {:else}
    {#each legend as { colour, label, range }, index (index)}
      <li>
        <i style:background={colour} style:opacity={Math.max(opacity, 0.4)}></i>
        {label}
        {#if range}<span class="note">{range}</span>{/if}
      </li>
    {/each}
  {/if}
</ul>

<style>
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
  }
  li {
    display: grid;
    align-content: start;
    min-width: 62px;
    padding-right: var(--space-2);
    font-size: 11px;
    line-height: 1.25;
    white-space: nowrap;
  }
  li span {
    font-size: 10.5px;
  }
  i {
    height: 7px;
    margin: 2px calc(-1 * var(--space-2)) 2px 0;
    border-radius: 2px;
  }
</style>
