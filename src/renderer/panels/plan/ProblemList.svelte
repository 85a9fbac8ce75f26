<script lang="ts">
  import type { Finding } from '#core/prediction/capacity/findings/index'
  import { countOf } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import Section from '../../widgets/Section.svelte'

  const MAX_SHOWN = 50

  const app = useApp()
  const problems = $derived(app.prediction.evaluated?.evaluation.findings ?? [])
  const floorName = ({ floorId }: Finding): string =>
    app.project.floors.length > 1
      ? ` · ${app.project.floors.find(({ id }) => id === floorId)?.name ?? ''}`
      : ''

  function goTo(problem: Finding): void {
    app.goTo(problem, problem.title)
    app.editor.select(problem.apIds.map((id) => ({ kind: 'accessPoints', id })))
  }
</script>

<Section title="Problems" folded={problems.length > 0 ? countOf(problems.length, 'place') : 'None'}>
  <ul>
    {#each problems.slice(0, MAX_SHOWN) as problem (problem)}
      <li>
        <button class="quiet" onclick={() => goTo(problem)}>
          <span>{problem.title}{floorName(problem)}</span>
          <span class="note">{problem.detail}</span>
        </button>
      </li>
    {:else}
      <li class="note">No dead spots, overloaded access points or channel clashes.</li>
    {/each}
  </ul>
  {#if problems.length > MAX_SHOWN}<p class="note">And {problems.length - MAX_SHOWN} more.</p>{/if}
</Section>

<style>
  ul {
    margin: 0 calc(-1 * var(--space-2));
  }
  button {
    display: grid;
    justify-content: start;
    width: 100%;
    height: auto;
    gap: 0;
    padding: 6px var(--space-2);
    text-align: left;
    white-space: normal;
  }
  .note {
    font-weight: 400;
  }
  li.note {
    padding: 0 var(--space-2);
  }
</style>
