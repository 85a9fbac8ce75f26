<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity'
  import {
    type Comparison,
    COMPARISON_COLUMNS,
    describeAim,
    isOutcome,
    methodName,
    type Trial,
  } from '#core/planning/comparison'
  import type { Study } from '../../app/planning.svelte'
  import Chart from './Chart.svelte'
  import OutcomeCells, { figuresAmong, VERDICT_HEADING } from './OutcomeCells.svelte'
  import StudyFrame from './StudyFrame.svelte'
  import { comparisonPlots, lookOf } from './plots'

  const COLUMNS = figuresAmong(COMPARISON_COLUMNS)
  const GROUPS = [
    { task: 'plan', title: 'Choosing spots and channels' },
    { task: 'assign', title: 'Retuning the present access points' },
  ] as const

  const { study }: { study: Study<Comparison> } = $props()
  const { rows, sweep } = $derived(study.result)

  const keyOf = ({ task, method }: Pick<Trial, 'task' | 'method'>): string => `${task} ${method}`
  const hidden = new SvelteSet<string>()
  const plots = $derived(
    comparisonPlots(
      rows.filter(isOutcome).filter((row) => !hidden.has(keyOf(row))),
      sweep.filter(({ method }) => !hidden.has(keyOf({ task: 'plan', method }))),
    ),
  )
</script>

<StudyFrame title="Methods compared" {study}>
  <table>
    <thead>
      <tr>
        <th>Method, and its own objective</th>
        {#each COLUMNS as { heading } (heading)}<th class="figure">{heading}</th>{/each}
        <th>{VERDICT_HEADING}</th>
        <td></td>
      </tr>
    </thead>
    {#each GROUPS as { task, title } (task)}
      <tbody>
        <tr><th class="group" colspan={COLUMNS.length + 3} scope="rowgroup">{title}</th></tr>
        {#each rows.filter((row) => row.task === task) as row (row.method)}
          {@const { colour, isDashed } = lookOf(row)}
          {@const key = keyOf(row)}
          <tr>
            <th scope="row">
              <label class="row" title="Show in the charts">
                <input
                  type="checkbox"
                  disabled={!isOutcome(row)}
                  bind:checked={
                    () => isOutcome(row) && !hidden.has(key),
                    (shown) => (shown ? hidden.delete(key) : hidden.add(key))
                  }
                />
                <i style:border-top="3px {isDashed ? 'dotted' : 'solid'} {colour}"></i>
                {methodName(row)}
              </label>
              {#if isOutcome(row)}<p class="note aim">{describeAim(row)}</p>{/if}
            </th>
            {#if isOutcome(row)}
              <OutcomeCells {study} outcome={row} columns={COLUMNS} />
            {:else}
              <td class="note" colspan={COLUMNS.length + 2}>{row.reason}</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
  <div class="charts" style:--columns="2">
    {#each plots as plot (plot.title)}<Chart {plot} />{/each}
  </div>
</StudyFrame>

<style>
  .group {
    background: var(--sunken);
    color: var(--muted);
  }
  .aim {
    padding-left: 44px;
    font-weight: 400;
    white-space: normal;
  }
  i {
    width: 15px;
  }
</style>
