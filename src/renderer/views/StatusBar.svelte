<script lang="ts">
  import Check from '@lucide/svelte/icons/check'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'
  import X from '@lucide/svelte/icons/x'
  import { formatRange } from '#core/prediction/as-built/wording'
  import { toneOf } from '#core/prediction/capacity/verdict'
  import type { Inspection } from '#core/prediction/heatmaps/live'
  import { formatPlace } from '#core/project/length'
  import { countOf, formatDbm, formatMbps, formatNumber, formatShare } from '#core/util/text'
  import { channelLabel } from '#core/wifi/primary'
  import { useApp } from '../app/app.svelte'

  const MARKS = {
    good: [Check, 'met'],
    warn: [TriangleAlert, 'met, if the guessed scale is right'],
    bad: [X, 'not met'],
  } as const

  const app = useApp()
  const { prediction } = app
  const evaluation = $derived(prediction.evaluated?.evaluation)
  const isStale = $derived(!prediction.problem && prediction.evaluated?.project !== app.project)

  function describe({ signalDbm, secondDbm, link }: Inspection): string[] {
    const second =
      app.view.layer === 'second-signal' && Number.isFinite(secondDbm)
        ? [`second ${formatDbm(secondDbm)}`]
        : []
    if (!link) return [Number.isFinite(signalDbm) ? `${formatDbm(signalDbm)}, too weak to join` : 'no signal']
    return [
      formatDbm(signalDbm),
      ...second,
      `${link.apName}, ch ${channelLabel(link.radio)}`,
      `SINR ${formatNumber(link.sinrDb)} dB`,
      app.view.layer === 'throughput' ? formatMbps(link.mbps) : `rate ${formatMbps(link.rateMbps)}`,
      ...link.walls.map(
        ({ material, count, lossDb }) =>
          `${count > 1 ? `${count} × ` : ''}${material} ${formatNumber(lossDb, 1)} dB`,
      ),
      ...(link.sparedDb >= 0.05 ? [`${formatNumber(link.sparedDb, 1)} dB less by the diffuse path`] : []),
    ]
  }

  const readout = $derived(
    prediction.pointer
      ? [
          formatPlace(prediction.pointer, app.project.units),
          ...(prediction.inspection ? describe(prediction.inspection) : []),
        ]
      : [],
  )
</script>

<footer class="row">
  <ul class="row" aria-label="Results" aria-busy={isStale}>
    {#if prediction.problem}
      <li class="bad">The settings cannot be used: see the Plan step</li>
    {:else if evaluation}
      <li>{countOf(evaluation.aps, 'AP')}</li>
      {#if evaluation.aps > 0 && evaluation.terminalCount > 0}
        {@const tone = toneOf(evaluation)}
        {@const [Mark, label] = MARKS[tone]}
        <li style:color="var(--{tone})">
          {evaluation.asBuilt
            ? `as built ${formatRange(evaluation.asBuilt)}`
            : `coverage ${formatShare(evaluation.coverage)}`}
          <Mark role="img" aria-label={label} />
        </li>
        <li>{formatMbps(evaluation.totalMbps)}</li>
        <li>fairness {evaluation.fairness.toFixed(2)}</li>
        <li>slowest {formatMbps(evaluation.slowestMbps)}</li>
      {:else}
        <li>{countOf(evaluation.terminalCount, 'client')}</li>
      {/if}
    {/if}
  </ul>
  <p class="note grow clip" role="note" aria-label="Under the pointer">{readout.join(' · ')}</p>
</footer>

<style>
  footer {
    grid-area: status;
    gap: var(--space-5);
    padding: 0 var(--space-3);
    border-top: 1px solid var(--line);
    font-variant-numeric: tabular-nums;
  }
  ul {
    flex: none;
    gap: var(--space-4);
    font-size: 12px;
    font-weight: 500;
  }
  ul[aria-busy='true'] {
    opacity: 0.5;
    transition: opacity 0s 200ms;
  }
  li {
    display: flex;
    align-items: center;
    gap: 2px;
  }
  .bad {
    color: var(--bad);
  }
  p {
    text-align: right;
  }
</style>
