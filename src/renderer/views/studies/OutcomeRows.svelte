<!-- @component A plan in a study's table: its figures, and under them the reason for its verdict. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import type { Outcome, OutcomeColumn } from '#core/planning/comparison'
  import { useApp } from '../../app/app.svelte'
  import type { Study } from '../../app/planning.svelte'
  import { reasonFor } from '../../panels/verdict/words'
  import VerdictLabel from '../../widgets/VerdictLabel.svelte'

  interface Props {
    study: Study<unknown>
    outcome: Outcome
    columns: readonly OutcomeColumn[]
    note: string
    /** The row's header cell. */
    children?: Snippet
  }

  const { study, outcome, columns, note, children }: Props = $props()
  const { planning } = useApp()
  const isOutdated = $derived(planning.isOutdated(study))
  const reason = $derived(reasonFor(outcome))
  const hasRemarks = $derived(note !== '' || reason !== '')
</script>

<tr class:continued={hasRemarks}>
  {@render children?.()}
  {#each columns as { heading, cell } (heading)}
    {#if heading === 'Requirements'}
      <td class="figure"><VerdictLabel verdict={outcome.verdict} /></td>
    {:else}
      <td class="figure" class:wraps={heading === 'Weakest room'}>{cell(outcome)}</td>
    {/if}
  {/each}
  <td class="figure wraps">
    <button class="quiet" disabled={isOutdated} onclick={() => planning.preview(study, outcome)}>
      Preview
    </button>
    <button
      class="quiet"
      disabled={isOutdated || planning.run !== null}
      onclick={() => planning.apply(study, outcome)}
    >
      Apply
    </button>
  </td>
</tr>
{#if hasRemarks}
  <tr class="remarks">
    <td class="note" colspan={columns.length + (children ? 2 : 1)}>
      <div class:indented={children}><span>{note}</span> <span>{reason}</span></div>
    </td>
  </tr>
{/if}

<style>
  tr.remarks > td.note {
    height: auto;
    padding: 0 6px 5px;
  }
  td.figure.wraps {
    white-space: normal;
  }
  div {
    display: flex;
    justify-content: space-between;
    gap: var(--space-5);
  }
  .indented {
    padding-left: 44px;
  }
  span:first-child {
    flex: none;
    max-width: 60%;
  }
  span:last-child {
    text-align: right;
  }
  button {
    height: 24px;
    padding: 0 var(--space-1);
    color: var(--accent);
  }
</style>
