<script lang="ts">
  import type { Outcome } from '#core/planning/comparison'
  import { CURVE_COLUMNS } from '#core/planning/curve'
  import { useApp } from '../../app/app.svelte'
  import type { Study } from '../../app/planning.svelte'
  import Chart from './Chart.svelte'
  import OutcomeCells, { figuresAmong, VERDICT_HEADING } from './OutcomeCells.svelte'
  import StudyFrame from './StudyFrame.svelte'
  import { curvePlots } from './plots'

  const COLUMNS = figuresAmong(CURVE_COLUMNS)

  const { study }: { study: Study<readonly Outcome[]> } = $props()
  const { planning } = useApp()
  const plots = $derived(curvePlots(study.result))
</script>

<StudyFrame title="What does one more access point buy?" {study}>
  <div class="charts" style:--columns={plots.length}>
    {#each plots as plot (plot.title)}<Chart
        {plot}
        onpick={(index) => planning.apply(study, study.result[index])}
      />{/each}
  </div>
  <p class="note">
    {planning.run
      ? 'Each number of access points is being planned in turn.'
      : 'Click a point to apply its plan.'}
  </p>
  <table>
    <thead>
      <tr>
        {#each COLUMNS as { heading } (heading)}<th class="figure">{heading}</th>{/each}
        <th>{VERDICT_HEADING}</th>
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each study.result as outcome (outcome.aps)}<tr>
          <OutcomeCells {study} {outcome} columns={COLUMNS} />
        </tr>{/each}
    </tbody>
  </table>
</StudyFrame>
