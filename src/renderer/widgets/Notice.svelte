<script lang="ts">
  import type { Snippet } from 'svelte'
  import ToneIcon, { type IconTone } from './ToneIcon.svelte'

  const { tone, children }: { tone: Exclude<IconTone, 'muted'>; children: Snippet } = $props()
</script>

<div class="notice" style:--tone="var(--{tone})" style:background="var(--{tone}-wash)">
  <ToneIcon {tone} />
  <div class="stack grow">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) 10px;
    border-radius: var(--radius);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  .stack {
    justify-items: start;
    gap: var(--space-1);
  }
  .notice :global(strong) {
    color: var(--tone);
    font-weight: 600;
  }
</style>
