<script lang="ts">
  import { calibrationOf } from '#core/prediction/propagation/calibration/correction'
  import { canUpgrade, upgradePropagation } from '#core/prediction/upgrade'
  import { USUAL_PROPAGATION } from '#core/project/library'
  import { type Propagation, RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'

  const MODELS = [
    ['diffuse', 'Diffuse'],
    ['log-distance', 'Log-distance'],
    ['two-ray', 'Two-ray'],
  ] as const

  const app = useApp()
  const { propagation } = $derived(app.project)
  const isUpgradable = $derived(canUpgrade(app.project))
  const modelName = $derived(MODELS.find(([id]) => id === propagation.model)?.[1])

  function set(next: Propagation): void {
    app.editor.edit('Change the propagation', (project) => ({ ...project, propagation: next }))
  }

  function upgrade(): void {
    app.editor.edit('Upgrade the propagation', (project) => upgradePropagation(project).project)
  }
</script>

<Section title="Propagation" folded={isUpgradable ? `${modelName}, can be upgraded` : modelName}>
  <SelectField
    label="Model"
    value={propagation.model}
    options={MODELS}
    onchange={(model) =>
      set(
        model === 'two-ray'
          ? { ...propagation, model }
          : { exponent: USUAL_PROPAGATION.exponent, ...propagation, model },
      )}
  />
  {#if isUpgradable}
    <p class="note">
      This model adds up every wall, so it is far too weak behind several and hides interference. An upgrade
      changes the predicted levels:
    </p>
    <ul class="note">
      {#each upgradePropagation(app.project).changes as change, i (i)}<li>{change}</li>{/each}
    </ul>
    <button onclick={upgrade}>Upgrade the model</button>
  {:else}
    <p class="note">
      Behind several walls, a signal also arrives by a diffuse path, which limits their loss. One wall, a slab
      or a lift shaft counts in full.
    </p>
  {/if}
  {#if app.project.calibration && !calibrationOf(app.project)}
    <p class="note">The calibration is of another model, and only its losses apply. Calibrate again.</p>
  {/if}
  {#if propagation.model !== 'two-ray'}
    <NumberField
      label="Exponent"
      range={RANGES.exponent}
      value={propagation.exponent}
      onchange={(exponent) => set({ ...propagation, exponent })}
    />
    {#if calibrationOf(app.project)}<p class="note">
        On the bands that are calibrated, the fitted exponent holds instead.
      </p>{/if}
  {/if}
  <NumberField
    label="Loss round a corner"
    unit="dB"
    placeholder="Off"
    range={RANGES.lossDb}
    value={propagation.cornerLossDb ?? undefined}
    onchange={(cornerLossDb) => set({ ...propagation, cornerLossDb })}
    onclear={() => set({ ...propagation, cornerLossDb: null })}
  />
  <p class="note">
    With a loss per right angle, such as 10 dB, signals also bend round the ends of walls. That is much slower
    to compute.
  </p>
</Section>

<style>
  ul {
    list-style: disc;
    padding-left: 1.2em;
  }
</style>
