<!-- @component Every requirement, as met, not met or not checked. -->
<script lang="ts">
  import type { Evaluation } from '#core/prediction/capacity/evaluate'
  import { describeCheck } from '#core/prediction/capacity/requirements'
  import { describeMiss, VERDICT_LABELS } from '#core/prediction/capacity/verdict'
  import { formatShare } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import Section from '../../widgets/Section.svelte'
  import ToneIcon, { type IconTone } from '../../widgets/ToneIcon.svelte'

  const { evaluation }: { evaluation: Evaluation } = $props()
  const app = useApp()
  const { checks, unchecked } = $derived(evaluation)
  const met = $derived(checks.filter((check) => check.met))
  const rest = $derived(unchecked.length > 0 ? `, ${unchecked.length} not checked` : '')
</script>

{#snippet line(tone: IconTone, state: string, text: string)}
  <li>
    <ToneIcon {tone} />
    <p><b style:color="var(--{tone})">{state}.</b> {text}</p>
  </li>
{/snippet}

<Section title="Checklist" folded="{met.length} of {checks.length} met{rest}">
  <ul class="stack">
    {#each checks.filter((check) => !check.met) as check (check)}
      {@render line('bad', VERDICT_LABELS.fails, describeMiss(app.project, check))}
    {/each}
    {#each met as check (check)}
      {@render line('good', VERDICT_LABELS.meets, `${describeCheck(check)}: ${formatShare(check.share)}.`)}
    {/each}
    {#each unchecked as requirement (requirement)}{@render line('muted', 'Not checked', requirement)}{/each}
  </ul>
</Section>

<style>
  li {
    display: flex;
    gap: var(--space-2);
    font-size: 12px;
    overflow-wrap: anywhere;
  }
  b {
    font-weight: 600;
  }
</style>
