<!-- @component What the comparison and the curve share: a heading, a table's look, and a grid of charts. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import type { Snippet } from 'svelte'
  import { capacityModel } from '#core/prediction/capacity/models'
  import { useApp } from '../../app/app.svelte'
  import type { Study } from '../../app/planning.svelte'
  import IconButton from '../../widgets/IconButton.svelte'
  import Notice from '../../widgets/Notice.svelte'

  const { title, study, children }: { title: string; study: Study<unknown>; children: Snippet } = $props()
  const app = useApp()
  const { planning } = app
</script>

<section class="stack" aria-label={title} aria-busy={planning.run !== null}>
  <div class="row">
    <h2>{title}</h2>
    <p class="note grow">
      Every plan is scored by the {capacityModel(study.projects[0]).name.toLowerCase()} model.
    </p>
    <IconButton label="Back to the floor" icon={X} onclick={() => app.show('plan')} />
  </div>
  {#if planning.isOutdated(study)}
    <Notice tone="warn">
      The project has changed since these plans were made. Undo the change, or run them again.
    </Notice>
  {/if}
  {@render children()}
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    background: var(--surface);
  }
  section :global {
    table {
      border-collapse: collapse;
      font-size: 12px;
    }
    th,
    td {
      height: 30px;
      padding: 2px 6px;
      border-bottom: 1px solid var(--line);
      text-align: left;
    }
    .continued > * {
      border-bottom: 0;
    }
    th {
      font-weight: 500;
      white-space: nowrap;
    }
    thead th {
      color: var(--muted);
    }
    .figure {
      font-variant-numeric: tabular-nums;
      text-align: right;
      white-space: nowrap;
    }
    .charts {
      display: grid;
      grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
      gap: var(--space-4);
    }
  }
</style>
