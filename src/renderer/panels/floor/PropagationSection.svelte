<script lang="ts">
  import { calibrationOf } from '#core/prediction/propagation/calibration/correction'
  import { type Propagation, RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'

  const USUAL_EXPONENT = 2.2
  const MODELS = [
    ['log-distance', 'Log-distance'],
    ['two-ray', 'Two-ray'],
  ] as const

  const app = useApp()
  const { propagation } = $derived(app.project)

  function set(next: Propagation): void {
    app.editor.edit('Change the propagation', (project) => ({ ...project, propagation: next }))
  }
</script>

<Section title="Propagation" folded={MODELS.find(([id]) => id === propagation.model)?.[1]}>
  <SelectField
    label="Distance loss"
    value={propagation.model}
    options={MODELS}
    onchange={(model) =>
      set(
        model === 'two-ray' ? { ...propagation, model } : { exponent: USUAL_EXPONENT, ...propagation, model },
      )}
  />
  {#if propagation.model === 'log-distance'}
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
