<script lang="ts">
  import { ROOM_USES } from '#core/project/rooms/kinds'
  import { ROOM_KINDS } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import { selectedOf } from '../../editor/selection'
  import SelectField from '../../widgets/SelectField.svelte'
  import { common, setSelected } from '../edits'

  const app = useApp()
  const rooms = $derived(selectedOf(app.floor, app.selection, 'rooms'))
</script>

<SelectField
  label="Kind"
  value={common(rooms, 'kind')}
  options={ROOM_KINDS.map((kind) => [kind, ROOM_USES[kind].name])}
  onchange={(kind) => setSelected(app, 'rooms', { kind })}
/>
