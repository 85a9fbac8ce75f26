<!-- @component What the clients are, and how they are held. -->
<script lang="ts">
  import { patched } from '#core/project/edits'
  import { RANGES } from '#core/project/schema/index'
  import { formatDbm, formatNumber, listOf } from '#core/util/text'
  import { clientTypesOf } from '#core/wifi/clients'
  import { useApp } from '../../app/app.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'
  import ShareField from '../../widgets/ShareField.svelte'
  import { setNetwork } from '../edits'
  import ClientTypeFields from './ClientTypeFields.svelte'

  const app = useApp()
  const { network, requirements } = $derived(app.project)
  const { clientTypes = [], only24Share } = $derived(network)
  const types = $derived(clientTypesOf(network))
  const worstOffsetDb = $derived(Math.min(...types.map(({ offsetDb }) => offsetDb)))
  const overClientsDb = $derived(app.profiles.named(requirements.profile)?.overClientsDb ?? Infinity)
  const matchedDbm = $derived(Math.min(...types.map(({ txPowerDbm }) => txPowerDbm)) + overClientsDb)

  function setOffsetApplies(applies: boolean): void {
    app.editor.edit('Change the requirements', (project) => ({
      ...project,
      requirements: patched(project.requirements, { withClientOffset: applies || undefined }),
    }))
  }
</script>

<Section title="Devices" folded={listOf(clientTypes.map(({ name }) => name)) || 'All alike'}>
  <ClientTypeFields />
  {#if worstOffsetDb !== 0 || requirements.withClientOffset}
    <CheckField
      label="Apply the offset to the requirements"
      checked={requirements.withClientOffset ?? false}
      onchange={setOffsetApplies}
    />
    <p class="note">
      That moves every required level by {formatNumber(-worstOffsetDb, 1)} dB, for the device that hears worst.
      The profiles already allow for usual devices.
    </p>
  {/if}
  {#if network.apPowerDbm > matchedDbm}
    <p class="note">
      Access points may send at {formatDbm(network.apPowerDbm)}, which is too loud beside the weakest device.
    </p>
    <button onclick={() => setNetwork(app, { apPowerDbm: matchedDbm })}>
      Limit them to {formatDbm(matchedDbm)}
    </button>
  {/if}
  {#if clientTypes.length === 0 || only24Share}
    <NumberField
      label="Client power"
      unit="dBm"
      range={RANGES.powerDbm}
      value={network.terminalPowerDbm}
      onchange={(terminalPowerDbm) => setNetwork(app, { terminalPowerDbm })}
    />
    <ShareField
      label="Limited to 2.4 GHz"
      value={only24Share ?? 0}
      onchange={(share) => setNetwork(app, { only24Share: share || undefined })}
    />
  {/if}
  <NumberField
    label="Client height"
    unit="m"
    range={RANGES.heightM}
    value={network.terminalHeightM}
    onchange={(terminalHeightM) => setNetwork(app, { terminalHeightM })}
  />
</Section>
