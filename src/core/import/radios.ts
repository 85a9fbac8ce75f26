/** Radios as other tools describe them: by a primary channel, a frequency, or only in part. */
import { patched } from '../project/edits'
import { type Band, BANDS, type Channel, type Network, type Radio } from '../project/schema/index'
import { centreMhz, channelNumbers } from '../wifi/channels'
import { choosePrimary, partsOf } from '../wifi/primary'
import { allowedChannels, topPowerDbm } from '../wifi/settings'
import type { Notes } from './notes'

export interface ImportedRadio {
  readonly band?: Band
  /** The primary channel, or the centre of a bonded one. */
  readonly channel?: number
  /** The centre's number, where that is known for certain. */
  readonly centre?: number
  readonly widthMhz?: number
  readonly txPowerDbm?: number
}

/** Channels that nearly every country allows. In 6 GHz they are in the lower half of the band. */
const COMMON_RANGE: Record<Band, readonly [number, number]> = { '2.4': [1, 11], '5': [36, 64], '6': [1, 93] }

/** Those of one width that do not overlap. */
export function commonChannels(band: Band, widthMhz: number): Channel[] {
  const [first, last] = COMMON_RANGE[band]
  const apart = band === '2.4' ? widthMhz / 4 : widthMhz / 5
  return channelNumbers(band, widthMhz)
    .filter((number, _, all) => number >= first && number <= last && (number - all[0]) % apart === 0)
    .map((channel) => ({ band, channel, widthMhz }))
}

/** The 20 MHz channel that is centred on a frequency. */
export function channelAtMhz(mhz: number): Channel | undefined {
  return BANDS.flatMap((band) =>
    channelNumbers(band, 20).map((channel) => ({ band, channel, widthMhz: 20 })),
  ).find((channel) => centreMhz(channel) === mhz)
}

/** The channel of this width that has the number as its centre or as one of its parts. */
export function channelOf({ band, centre, channel = centre, widthMhz }: ImportedRadio): Channel | undefined {
  if (channel === undefined) return undefined
  // 6 GHz shares its numbers with the other bands, and so comes last.
  for (const one of band ? [band] : BANDS) {
    for (const width of widthMhz ? [widthMhz] : [20, 40, 80, 160]) {
      const centres = channelNumbers(one, width)
      const holds = (middle: number): boolean =>
        partsOf({ band: one, channel: middle, widthMhz: width }).includes(channel)
      // On 2.4 GHz a number is nearly always both, and people name the primary.
      const exact = centre ?? (one === '2.4' ? undefined : channel)
      const found = centres.find((middle) => middle === exact) ?? centres.find(holds)
      if (found !== undefined) return { band: one, channel: found, widthMhz: width }
    }
  }
  return undefined
}

/** Makes whole radios. Those without a channel take the network's in turn. */
export function radioMaker(network: Network, notes: Notes): (imported: ImportedRadio) => Radio {
  const turns = { '2.4': 0, '5': 0, '6': 0 }
  function nextChannel({ band = network.bands[0], widthMhz, channel }: ImportedRadio): Channel {
    const own = allowedChannels(network, band).filter((one) => one.widthMhz === (widthMhz ?? one.widthMhz))
    const choices =
      [own, commonChannels(band, widthMhz ?? 20)].find((list) => list.length > 0) ?? commonChannels(band, 20)
    const cause = channel === undefined ? 'without a channel' : 'on a channel that does not exist'
    notes.assumed.count('radio', `${cause} got one, in turn. Assign channels to choose them well`)
    return choices[turns[band]++ % choices.length]
  }
  function primaryOn(tuned: Channel, { channel = tuned.channel }: ImportedRadio): number | undefined {
    if (partsOf(tuned).includes(channel)) return tuned.widthMhz > 20 ? channel : undefined
    if (channel !== tuned.channel)
      notes.assumed.count('radio', 'with a primary channel outside its channel got one inside')
    else notes.assumed.count('bonded radio', 'without a primary channel got the usual one')
    return choosePrimary(tuned)
  }
  return (imported) => {
    const named = channelOf(imported)
    const { band, channel, widthMhz } = named ?? nextChannel(imported)
    const tuned = { band, channel, widthMhz }
    const primary = named ? primaryOn(named, imported) : choosePrimary(tuned)
    const usualDbm = topPowerDbm(network, band)
    if (imported.txPowerDbm === undefined) notes.assumed.count('radio', `without a power got ${usualDbm} dBm`)
    return patched<Radio>({ ...tuned, txPowerDbm: imported.txPowerDbm ?? usualDbm }, { primary })
  }
}
