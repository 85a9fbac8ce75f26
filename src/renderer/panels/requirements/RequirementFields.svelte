<!-- @component Requirements for the project, or, with `inherited`, for an area that may leave any to the project. -->
<script lang="ts">
  import { BANDS, RANGES, type Requirements } from '#core/project/schema/index'
  import BandChoice from '../../widgets/BandChoice.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import ShareField from '../../widgets/ShareField.svelte'
  import BandRows from './BandRows.svelte'
  import FigureFields from './FigureFields.svelte'

  interface Props {
    value: Partial<Requirements>
    inherited?: Requirements
    onchange: (changes: Partial<Requirements>) => void
  }

  const { value, inherited, onchange }: Props = $props()
  const holding = $derived({ ...inherited, ...value } as Requirements)
</script>

<FigureFields {value} {inherited} {onchange} />
<BandChoice
  label="They hold on"
  value={holding.bands ?? BANDS}
  onchange={(bands) =>
    onchange({ bands: bands.length === BANDS.length && !inherited?.bands ? undefined : bands })}
/>
<CheckField
  label="Over the whole {inherited ? 'area' : 'floor'}, as built"
  checked={holding.asBuilt ?? false}
  onchange={(asBuilt) =>
    onchange({ asBuilt: asBuilt === (inherited?.asBuilt ?? false) ? undefined : asBuilt })}
/>
<!-- As built already allows for what the drawing cannot know, so a confidence has no effect. -->
{#if !holding.asBuilt}
  <ShareField
    label="With this confidence"
    range={RANGES.confidence}
    value={value.confidence}
    placeholder={inherited?.confidence ?? RANGES.confidence.min}
    onchange={(confidence) => onchange({ confidence })}
    onclear={() => onchange({ confidence: undefined })}
  />
{/if}
<BandRows requirements={holding} onchange={(byBand) => onchange({ byBand })} />
{#if value.unchecked?.length}
  <ul class="note" aria-label="Not checked">
    {#each value.unchecked as requirement, index (index)}<li>Not checked: {requirement}</li>{/each}
  </ul>
{/if}
