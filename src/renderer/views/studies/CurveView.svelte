<script lang="ts">
  import type { Outcome } from '#core/planning/comparison'
  import { CURVE_COLUMNS } from '#core/planning/curve'
  import { useApp } from '../../app/app.svelte'
  import type { Study } from '../../app/planning.svelte'
  import Chart from './Chart.svelte'
  import OutcomeCells from './OutcomeCells.svelte'
  import StudyFrame from './StudyFrame.svelte'
  import { curvePlots } from './plots'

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
        {#each CURVE_COLUMNS as { heading } (heading)}<th class="figure">{heading}</th>{/each}
        <td></td>
      </tr>
    </thead>
    <tbody>
      {#each study.result as outcome (outcome.aps)}<tr>
          <OutcomeCells {study} {outcome} columns={CURVE_COLUMNS} />
        </tr>{/each}
    </tbody>
  </table>
</StudyFrame>
