<!-- @component What the project still lacks for a plan, or else how its plan fares. -->
<script lang="ts">
  import {
    describeMiss,
    headlineOf,
    otherWarnings,
    outlookOf,
    proofOf,
    toneOf,
  } from '#core/prediction/capacity/verdict'
  import { clientCount } from '#core/project/demand'
  import { useApp } from '../../app/app.svelte'
  import Notice from '../../widgets/Notice.svelte'
  import GuessedScale from '../GuessedScale.svelte'
  import SpreadPeople from '../SpreadPeople.svelte'

  const app = useApp()
  const { floors } = $derived(app.project)
  const evaluation = $derived(app.prediction.evaluated?.evaluation)
  const hasClients = $derived(floors.some((floor) => clientCount(floor) > 0))
  const hasPlaces = $derived(
    floors.some(({ candidates, accessPoints }) => candidates.length + accessPoints.length > 0),
  )
</script>

<GuessedScale />
{#if !hasClients}
  <Notice tone="accent">
    <p>There are no clients yet, so there is nobody to plan for.</p>
    <button onclick={() => app.useTool('brush')}>Paint where people are</button>
    <SpreadPeople />
  </Notice>
{/if}
{#if !hasPlaces}
  <Notice tone="accent">
    <p>There are no spots yet: places where an access point may go.</p>
    <div class="row">
      <button onclick={() => app.planning.suggestSpots()}>Suggest them</button><button
        onclick={() => app.useTool('spot')}
      >
        Place by hand
      </button>
    </div>
  </Notice>
{/if}
{#if evaluation?.aps && hasClients && !app.planning.run}
  <Notice tone={toneOf(evaluation)}>
    <strong>{headlineOf(evaluation)}</strong>
    {#each [...outlookOf(app.project, evaluation), ...proofOf(evaluation)] as line (line)}<p>{line}</p>{/each}
    {#each evaluation.checks.filter(({ met }) => !met) as check (check)}
      <p>
        {describeMiss(app.project, check)}
        <button class="quiet" onclick={() => app.goTo(check.worst, 'Worst here')}>Show me</button>
      </p>
    {/each}
  </Notice>
  {#each otherWarnings(app.project, evaluation) as warning (warning)}<Notice tone="warn">
      {warning}
    </Notice>{/each}
{/if}

<style>
  .quiet {
    height: auto;
    padding: 0;
    color: var(--accent);
  }
</style>
