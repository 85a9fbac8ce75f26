<!-- @component Each room's coverage as built, the weakest first. -->
<script lang="ts">
  import { nameRoom } from '#core/prediction/as-built/wording'
  import { formatShare } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import Section from '../../widgets/Section.svelte'

  const MAX_SHOWN = 50

  const app = useApp()
  const evaluation = $derived(app.prediction.evaluated?.evaluation)
  const rooms = $derived(evaluation?.aps ? (evaluation.asBuilt?.rooms ?? []) : [])
</script>

{#if rooms.length > 0}
  <Section title="Rooms as built" folded="{formatShare(rooms[0].share)} at worst">
    <ul>
      {#each rooms.slice(0, MAX_SHOWN) as room (room)}
        <li>
          <button class="quiet" onclick={() => app.goTo(room, 'Least sure here')}>
            <span class="clip">{nameRoom(app.project, room)}</span>
            <span class:dark={room.isDark}>{room.isDark ? 'Dark, ' : ''}{formatShare(room.share)}</span>
          </button>
        </li>
      {/each}
    </ul>
    {#if rooms.length > MAX_SHOWN}<p class="note">And {rooms.length - MAX_SHOWN} more.</p>{/if}
  </Section>
{/if}

<style>
  ul {
    min-width: 0;
    margin: 0 calc(-1 * var(--space-2));
  }
  button {
    justify-content: space-between;
    width: 100%;
    padding: 0 var(--space-2);
    font-weight: 400;
    font-variant-numeric: tabular-nums;
  }
  .dark {
    color: var(--bad);
  }
</style>
