<!-- @component A plan's cells in a study's table. -->
<script lang="ts">
  import type { Outcome, OutcomeColumn } from '#core/planning/comparison'
  import { useApp } from '../../app/app.svelte'
  import type { Study } from '../../app/planning.svelte'

  interface Props {
    study: Study<unknown>
    outcome: Outcome
    columns: readonly OutcomeColumn[]
    note?: string
  }

  const { study, outcome, columns, note }: Props = $props()
  const { planning } = useApp()
  const isOutdated = $derived(planning.isOutdated(study))
</script>

{#each columns as { heading, cell } (heading)}
  <td class="figure" class:bad={heading === 'Coverage' && !outcome.meetsRequirements}>{cell(outcome)}</td>
{/each}
{#if note !== undefined}<td class="note">{note}</td>{/if}
<td class="figure">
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

<style>
  .bad {
    color: var(--bad);
  }
  button {
    height: 24px;
    padding: 0 var(--space-1);
    color: var(--accent);
  }
</style>
