<!-- @component The figures that a band must reach on its own, folded band by band. -->
<script lang="ts">
  import { patched } from '#core/project/edits'
  import { type Band, BANDS, type Figures, type Requirements } from '#core/project/schema/index'
  import { formatDbm, formatShare } from '#core/util/text'
  import Fold, { opened } from '../../widgets/Fold.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import FigureFields from './FigureFields.svelte'

  interface Props {
    requirements: Requirements
    onchange: (byBand: Requirements['byBand']) => void
  }

  const { requirements, onchange }: Props = $props()
  const { byBand = {}, minRssiDbm, coverage } = $derived(requirements)
  const without = $derived(BANDS.filter((band) => !byBand[band]))

  const titleOf = (band: Band): string => `${band} GHz on its own`
  const set = (band: Band, row: Figures | undefined): void => onchange(patched(byBand, { [band]: row }))

  function add(band: Band): void {
    set(band, { minRssiDbm, coverage })
    opened.add(titleOf(band))
  }
</script>

{#each BANDS as band (band)}
  {@const row = byBand[band]}
  {#if row}
    <Fold title={titleOf(band)} note="{formatDbm(row.minRssiDbm)} on {formatShare(row.coverage)}">
      <FigureFields value={row} onchange={(changes) => set(band, patched(row, changes))} />
      <button onclick={() => set(band, undefined)}>Drop these figures</button>
    </Fold>
  {/if}
{/each}
{#if without.length > 0}
  <SelectField
    label="One band"
    value={null}
    other="Add figures of its own…"
    options={without.map((band) => [band, `${band} GHz`])}
    onchange={(band) => band && add(band)}
  />
{/if}
