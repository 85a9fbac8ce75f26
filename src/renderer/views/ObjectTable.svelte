<!-- @component The floor's objects as a table, so that all of them can be reached and edited by keyboard. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { type Point, samePoint } from '#core/geometry/point'
  import { polygonAreaM2 } from '#core/geometry/polygon'
  import { editItems } from '#core/project/edits'
  import {
    type Item,
    ITEM_KINDS,
    ITEM_NOUNS,
    type ItemKind,
    itemsOf,
    mapPoints,
    pointsOf,
  } from '#core/project/items'
  import { numberedAps } from '#core/project/naming/names'
  import { formatArea } from '#core/project/length'
  import { withRoomKind, withRoomName } from '#core/project/rooms/edits'
  import { ROOM_USES } from '#core/project/rooms/kinds'
  import { RANGES, type Room, ROOM_KINDS } from '#core/project/schema/index'
  import { countOf, listOf } from '#core/util/text'
  import { channelLabel } from '#core/wifi/primary'
  import { useApp } from '../app/app.svelte'
  import { includes } from '../editor/selection'
  import IconButton from '../widgets/IconButton.svelte'
  import NumberField from '../widgets/NumberField.svelte'
  import TextField from '../widgets/TextField.svelte'

  const PAGE_SIZE = 40

  const app = useApp()
  const { editor } = app
  let kind = $state<ItemKind>(ITEM_KINDS.find((one) => itemsOf(app.floor, one).length > 0) ?? 'walls')
  let wantedPage = $state(0)
  const items = $derived(itemsOf(app.floor, kind))
  const pages = $derived(Math.max(1, Math.ceil(items.length / PAGE_SIZE)))
  const page = $derived(Math.min(wantedPage, pages - 1))
  const apNames = $derived(new Map<Item, string>(numberedAps(app.project).map(({ ap, name }) => [ap, name])))

  function nameOf(item: Item): string {
    return apNames.get(item) ?? (('name' in item && item.name) || item.id)
  }

  function detailOf(item: Item): string {
    if (kind === 'rooms') return formatArea(polygonAreaM2(pointsOf(item)), app.project.units)
    if ('material' in item) return app.project.materials.find(({ id }) => id === item.material)?.name ?? ''
    return 'radios' in item && item.radios.length > 0
      ? `Channel ${listOf(item.radios.map(channelLabel))}`
      : ''
  }

  function choose(id: string, isChosen: boolean): void {
    const others = app.selection.filter((ref) => !includes([{ kind, id }], ref))
    editor.select(isChosen ? [...others, { kind, id }] : others)
  }

  function move(item: Item, from: Point, to: Point): string | void {
    if (pointsOf(item).some((point) => samePoint(point, to))) return 'Another of its points is there.'
    const moved = mapPoints(item, (point) => (point === from ? to : point))
    editor.editFloor('Move', (floor) =>
      editItems(floor, kind, (all) => all.map((one) => (one.id === item.id ? moved : one))),
    )
  }
</script>

{#snippet roomFields(room: Room)}
  {@const rename = (name?: string) =>
    editor.editFloor('Rename', (floor) => withRoomName(floor, [room], name))}
  <TextField bare label="{nameOf(room)}, name" value={room.name} onchange={rename} onclear={rename} />
  <select
    aria-label="{nameOf(room)}, kind"
    bind:value={
      () => room.kind,
      (chosen) => editor.editFloor('Change the kind', (floor) => withRoomKind(floor, [room], chosen))
    }
  >
    {#each ROOM_KINDS as one (one)}<option value={one}>{ROOM_USES[one].name}</option>{/each}
  </select>
{/snippet}

<section class="stack" aria-label="Table of objects">
  <div class="row">
    <h2 class="clip">Objects on {app.floor.name}</h2>
    <select aria-label="Kind of object" bind:value={kind} onchange={() => (wantedPage = 0)}>
      {#each ITEM_KINDS as one (one)}<option value={one}>
          {countOf(itemsOf(app.floor, one).length, ITEM_NOUNS[one])}
        </option>{/each}
    </select>
    <p class="note grow">Tick rows to edit the rest in the panel.</p>
    {#if pages > 1}
      <button disabled={page === 0} onclick={() => (wantedPage = page - 1)}>Previous</button>
      <span class="note">{page + 1} of {pages}</span>
      <button disabled={page === pages - 1} onclick={() => (wantedPage = page + 1)}>Next</button>
    {/if}
    <IconButton label="Back to the floor" icon={X} onclick={() => app.show(app.step)} />
  </div>
  <table>
    <thead>
      <tr>
        <th>Name</th><th>Details</th><th>{kind === 'rooms' ? 'Name and kind' : 'Points, as x and y'}</th>
      </tr>
    </thead>
    <tbody>
      {#each items.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) as item (item.id)}
        <tr>
          <th scope="row">
            <label class="row">
              <input
                type="checkbox"
                bind:checked={
                  () => includes(app.selection, { kind, id: item.id }),
                  (isChosen) => choose(item.id, isChosen)
                }
              />{nameOf(item)}
            </label>
          </th>
          <td class="note">{detailOf(item)}</td>
          <td>
            <div class="points">
              {#if kind === 'rooms'}{@render roomFields(item as Room)}{/if}
              {#each kind === 'rooms' ? [] : pointsOf(item) as point, index (index)}
                {@const label = `${nameOf(item)}${'at' in item ? '' : `, point ${index + 1}`}`}
                <div class="row">
                  <NumberField
                    bare
                    label="{label}, x"
                    unit="m"
                    range={RANGES.coordinateM}
                    value={point[0]}
                    onchange={(x) => move(item, point, [x, point[1]])}
                  />
                  <NumberField
                    bare
                    label="{label}, y"
                    unit="m"
                    range={RANGES.coordinateM}
                    value={point[1]}
                    onchange={(y) => move(item, point, [point[0], y])}
                  />
                </div>
              {/each}
            </div>
          </td>
        </tr>
      {:else}
        <tr><td class="note" colspan="3">This floor has none.</td></tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    padding: var(--space-3) var(--space-4);
    overflow: auto;
    background: var(--surface);
  }
  table {
    border-collapse: collapse;
  }
  th,
  td {
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--line);
    font-weight: 500;
    text-align: left;
  }
  thead th {
    color: var(--muted);
  }
  th:last-child {
    width: 60%;
  }
  .points {
    display: grid;
    grid-template-columns: repeat(auto-fill, 190px);
    gap: var(--space-1) var(--space-5);
  }
  .points .row {
    gap: var(--space-1);
  }
</style>
