<script lang="ts">
  import { RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import { selectedOf } from '../../editor/selection'
  import CheckField from '../../widgets/CheckField.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import { common, setSelected, typeOptions } from '../edits'
  import MountFields from './MountFields.svelte'

  const kind = 'candidates'
  const app = useApp()
  const spots = $derived(selectedOf(app.floor, app.selection, kind))
  const typeId = $derived(common(spots, 'type'))
</script>

<SelectField
  label="AP type"
  value={spots.every(({ type }) => type === typeId) ? typeId : null}
  options={typeOptions(app, 'The network’s')}
  onchange={(type) => setSelected(app, kind, { type: type ?? undefined })}
/>
<MountFields {kind} typeId={typeId ?? app.project.network.apType} />
<NumberField
  label="Extra cost to install"
  placeholder="0"
  range={RANGES.price}
  value={common(spots, 'extraPrice')}
  onchange={(extraPrice) => setSelected(app, kind, { extraPrice })}
  onclear={() => setSelected(app, kind, { extraPrice: undefined })}
/>
<CheckField
  label="Ruled out"
  checked={spots.every(({ ruledOut }) => ruledOut)}
  onchange={(ruledOut) => setSelected(app, kind, { ruledOut: ruledOut || undefined })}
/>
