<!-- @component One band or more. -->
<script lang="ts">
  import { type Band, BANDS } from '#core/project/schema/index'

  interface Props {
    label: string
    value: readonly Band[]
    onchange: (bands: Band[]) => void
  }

  const { label, value, onchange }: Props = $props()

  function toggle(band: Band): void {
    const next = BANDS.filter((one) => value.includes(one) !== (one === band))
    if (next.length > 0) onchange(next)
  }
</script>

<div class="row" role="group" aria-label={label}>
  <span class="grow">{label}, GHz</span>
  <div>
    {#each BANDS as band (band)}
      <button aria-label="{band} GHz" aria-pressed={value.includes(band)} onclick={() => toggle(band)}>
        {band}
      </button>
    {/each}
  </div>
</div>

<style>
  span,
  [aria-pressed='false'] {
    color: var(--muted);
  }
  .row > div {
    display: grid;
    width: 116px;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-1);
  }
  button {
    padding: 0;
  }
</style>
