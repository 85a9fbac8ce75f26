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

/** With the band and width that their channels imply. */
function radiosOf(aps: readonly Example[]): ImportedRadio[] {
  return aps
    .flatMap((ap) => ap.radios ?? [])
    .map((radio) => {
      const { band, widthMhz } = channelOf(radio) ?? radio
      return { ...radio, band, widthMhz }
    })
}

export function bandsUsedBy(aps: readonly Example[]): Band[] {
  const used = new Set(radiosOf(aps).map(({ band }) => band))
  return BANDS.filter((band) => used.has(band))
}

export function networkLike(network: Network, aps: readonly Example[], notes: Notes): Network {
  const apHeightM = commonest(aps.map(({ heightM }) => heightM)) ?? network.apHeightM
  const [radios, bands] = [radiosOf(aps), bandsUsedBy(aps)]
  if (bands.length === 0) return { ...network, apHeightM }

  const on = (band: Band): ImportedRadio[] => radios.filter((radio) => radio.band === band)
  const powersDbm = bands.map(
    (band) => commonest(on(band).map(({ txPowerDbm }) => txPowerDbm)) ?? network.apPowerDbm,
  )
  const uses = bands.map((band, i) => `on ${band} GHz at ${formatDbm(powersDbm[i])}`)
  notes.assumed.say(`New access points will be planned like the file's: ${listOf(uses)}.`)
  return {
    ...network,
    standard: radios.some(({ widthMhz }) => widthMhz === 320) ? 'be' : network.standard,
    bands,
    channels: bands.flatMap((band) => channelsLike(band, on(band))),
    apPowerDbm: Math.max(...powersDbm),
    ...(new Set(powersDbm).size > 1 && {
      bandPowerDbm: Object.fromEntries(bands.map((band, i) => [band, powersDbm[i]])),
    }),
    ...(bands.length > 1 && bands.includes('2.4') && { switchOff24: true }),
    apHeightM,
  }
}

/** The common channels of the radios' usual width, and any others that they are on. A country adds the rest of its own. */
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
