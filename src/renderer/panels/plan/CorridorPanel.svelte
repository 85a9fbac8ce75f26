<script lang="ts">
  import type { Point } from '#core/geometry/point'
  import { lineLengthM } from '#core/planning/papers/corridor/floor'
  import { CORRIDOR_METHODS } from '#core/planning/papers/corridor/methods'
  import type { CorridorSettings } from '#core/planning/papers/corridor/settings'
  import { formatLength } from '#core/project/length'
  import { InputError, messageOf } from '#core/util/errors'
  import { describeChannelNumbers } from '#core/wifi/channels'
  import { useApp } from '../../app/app.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import Notice from '../../widgets/Notice.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'

  const DISTANCE_M = { min: 0, max: 100_000 }

  const app = useApp()
  const { planning } = app
  const line = $derived(app.state.corridor)
  const lengthM = $derived(line ? lineLengthM(line) : 0)
  const settings = $derived(planning.corridorSettings)
  const fewest = $derived(Math.max(1, Math.ceil(lengthM / (2 * settings.rangeM))))
  let aps = $state<number>()
  let allowSilent = $state(false)
  let method = $state.raw(CORRIDOR_METHODS[0])

  function change(changes: Partial<CorridorSettings>): void {
    planning.corridorSettings = { ...settings, ...changes }
  }

  async function derive(along: readonly Point[]): Promise<void> {
    await app.dialogs.attempt('The ranges could not be derived', async () => {
      // An error loses its class on the way from the worker.
      const derived = await app.prediction.worker
        .corridorSettings(app.committed, app.floor.id, along)
        .catch((error: unknown) => {
          throw new InputError(messageOf(error))
        })
      change(derived)
    })
  }
</script>

<Section title={line ? `Corridor of ${formatLength(lengthM, app.project.units, 1)}` : 'Corridor'}>
  {#if !line}<Notice tone="accent">
      Draw a line along a platform, tunnel or aisle. Access points with several 2.4 GHz radios are then spaced
      along it.
    </Notice>{/if}
  <NumberField
    label="Access points"
    whole
    placeholder={String(fewest)}
    range={{ min: 1, max: 1000 }}
    value={aps}
    onchange={(count) => void (aps = count)}
    onclear={() => (aps = undefined)}
  />
  <NumberField
    label="Radios in each"
    whole
    range={{ min: 1, max: 3 }}
    value={settings.radios}
    onchange={(radios) => change({ radios })}
  />
  <SelectField
    label="Method"
    value={method}
    options={CORRIDOR_METHODS.map((one) => [one, one.name])}
    onchange={(chosen) => (method = chosen)}
  />
  <p class="note">{method.summary}</p>
  {#if method.id === 'exact'}<CheckField
      label="Allow silent access points"
      checked={allowSilent}
      onchange={(checked) => (allowSilent = checked)}
    />{/if}
  <button
    class="primary large"
    disabled={!line}
    onclick={() =>
      line &&
      planning.planCorridor(line, { lengthM, aps: aps ?? fewest, method: method.id, allowSilent, settings })}
  >
    Plan the corridor
  </button>
</Section>

<Section title="Ranges">
  <button disabled={!line} onclick={() => line && derive(line)}>Derive from the floor</button>
  <NumberField
    label="Serves up to"
    unit="m"
    range={{ ...DISTANCE_M, min: 0.1 }}
    value={settings.rangeM}
    onchange={(rangeM) => change({ rangeM })}
  />
  <p class="note">On channels {describeChannelNumbers(settings.channels)}, two radios interfere within:</p>
  {#each settings.interferenceM as metres, apart (apart)}
    <NumberField
      label={apart === 0 ? 'Same channel' : `${apart} apart`}
      unit="m"
      range={DISTANCE_M}
      value={metres}
      onchange={(typed) => change({ interferenceM: settings.interferenceM.with(apart, typed) })}
    />
  {/each}
</Section>
