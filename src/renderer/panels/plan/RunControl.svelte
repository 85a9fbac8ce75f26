<script lang="ts">
  import { countOf } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import CommandButton from '../../widgets/CommandButton.svelte'

  const ACTIVITIES = {
    plan: 'Planning',
    assign: 'Retuning',
    compare: 'Comparing methods',
    curve: 'Planning each count',
    corridor: 'Planning the corridor',
    spots: 'Finding rooms',
  }

  const { planning } = useApp()
</script>

{#if planning.run}
  {@const { kind, done, visited } = planning.run}
  <div class="row">
    <div class="grow">
      <p class="note">{ACTIVITIES[kind]}…{visited ? ` ${countOf(visited, 'plan')} scored` : ''}</p>
      {#if done === undefined}<progress aria-label="Progress"></progress>{:else}<progress
          aria-label="Progress"
          value={done}
        ></progress>{/if}
    </div>
    <CommandButton id="stop" look="plain" />
  </div>
{:else}
  <CommandButton id="plan" look="primary" />
{/if}

<style>
  .row {
    height: 36px;
    gap: var(--space-3);
    font-variant-numeric: tabular-nums;
  }
  progress {
    display: block;
    width: 100%;
  }
</style>
