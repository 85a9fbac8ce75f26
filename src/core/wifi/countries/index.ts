/** What a country allows an indoor access point. A country is an ISO 3166 code in any case, or 'EU'. */
import type { Channel } from '../../project/schema/index'
import { centreMhz, isChannel14 } from '../channels'
import { COUNTRIES } from './names'
import { EUROPE, type Rule, RULES } from './rules'

export { COUNTRIES }

/** Channels 52 to 144. */
const USUAL_DFS = { fromMhz: 5250, toMhz: 5730 }
/** Channels 120 to 128. */
const WEATHER_RADAR = { fromMhz: 5600, toMhz: 5650 }

/** Undefined for a code that is not known. */
export function countryName(country: string | undefined): string | undefined {
  const wanted = country?.toUpperCase()
  return COUNTRIES.find(({ code }) => code === wanted)?.name
}

/** An absent or unknown country allows everything. */
export function countryAllows(country: string | undefined, channel: Channel): boolean {
  return !RULES.has(country?.toUpperCase() ?? '') || rulesOver(channel, country).length > 0
}

/** Whether any part of a channel must give way to radar. Where no country's rule says, 52 to 144 must. */
export function isDfs(channel: Channel, country?: string): boolean {
  const rules = rulesOver(channel, country)
  if (rules.length > 0) return rules.some(({ dfs }) => dfs)
  return reachesInto(channel, USUAL_DFS)
}

/**
 * Whether a radio must listen for ten minutes, and not one, before it uses a channel: in Europe, wherever any part
 * of it lies among the weather radars. With no country that cannot be ruled out.
 */
export function hasLongRadarCheck(channel: Channel, country?: string): boolean {
  return (country === undefined || EUROPE.has(country.toUpperCase())) && reachesInto(channel, WEATHER_RADAR)
}

/**
 * The most that power plus antenna gain may come to, to a tenth of a dB. Infinity where no rule sets a limit:
 * without a known country, or on a channel that it does not allow at all.
 */
export function maxEirpDbm(country: string | undefined, channel: Channel): number {
  const widthDb = 10 * Math.log10(channel.widthMhz)
  const limitsDbm = rulesOver(channel, country).map(({ eirpDbm, eirpDbmPerMhz = Infinity }) =>
    Math.min(eirpDbm, eirpDbmPerMhz + widthDb),
  )
  return Math.round(Math.min(...limitsDbm) * 10) / 10
}

function edgesMhz(channel: Channel): [fromMhz: number, toMhz: number] {
  const centre = centreMhz(channel)
  return [centre - channel.widthMhz / 2, centre + channel.widthMhz / 2]
}

function reachesInto(channel: Channel, range: Pick<Rule, 'fromMhz' | 'toMhz'>): boolean {
  const [fromMhz, toMhz] = edgesMhz(channel)
  return fromMhz < range.toMhz && toMhz > range.fromMhz
}

/** The adjoining rules that together cover a channel, or none if they leave a gap or forbid its width. */
function rulesOver(channel: Channel, country: string | undefined): Rule[] {
  const code = country?.toUpperCase() ?? ''
  // Some countries' bands reach 2500 MHz, but IEEE 802.11 defines channel 14 for Japan alone.
  if (isChannel14(channel) && code !== 'JP') return []
  const rules = RULES.get(code) ?? []
  const [fromMhz, toMhz] = edgesMhz(channel)
  const over: Rule[] = []
  for (let reachedMhz = fromMhz; reachedMhz < toMhz;) {
    // Where two rules overlap, the later one reaches further.
    const next = rules.findLast((rule) => rule.fromMhz <= reachedMhz && reachedMhz < rule.toMhz)
    if (!next || channel.widthMhz > next.maxWidthMhz) return []
    over.push(next)
    reachedMhz = next.toMhz
  }
  return over
}
