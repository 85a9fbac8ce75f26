<script lang="ts">
  import { polygonAreaM2 } from '#core/geometry/polygon'
  import { formatArea } from '#core/project/length'
  import { withRoomKind, withRoomName } from '#core/project/rooms/edits'
  import { headCount, withHeadCount } from '#core/project/rooms/head-count'
  import { describeUse, ROOM_USES } from '#core/project/rooms/kinds'
  import { RANGES, ROOM_KINDS } from '#core/project/schema/index'
  import { sum } from '#core/util/statistics'
  import { useApp } from '../../app/app.svelte'
  import { roomsOfKind, selectedOf } from '../../editor/selection'
  import NumberField from '../../widgets/NumberField.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import TextField from '../../widgets/TextField.svelte'
  import { common } from '../edits'

  const app = useApp()
  const { editor } = app
  const rooms = $derived(selectedOf(app.floor, app.selection, 'rooms'))
  const kind = $derived(common(rooms, 'kind'))
  const alike = $derived(kind ? roomsOfKind(app.floor, kind) : [])
  const people = $derived.by(() => {
    const countIn = ({ polygon }: (typeof rooms)[number]): number =>
      Number(headCount(app.floor, polygon).toFixed(1))
    const first = countIn(rooms[0])
    return rooms.every((room) => countIn(room) === first) ? first : undefined
  })

  const rename = (name?: string): void =>
    editor.editFloor('Rename', (floor) => withRoomName(floor, rooms, name))
</script>

<p class="note">{formatArea(sum(rooms.map(({ polygon }) => polygonAreaM2(polygon))), app.project.units)}</p>
<TextField
  label="Name"
  placeholder={rooms.some(({ name }) => name) ? 'Mixed' : 'None'}
  value={common(rooms, 'name')}
  onchange={rename}
  onclear={rename}
/>
<SelectField
  label="Kind"
  value={kind}
  options={ROOM_KINDS.map((one) => [one, ROOM_USES[one].name])}
  onchange={(chosen) =>
    chosen && editor.editFloor('Change the kind', (floor) => withRoomKind(floor, rooms, chosen))}
/>
{#if kind}<p class="note">{describeUse(kind)}</p>{/if}
<NumberField
  label={rooms.length > 1 ? 'People in each' : 'People'}
  placeholder="Mixed"
  range={RANGES.terminals}
  value={people}
  onchange={(count) =>
    editor.editFloor('Set the head count', (floor) =>
      rooms.reduce((edited, { polygon }) => withHeadCount(edited, polygon, count), floor),
    )}
/>
{#if alike.length > rooms.length}
  <button onclick={() => editor.select(alike)}>Select all {alike.length} of this kind</button>
{/if}
