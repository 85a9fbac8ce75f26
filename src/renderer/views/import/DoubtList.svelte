<!-- @component Why the import may be wrong, each reason with its likely correction. -->
<script lang="ts">
  import type { Doubt } from '#core/import/importer'
  import { useApp } from '../../app/app.svelte'
  import Notice from '../../widgets/Notice.svelte'

  const { doubts }: { doubts: readonly Doubt[] } = $props()
  const { importing } = useApp()
</script>

{#if doubts.length > 0}
  <section class="stack" aria-label="Doubts" aria-live="polite">
    <h3>Check first</h3>
    {#each doubts as { text, alternative, confirmation }, index (index)}
      {@const answers = [confirmation, alternative].filter((answer) => answer !== undefined)}
      <Notice tone="warn">
        <p>{text}</p>
        {#if answers.length > 0}
          <div class="row">
            {#each answers as { label, options } (label)}
              <button disabled={importing.isReading} onclick={() => importing.correct(options)}>
                {label}
              </button>
            {/each}
          </div>
        {/if}
      </Notice>
    {/each}
  </section>
{/if}

<style>
  .row {
    flex-wrap: wrap;
  }
  button {
    height: auto;
    min-height: var(--control);
    white-space: normal;
  }
</style>
