<!-- @component Requirements for the project, or, with `inherited`, for an area that may leave any to the project. -->
<script lang="ts">
  import { RANGES, type Requirements } from '#core/project/schema/index'
  import CheckField from '../widgets/CheckField.svelte'
  import NumberField from '../widgets/NumberField.svelte'

  interface Props {
    value: Partial<Requirements>
    inherited?: Requirements
    onchange: (changes: Partial<Requirements>) => void
  }

  const FIELDS = [
    {
      field: 'minRssiDbm',
      label: 'Signal',
      unit: 'dBm',
      range: RANGES.levelDbm,
      factor: 1,
      isOptional: false,
    },
    {
      field: 'minSecondRssiDbm',
      label: 'Second-best signal',
      unit: 'dBm',
      range: RANGES.levelDbm,
      factor: 1,
      isOptional: true,
    },
    { field: 'minSnrDb', label: 'SNR', unit: 'dB', range: RANGES.snrDb, factor: 1, isOptional: true },
    {
      field: 'minMbps',
      label: 'Throughput per client',
      unit: 'Mbit/s',
      range: RANGES.mbps,
      factor: 1,
      isOptional: true,
    },
    {
      field: 'coverage',
      label: 'For this share of clients',
      unit: '%',
      range: { min: 0, max: 100 },
      factor: 100,
      isOptional: false,
    },
    {
      field: 'confidence',
      label: 'With this confidence',
      unit: '%',
      range: { min: 100 * RANGES.confidence.min, max: 100 * RANGES.confidence.max },
      factor: 100,
      isOptional: true,
    },
  ] as const

  const { value, inherited, onchange }: Props = $props()
  const isAsBuilt = $derived(value.asBuilt ?? inherited?.asBuilt ?? false)
  // As built already allows for what the drawing cannot know, so a confidence has no effect.
  const fields = $derived(FIELDS.filter(({ field }) => field !== 'confidence' || !isAsBuilt))
  const times = (stored: number | undefined, factor: number): number | undefined =>
    stored && Number((stored * factor).toPrecision(10))
</script>

{#each fields as { field, label, unit, range, factor, isOptional } (field)}
  <NumberField
    label={field === 'coverage' && isAsBuilt ? 'For this share' : label}
    {unit}
    {range}
    value={times(value[field], factor)}
    placeholder={String(times(inherited?.[field], factor) ?? (field === 'confidence' ? 50 : 'Any'))}
    onchange={(typed) => onchange({ [field]: Number((typed / factor).toPrecision(10)) })}
    onclear={isOptional || inherited ? () => onchange({ [field]: undefined }) : undefined}
  />
{/each}
<CheckField
  label="Over the whole {inherited ? 'area' : 'floor'}, as built"
  checked={isAsBuilt}
  onchange={(asBuilt) =>
    onchange({ asBuilt: asBuilt === (inherited?.asBuilt ?? false) ? undefined : asBuilt })}
/>
