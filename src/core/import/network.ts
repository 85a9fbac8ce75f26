/** The settings under which a planner would make access points like those of an imported design. */
import { type Band, BANDS, type Channel, type Network } from '../project/schema/index'
import { commonest } from '../util/statistics'
import { formatDbm, listOf } from '../util/text'
import { isChannel14, sameChannel } from '../wifi/channels'
import type { Notes } from './notes'
import { channelOf, commonChannels, type ImportedRadio } from './radios'

interface Example {
  readonly heightM?: number
  readonly radios?: readonly ImportedRadio[]
}

export function networkLike(network: Network, aps: readonly Example[], notes: Notes): Network {
  const apHeightM = commonest(aps.map(({ heightM }) => heightM)) ?? network.apHeightM
  const radios = aps
    .flatMap((ap) => ap.radios ?? [])
    .map((radio) => {
      const { band, widthMhz } = channelOf(radio) ?? radio
      return { ...radio, band, widthMhz }
    })
  const on = (band: Band): ImportedRadio[] => radios.filter((radio) => radio.band === band)
  const used = BANDS.filter((band) => on(band).length > 0)
  if (used.length === 0) return { ...network, apHeightM }

  // A client counts as covered on any band, so with 2.4 GHz the planner would leave holes in 5 GHz.
  const bands = used.length > 1 ? used.filter((band) => band !== '2.4') : used
  const apPowerDbm = commonest(bands.flatMap(on).map(({ txPowerDbm }) => txPowerDbm)) ?? network.apPowerDbm
  notes.assumed.say(
    `New access points will be planned like the file's: on ${listOf(bands)} GHz, at ${formatDbm(apPowerDbm)}.` +
      (bands.length < used.length ? ' Add 2.4 GHz to the network to plan on it too.' : ''),
  )
  return {
    ...network,
    standard: radios.some(({ widthMhz }) => widthMhz === 320) ? 'be' : network.standard,
    bands,
    channels: used.flatMap((band) => channelsLike(band, on(band))),
    apPowerDbm,
    apHeightM,
  }
}

/** The common channels of the radios' usual width, and any others of that width that they are on. */
function channelsLike(band: Band, radios: readonly ImportedRadio[]): Channel[] {
  const widthMhz =
    commonest(
      radios
        .map((radio) => radio.widthMhz)
        .filter((width) => width && commonChannels(band, width).length > 0),
    ) ?? 20
  const used = radios
    .flatMap((radio) => channelOf(radio) ?? [])
    .filter((one) => one.widthMhz === widthMhz && !isChannel14(one))
  return [...commonChannels(band, widthMhz), ...used]
    .sort((a, b) => a.channel - b.channel)
    .filter((channel, i, all) => i === 0 || !sameChannel(channel, all[i - 1]))
}
