<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2'
  import { distance } from '#core/geometry/point'
  import { ITEM_KINDS, ITEM_NOUNS } from '#core/project/items'
  import { formatLength } from '#core/project/length'
  import { RANGES } from '#core/project/schema/index'
  import { countOf } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import { selectedOf } from '../../editor/selection'
  import CommandButton from '../../widgets/CommandButton.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import { common, setSelected } from '../edits'
  import ApFields from './ApFields.svelte'
  import ClosetFields from './ClosetFields.svelte'
  import PositionFields from './PositionFields.svelte'
  import RoomFields from './RoomFields.svelte'
  import SpotFields from './SpotFields.svelte'
  import SurveyPointFields from './SurveyPointFields.svelte'
  import ZoneFields from './ZoneFields.svelte'

  const app = useApp()
  const { floor, selection } = $derived(app)
</script>

<!-- Keyed, so that a value that was refused for one selection is not shown for the next. -->
{#key selection}
  {#each ITEM_KINDS as kind (kind)}
    {@const count = selectedOf(floor, selection, kind).length}
    {@const noun = ITEM_NOUNS[kind]}
    {#if count > 0}
      <Section title={count === 1 ? noun[0].toUpperCase() + noun.slice(1) : countOf(count, noun)}>
        {#if kind === 'walls'}
          {@const walls = selectedOf(floor, selection, kind)}
          <SelectField
            label="Material"
            value={common(walls, 'material')}
            options={app.project.materials.map(({ id, name }) => [id, name])}
            onchange={(material) => setSelected(app, kind, { material })}
          />
          <NumberField
            label="Height"
            unit="m"
            placeholder="Full"
            range={RANGES.heightM}
            value={common(walls, 'heightM')}
            onchange={(heightM) => setSelected(app, kind, { heightM })}
            onclear={() => setSelected(app, kind, { heightM: undefined })}
          />
          {@const lengthM = walls.reduce((sum, { from, to }) => sum + distance(from, to), 0)}
          <p class="note">{formatLength(lengthM, app.project.units)} long{count > 1 ? ' in all' : ''}</p>
        {:else if kind === 'accessPoints' || kind === 'neighbours'}
          <ApFields {kind} />
        {:else if kind === 'candidates'}
          <SpotFields />
        {:else if kind === 'closets'}
          <ClosetFields />
        {:else if kind === 'survey'}
          <SurveyPointFields />
        {:else if kind === 'terminals'}
          <PositionFields {kind} />
        {:else if kind === 'rooms'}
          <RoomFields />
        {:else}
          <ZoneFields {kind} />
        {/if}
      </Section>
    {/if}
  {/each}
{/key}

<div class="row">
  <CommandButton id="delete" icon={Trash} look="plain" />
  <button onclick={() => app.editor.select([])}>Done</button>
</div>

<style>
  .row {
    justify-content: space-between;
    padding: var(--space-3) var(--space-4);
  }
</style>
