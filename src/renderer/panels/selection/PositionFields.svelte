<script lang="ts">
  import type { MarkerKind } from '#core/project/items'
  import { RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import { selectedOf } from '../../editor/selection'
  import NumberField from '../../widgets/NumberField.svelte'
  import { setSelected } from '../edits'

  const { kind }: { kind: MarkerKind } = $props()
  const app = useApp()
  const items = $derived(selectedOf(app.floor, app.selection, kind))
</script>

{#if items.length === 1}
  {@const [x, y] = items[0].at}
  <div class="row">
    <NumberField
      stacked
      label="x"
      unit="m"
      range={RANGES.coordinateM}
      value={x}
      onchange={(typed) => setSelected(app, kind, { at: [typed, y] })}
    />
    <NumberField
      stacked
      label="y"
      unit="m"
      range={RANGES.coordinateM}
      value={y}
      onchange={(typed) => setSelected(app, kind, { at: [x, typed] })}
    />
  </div>
{/if}
