<script lang="ts">
  import { BANDS, type LossByBand, RANGES } from '#core/project/schema/index'
  import NumberField from './NumberField.svelte'

  interface Props {
    label: string
    value: LossByBand
    unit?: string
    onchange: (value: LossByBand) => void
  }

  const { label, value, unit = 'dB', onchange }: Props = $props()
</script>

<div class="row" role="group" aria-label={label}>
  {#each BANDS as band (band)}
    <NumberField
      stacked
      label="{band} GHz"
      {unit}
      range={RANGES.lossDb}
      value={value[band]}
      onchange={(loss) => onchange({ ...value, [band]: loss })}
    />
  {/each}
</div>
