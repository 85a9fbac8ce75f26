/** The radio model of Zhao et al., section 3: ranges in place of signal levels. */
import { InputError } from '../../../util/errors'
import { channelNumbers, describeChannelNumbers } from '../../../wifi/channels'

export interface CorridorSettings {
  /** How far an access point serves, either way. */
  readonly rangeM: number
  /** By channel separation, from 0 to 4: two radios closer than this interfere. */
  readonly interferenceM: readonly number[]
  /** The most that one access point has. */
  readonly radios: number
  /** Channel numbers on 2.4 GHz. */
  readonly channels: readonly number[]
}

/** Channels this far apart never interfere, so one access point may use both. */
export const ORTHOGONAL_SEPARATION = 5

export const PAPER_SETTINGS: CorridorSettings = {
  rangeM: 150,
  interferenceM: [300, 280, 230, 170, 70],
  radios: 3,
  channels: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11],
}

export function checkSettings({ rangeM, interferenceM, radios, channels }: CorridorSettings): void {
  if (!(Number.isFinite(rangeM) && rangeM > 0)) throw new InputError('The range must be above 0 m.')
  if (
    interferenceM.length !== ORTHOGONAL_SEPARATION ||
    !interferenceM.every((metres) => Number.isFinite(metres) && metres >= 0)
  ) {
    throw new InputError('Give five interference distances of 0 m or more, for channels 0 to 4 apart.')
  }
  if (interferenceM.some((metres, apart) => apart > 0 && metres > interferenceM[apart - 1])) {
    throw new InputError(
      'Interference cannot reach further between channels that overlap less. Give the longest distance first.',
    )
  }
  if (!(Number.isInteger(radios) && radios >= 1)) {
    throw new InputError('An access point must have a whole number of radios, 1 or more.')
  }
  const known = channelNumbers('2.4', 20)
  if (channels.length === 0 || !channels.every((channel) => known.includes(channel))) {
    throw new InputError(`Give one or more of the 2.4 GHz channels, ${describeChannelNumbers(known)}.`)
  }
}

/** How far a radio on `channel` must keep from an access point that uses `others`. */
export function clearanceM(
  { interferenceM }: CorridorSettings,
  others: readonly number[],
  channel: number,
): number {
  return Math.max(0, ...others.map((other) => interferenceM.at(Math.abs(other - channel)) ?? 0))
}

/** As many of some ascending channels as do not overlap: 1, 6 and 11 out of 1 to 11. */
export function orthogonalAmong(channels: readonly number[]): number[] {
  const chosen: number[] = []
  for (const channel of channels) if (fitsAbove(chosen, channel)) chosen.push(channel)
  return chosen
}

/** Every set of channels that one access point may use, the empty one first. */
export function channelSets({ channels, radios }: CorridorSettings): number[][] {
  const sets: number[][] = [[]]
  for (const channel of channels) {
    const open = sets.filter((set) => set.length < radios && fitsAbove(set, channel))
    sets.push(...open.map((set) => [...set, channel]))
  }
  return sets
}

function fitsAbove(chosen: readonly number[], channel: number): boolean {
  return chosen.every((other) => channel - other >= ORTHOGONAL_SEPARATION)
}
