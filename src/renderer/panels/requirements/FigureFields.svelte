<!-- @component The figures that are set, and a list to add the others from. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity'
  import type { Figures } from '#core/project/schema/index'
  import NumberField from '../../widgets/NumberField.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import ShareField from '../../widgets/ShareField.svelte'
  import { FIGURE_FIELDS, FIGURE_IDS } from './figures'

  interface Props {
    value: Partial<Figures>
    /** What holds where `value` is silent. Without it, the signal and its share cannot be left empty. */
    inherited?: Figures
    onchange: (changes: Partial<Figures>) => void
  }

  const { value, inherited, onchange }: Props = $props()
  const holding = $derived({ ...inherited, ...value } as Figures)
  /** A field that was just emptied stays, or the focus would be lost with it. */
  const emptied = new SvelteSet<keyof Figures>()

  const isOptional = (id: keyof Figures): boolean => id !== 'minRssiDbm' && id !== 'coverage'
  const isShown = (id: keyof Figures): boolean =>
    FIGURE_FIELDS[id].qualifies?.some(isShown) ??
    (!isOptional(id) || value[id] !== undefined || emptied.has(id))
  const addable = $derived(FIGURE_IDS.filter((id) => !isShown(id) && FIGURE_FIELDS[id].usual !== undefined))

  function clear(id: keyof Figures): void {
    emptied.add(id)
    onchange({ [id]: undefined })
  }
</script>

{#each FIGURE_IDS.filter(isShown) as id (id)}
  {@const { label, unit, range, whole, qualifies, fallback } = FIGURE_FIELDS[id]}
  {@const field = {
    label,
    range,
    value: value[id],
    placeholder: inherited?.[id] ?? fallback?.(holding) ?? 'Any',
    onchange: (figure: number) => onchange({ [id]: figure }),
    onclear: isOptional(id) || inherited ? () => clear(id) : undefined,
  }}
  <div class:qualifier={qualifies}>
    {#if unit === '%'}<ShareField {...field} />{:else}<NumberField {...field} {unit} {whole} />{/if}
  </div>
{/each}
{#if addable.length > 0}
  <SelectField
    label="More"
    value={null}
    other="Add a figure…"
    options={addable.map((id) => [id, FIGURE_FIELDS[id].label])}
    onchange={(id) => id && onchange({ [id]: inherited?.[id] ?? FIGURE_FIELDS[id].usual })}
  />
{/if}

<style>
  .qualifier {
    padding-left: var(--space-3);
  }
</style>
