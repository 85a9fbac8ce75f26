<script lang="ts">
  import Users from '@lucide/svelte/icons/users'
  import { describeDoubt } from '#core/prediction/as-built/wording'
  import { marginDb, uncertaintyOf } from '#core/prediction/propagation/calibration/confidence'
  import { clientCount } from '#core/project/demand'
  import { EMPTY_DENSITY, resampleDensity, withCounts } from '#core/project/density'
  import { patched } from '#core/project/edits'
  import { formatLength } from '#core/project/length'
  import { RANGES, type Requirements } from '#core/project/schema/index'
  import { countOf, formatNumber } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import CommandButton from '../../widgets/CommandButton.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import RequirementFields from '../RequirementFields.svelte'
  import SpreadPeople from '../SpreadPeople.svelte'
  import { setNetwork } from '../edits'

  const app = useApp()
  const { editor } = app
  const { project, floor } = $derived(app)
  const { network } = $derived(project)
  const options = $derived(app.state.options)
  const density = $derived(floor.density ?? EMPTY_DENSITY)

  function setCellSize(cellM: number): string | void {
    const next = resampleDensity(density, cellM)
    if (!next || next.rows.some((row) => row.some((count) => count > RANGES.terminals.max)))
      return 'That size does not suit this many cells.'
    editor.editFloor('Change the cell size', (before) => ({ ...before, density: next }))
  }

  function setRequirements(changes: Partial<Requirements>): void {
    editor.edit('Change the requirements', (before) => ({
      ...before,
      requirements: patched(before.requirements, changes),
    }))
  }
</script>

<Section title="{countOf(clientCount(floor), 'client')} on this floor">
  <div class="row">
    <CommandButton id="tool-brush" icon={Users} look="plain" pressed={app.tool.id === 'brush'} />
    <button
      disabled={density.rows.length === 0}
      onclick={() =>
        editor.editFloor('Clear the density', (before) => ({ ...before, density: withCounts(density, []) }))}
    >
      Clear painted
    </button>
  </div>
  <SpreadPeople />
  {#if density.guessed === 'count'}<p class="note">
      That number is a guess. Type yours, or click in a room to set its own.
    </p>{/if}
  <NumberField
    label="Clients per cell"
    range={RANGES.terminals}
    value={options.clientsPerCell}
    onchange={(clientsPerCell) => editor.setOptions({ clientsPerCell })}
  />
  <NumberField label="Cell size" unit="m" range={RANGES.cellM} value={density.cellM} onchange={setCellSize} />
  <SelectField
    label="Brush"
    value={options.brushCells}
    options={[
      [1, 'One cell'],
      [3, '3 × 3 cells'],
      [5, '5 × 5 cells'],
    ]}
    onchange={(brushCells) => editor.setOptions({ brushCells })}
  />
</Section>

<Section title="Requirements">
  <RequirementFields value={project.requirements} onchange={setRequirements} />
  {#if project.requirements.asBuilt}
    <p class="note">{describeDoubt(project)}</p>
  {:else if project.requirements.confidence !== undefined}
    <p class="note">
      That is a margin of {formatNumber(marginDb(project, project.requirements.confidence), 1)} dB. {uncertaintyOf(
        project,
      ).source}
    </p>
  {/if}
  <p class="note">Pick a room (P) or draw an area (Q) to ask for something else there, or to leave it out.</p>
</Section>

<Section
  title="Devices"
  folded="{network.terminalPowerDbm} dBm at {formatLength(network.terminalHeightM, project.units)}"
>
  <NumberField
    label="Client power"
    unit="dBm"
    range={RANGES.powerDbm}
    value={network.terminalPowerDbm}
    onchange={(terminalPowerDbm) => setNetwork(app, { terminalPowerDbm })}
  />
  <NumberField
    label="Client height"
    unit="m"
    range={RANGES.heightM}
    value={network.terminalHeightM}
    onchange={(terminalHeightM) => setNetwork(app, { terminalHeightM })}
  />
  <NumberField
    label="Limited to 2.4 GHz"
    unit="%"
    range={{ min: 0, max: 100 }}
    value={100 * (network.only24Share ?? 0)}
    onchange={(percent) => setNetwork(app, { only24Share: percent / 100 || undefined })}
  />
</Section>
