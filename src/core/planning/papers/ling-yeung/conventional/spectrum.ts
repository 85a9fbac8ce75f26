/** One band as a colouring problem: channels that are wholly apart, and cells that may not share one. */
import type { Channel, Radio } from '../../../../project/schema/index'
import { centreMhz, channelsOverlap, sameChannel } from '../../../../wifi/channels'
import { isDsss } from '../../../../wifi/standards'
import type { PlanningProblem } from '../../../planner'
import type { OverlapRule } from './overlap'

/** A locked access point's or a neighbour's radio. */
export interface FixedRadio {
  readonly spot: number
  readonly isNeighbour: boolean
  /** The channels that it shares frequency with, as indexes. */
  readonly channels: readonly number[]
  /** The free spots whose cells overlap its own. */
  readonly overlaps: readonly number[]
}

export interface Spectrum {
  readonly channels: readonly Channel[]
  /** By free spot, its radio on each channel. A country may allow less power on some, or with some antennas. */
  readonly radios: readonly (readonly Radio[])[]
  /** By free spot, the other free spots whose cells overlap its own. */
  readonly overlaps: readonly (readonly number[])[]
  readonly fixed: readonly FixedRadio[]
}

/** `band` is an index into the network's bands. */
export function spectrumOf(
  { site, choices, choicesAt }: PlanningProblem,
  band: number,
  rule: OverlapRule,
): Spectrum {
  const dsss = isDsss(site.project.network)
  const channels = channelsApart(choices[band], dsss)
  const radios = site.spots.map((): Radio[] => [])
  for (const spot of site.free) {
    radios[spot] = channels.flatMap((one) => choicesAt(spot)[band].filter((radio) => sameChannel(radio, one)))
  }
  const loudest = radios.map((own) => own.toSorted((a, b) => b.txPowerDbm - a.txPowerDbm)[0])
  const overlapping = rule(site, (spot) => loudest[spot])

  const overlaps = site.spots.map((): number[] => [])
  for (const spot of site.free) overlaps[spot] = overlapping(spot, loudest[spot])

  const fixed = [...site.fixedAps, ...site.neighbours].flatMap(({ spot, radios: own }, index) =>
    own
      .filter((radio) => radio.band === channels[0].band)
      .map((radio) => ({
        spot,
        isNeighbour: index >= site.fixedAps.length,
        channels: [...channels.keys()].filter((channel) => channelsOverlap(channels[channel], radio, dsss)),
        overlaps: overlapping(spot, radio),
      })),
  )
  return { channels, radios, overlaps, fixed }
}

/** As many channels as share no frequency: the narrowest, taken from the bottom up. 1, 6 and 11 out of 1–11. */
function channelsApart(choices: readonly Channel[], dsss: boolean): Channel[] {
  const narrowestMhz = Math.min(...choices.map(({ widthMhz }) => widthMhz))
  const apart: Channel[] = []
  for (const channel of choices.toSorted((a, b) => centreMhz(a) - centreMhz(b))) {
    const isClear = apart.every((other) => !channelsOverlap(other, channel, dsss))
    if (channel.widthMhz === narrowestMhz && isClear) apart.push(channel)
  }
  return apart
}
