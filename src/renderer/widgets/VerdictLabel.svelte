<script lang="ts">
  import type { Verdict } from '#core/prediction/capacity/evaluate'
  import { toneOf, VERDICT_LABELS } from '#core/prediction/capacity/verdict'
  import ToneIcon from './ToneIcon.svelte'

  const { verdict, text = VERDICT_LABELS[verdict] }: { verdict: Verdict; text?: string } = $props()
  const tone = $derived(toneOf({ verdict }))
</script>

<span class="verdict" style:color="var(--{tone})"><ToneIcon {tone} /><span class="clip">{text}</span></span>

<style>
  .verdict {
    display: inline-flex;
    max-width: 100%;
    align-items: center;
    gap: var(--space-1);
    font-weight: 500;
    vertical-align: top;
  }
</style>
