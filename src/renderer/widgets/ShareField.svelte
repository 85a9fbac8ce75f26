<!-- @component A share from 0 to 1, shown and typed as a percentage. -->
<script lang="ts">
  import { RANGES } from '#core/project/schema/index'
  import NumberField from './NumberField.svelte'

  interface Props {
    label: string
    value: number | undefined
    range?: { readonly min: number; readonly max: number }
    placeholder?: number | string
    onchange: (share: number) => void
    onclear?: () => void
  }

  const { label, value, range = RANGES.share, placeholder, onchange, onclear }: Props = $props()
  const rounded = (figure: number): number => Number(figure.toPrecision(10))
</script>

<NumberField
  {label}
  unit="%"
  range={{ min: rounded(100 * range.min), max: rounded(100 * range.max) }}
  value={value === undefined ? undefined : 100 * value}
  placeholder={typeof placeholder === 'number' ? 100 * placeholder : placeholder}
  onchange={(percent) => onchange(rounded(percent / 100))}
  {onclear}
/>
