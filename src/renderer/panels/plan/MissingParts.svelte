<!-- @component Offers what the project still lacks for a plan. -->
<script lang="ts">
  import { clientCount } from '#core/project/demand'
  import { useApp } from '../../app/app.svelte'
  import Notice from '../../widgets/Notice.svelte'
  import GuessedScale from '../GuessedScale.svelte'
  import SpreadPeople from '../SpreadPeople.svelte'

  const app = useApp()
  const { floors } = $derived(app.project)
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
      <button onclick={() => app.planning.suggestSpots()}>Suggest them</button>
      <button onclick={() => app.useTool('spot')}>Place by hand</button>
    </div>
  </Notice>
{/if}
