/** The primary channel: the 20 MHz of a bonded channel on which a radio contends, and which a controller is given. */
import type { Channel, Radio } from '../project/schema/index'
import { sameChannel } from './channels'

/** A channel, and which part of it is primary. */
export type Tuning = Channel & Pick<Radio, 'primary'>

/** Whether a 6 GHz channel is one of the preferred scanning channels (PSCs) of 802.11ax. */
export const isPsc = (number: number): boolean => number % 16 === 5

/** The 20 MHz channels that clients look on first. */
const IS_PREFERRED = {
  '2.4': (number: number) => number % 5 === 1,
  '5': () => true,
  '6': isPsc,
}

const lowestOf = ({ channel, widthMhz }: Channel): number => channel - (widthMhz - 20) / 10

/** The numbers of the 20 MHz channels that a channel is made of, rising. */
export function partsOf(channel: Channel): number[] {
  return Array.from({ length: channel.widthMhz / 20 }, (_, i) => lowestOf(channel) + 4 * i)
}

/** Those of its parts that clients look on first, or all if there is none. */
export function preferredParts(channel: Channel): number[] {
  const preferred = partsOf(channel).filter(IS_PREFERRED[channel.band])
  return preferred.length > 0 ? preferred : partsOf(channel)
}

/** A radio that names none has its lowest 20 MHz as its primary channel. */
export function primaryChannel(tuning: Tuning): number {
  return tuning.primary ?? lowestOf(tuning)
}

export function sameTuning(a: Tuning, b: Tuning): boolean {
  return sameChannel(a, b) && primaryChannel(a) === primaryChannel(b)
}

/** The part of a bonded channel, `widthMhz` wide, that holds its primary: what it narrows to. */
export function primaryPart(tuning: Tuning, widthMhz = 20): Channel {
  const lowest = lowestOf(tuning)
  const span = widthMhz / 5
  const first = lowest + span * Math.floor((primaryChannel(tuning) - lowest) / span)
  return { band: tuning.band, channel: first + (widthMhz - 20) / 10, widthMhz }
}

/** The rest of a bonded channel: its secondary 20 MHz, secondary 40 MHz and so on. Each doubles a primary part. */
export function secondaryParts(tuning: Tuning): Channel[] {
  const parts: Channel[] = []
  for (let widthMhz = 20; widthMhz < tuning.widthMhz; widthMhz *= 2) {
    const half = primaryPart(tuning, widthMhz)
    parts.push({ ...half, channel: 2 * primaryPart(tuning, 2 * widthMhz).channel - half.channel })
  }
  return parts
}

/** "36", or for a bonded channel its centre and its primary: "42 (44)". */
export function channelLabel(tuning: Tuning): string {
  return tuning.widthMhz > 20 ? `${tuning.channel} (${primaryChannel(tuning)})` : `${tuning.channel}`
}

/**
 * A primary for a bonded channel; a 20 MHz one needs none. Overlapping radios detect each other's preambles
 * only on a primary that they share. So of the preferred parts, this takes the one that most of `radios` have
 * as theirs, then the one that most of the `allowed` channels include, then the lowest.
 */
export function choosePrimary(
  channel: Channel,
  radios: readonly Tuning[] = [],
  allowed: readonly Channel[] = [],
): number | undefined {
  if (channel.widthMhz === 20) return undefined
  const onBand = <T extends Channel>(list: readonly T[]): T[] =>
    list.filter(({ band }) => band === channel.band)
  const [inUse, included] = [onBand(radios).map(primaryChannel), onBand(allowed).flatMap(partsOf)]
  const times = (list: number[], part: number): number => list.filter((number) => number === part).length
  return preferredParts(channel)
    .map((part) => ({ part, users: times(inUse, part), channels: times(included, part) }))
    .sort((a, b) => b.users - a.users || b.channels - a.channels)
    .at(0)?.part
}
