<!-- @component Two plans with their maps and figures, and where the second's signal differs from the first's. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x'
  import { figuresOf } from '#core/prediction/capacity/verdict'
  import { MAP_LAYERS } from '#core/prediction/heatmaps/layers'
  import { withAlternative } from '#core/project/alternatives'
  import { messageOf } from '#core/util/errors'
  import { formatNumber } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import Thumbnail from '../../canvas/Thumbnail.svelte'
  import { reasonFor } from '../../panels/verdict/words'
  import IconButton from '../../widgets/IconButton.svelte'
  import Notice from '../../widgets/Notice.svelte'
  import VerdictLabel from '../../widgets/VerdictLabel.svelte'
  import Legend from '../Legend.svelte'

  const PRESENT = ''

  const app = useApp()
  const { editor, view } = app
  const { alternatives = [], floors } = $derived(app.committed)
  const chosen = $state([app.committed.alternatives?.at(-1)?.id ?? PRESENT, PRESENT])
  const plans = $derived(chosen.map((id) => alternatives.find((alternative) => alternative.id === id)))
  const names = $derived(plans.map((plan) => plan?.name ?? 'Present plan'))
  const floorId = $derived(app.floor.id)
  const contrast = $derived(
    app.prediction.worker.contrast(
      plans.map((plan) => (plan ? withAlternative(app.committed, plan) : app.committed)),
      { floorId, layer: view.layer },
    ),
  )
</script>

<section aria-label="Plans side by side">
  <div class="row whole">
    <h2 class="grow">Plans side by side</h2>
    {#if floors.length > 1}
      <select aria-label="Floor compared" bind:value={() => floorId, (id) => editor.showFloor(id)}>
        {#each floors as { id, name } (id)}<option value={id}>{name}</option>{/each}
      </select>
    {/if}
    <select
      aria-label="Layer compared"
      bind:value={() => view.layer ?? MAP_LAYERS[0].id, (id) => (view.layer = id)}
    >
      {#each MAP_LAYERS as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
    <IconButton label="Back to the floor" icon={X} onclick={() => app.show('plan')} />
  </div>
  {#each ['First plan', 'Second plan'] as label, side (label)}
    <select aria-label={label} bind:value={() => plans[side]?.id ?? PRESENT, (id) => (chosen[side] = id)}>
      <option value={PRESENT}>Present plan</option>
      {#each alternatives as { id, name } (id)}<option value={id}>{name}</option>{/each}
    </select>
  {/each}

  {#await contrast}
    <p class="note whole" aria-busy="true">Working it out…</p>
  {:then { sides, difference }}
    {@const figures = sides.map(({ evaluation }) => [
      ...figuresOf(evaluation),
      { label: 'Price', value: evaluation.price > 0 ? formatNumber(evaluation.price, 2) : '–' },
    ])}
    {#each sides as { project, map }, side (side)}<Thumbnail label={names[side]} {project} {map} />{/each}
    <div class="stack">
      <Legend legend={sides[1].map.legend} opacity={0.7} />
      <table>
        <thead>
          <tr>
            <td></td>{#each names as name, side (side)}<th class="clip">{name}</th>{/each}
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Requirements</th>
            {#each sides as { evaluation }, side (side)}<td>
                <VerdictLabel verdict={evaluation.verdict} />
              </td>{/each}
          </tr>
          {#each figures[0] as { label }, row (label)}
            <tr>
              <th scope="row">{label}</th>{#each figures as side, index (index)}<td>
                  {side[row].value}
                </td>{/each}
            </tr>
          {/each}
        </tbody>
      </table>
      {#each sides as { evaluation }, side (side)}
        {#if evaluation.verdict !== 'meets'}<p class="note">
            <b>{names[side]}.</b>
            {reasonFor(evaluation)}.
          </p>{/if}
      {/each}
    </div>
    <div class="difference">
      <div class="row">
        <h3 class="grow">Second plan</h3>
        <Legend legend={difference.legend} opacity={0.7} />
      </div>
      <Thumbnail label="Difference in signal" project={sides[1].project} map={difference} />
    </div>
  {:catch error}
    <div class="whole"><Notice tone="bad">{messageOf(error)}</Notice></div>
  {/await}
</section>

<style>
  section {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template: auto auto 1fr 1.15fr / repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-4);
    padding: var(--space-2) var(--space-4) var(--space-3);
    overflow: auto;
    background: var(--surface);
  }
  .whole {
    grid-column: 1 / -1;
  }
  .difference {
    display: grid;
    grid-template-rows: auto 1fr;
    gap: var(--space-2);
  }
  .difference :global(ul) {
    flex-wrap: nowrap;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    table-layout: fixed;
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  th,
  td {
    height: 24px;
    border-bottom: 1px solid var(--line);
  }
  th[scope='row'] {
    color: var(--muted);
    font-weight: 400;
    text-align: left;
  }
</style>
