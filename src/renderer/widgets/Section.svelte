<!-- @component A titled part of a panel. With `folded` it opens on a click, and shows that text until then. -->
<script lang="ts">
  import type { Snippet } from 'svelte'
  import Fold from './Fold.svelte'

  const { title, folded, children }: { title: string; folded?: string; children: Snippet } = $props()
</script>

{#if folded === undefined}
  <section class="stack" aria-label={title}>
    <h3>{title}</h3>
    {@render children()}
  </section>
{:else}
  <Fold isSection {title} note={folded} {children} />
{/if}

<style>
  section {
    padding: var(--space-3) var(--space-4);
    border-bottom: 1px solid var(--line);
  }
</style>
