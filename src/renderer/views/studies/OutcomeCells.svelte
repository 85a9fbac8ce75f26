<!-- @component A plan's cells in a study's table. -->
<script lang="ts" module>
  import type { Outcome, OutcomeColumn } from '#core/planning/comparison'

  export const VERDICT_HEADING = 'Requirements'

  /** The verdict has a cell of its own here, with its mark and its reason. */
  export const figuresAmong = (columns: readonly OutcomeColumn[]): OutcomeColumn[] =>
    columns.filter(({ heading }) => heading !== VERDICT_HEADING)
</script>

<script lang="ts">
  import { useApp } from '../../app/app.svelte'
  import type { Study } from '../../app/planning.svelte'
  import { reasonFor } from '../../panels/verdict/words'
  import VerdictLabel from '../../widgets/VerdictLabel.svelte'

  interface Props {
    study: Study<unknown>
    outcome: Outcome
    columns: readonly OutcomeColumn[]
  }

  const { study, outcome, columns }: Props = $props()
  const { planning } = useApp()
  const isOutdated = $derived(planning.isOutdated(study))
</script>

{#each columns as { heading, cell } (heading)}<td class="figure">{cell(outcome)}</td>{/each}
<td class="judged">
  <VerdictLabel verdict={outcome.verdict} />
  <p class="note">{reasonFor(outcome)}</p>
</td>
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
  .judged {
    width: 30%;
  }
  button {
    height: 24px;
    padding: 0 var(--space-1);
    color: var(--accent);
  }
</style>
