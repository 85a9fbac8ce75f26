/** Zhao et al.'s algorithm 1. docs/models/papers/corridor.md says how its gaps are read. */
import { type CorridorAp, type CorridorProblem, SLACK_M } from './problem'
import { clearanceM, type CorridorSettings, orthogonalAmong } from './settings'

export function greedy(problem: CorridorProblem): CorridorAp[] {
  const { settings } = problem
  const aps: CorridorAp[] = [{ atM: 0, channels: mostOf(settings.channels, settings) }]
  while (aps.length < problem.aps) {
    const next = nextAp(problem, aps)
    if (!next) break
    aps.push(next)
  }
  return shiftedToCover(problem, aps)
}

/** Lines 10 to 21: the group of channels that gives the most transmissions per metre. */
function nextAp({ lengthM, settings }: CorridorProblem, aps: readonly CorridorAp[]): CorridorAp | null {
  const lastM = aps[aps.length - 1].atM
  const furthestM = lastM + 2 * settings.rangeM
  const freeFromM = settings.channels.map((channel) =>
    Math.max(...aps.map(({ atM, channels }) => atM + clearanceM(settings, channels, channel))),
  )
  const groups = freeFromM
    .filter((atM) => atM <= Math.min(lengthM, furthestM) + SLACK_M)
    .map((atM) => {
      const group = settings.channels.filter((_, i) => Math.abs(freeFromM[i] - atM) <= SLACK_M)
      return { atM: Math.min(atM, lengthM), channels: mostOf(group, settings) }
    })
  // The inverse of the paper's CC, so that a group at the last position ranks first.
  const metresEach = ({ atM, channels }: CorridorAp): number => (atM - lastM) / channels.length
  const best = groups.sort((a, b) => metresEach(a) - metresEach(b) || a.atM - b.atM).at(0)
  return best ?? (furthestM <= lengthM ? { atM: furthestM, channels: [] } : null)
}

/** Lines 23 to 45: draws access points towards the far end, the last one first, until no gap is left. */
function shiftedToCover({ lengthM, settings }: CorridorProblem, placed: readonly CorridorAp[]): CorridorAp[] {
  const aps = [...placed]
  let first = aps.length
  let neededM = lengthM - settings.rangeM
  for (; first > 0 && aps[first - 1].atM < neededM; neededM -= 2 * settings.rangeM) {
    first--
    aps[first] = { ...aps[first], atM: neededM }
  }
  const channels = mostOf(settings.channels, settings)
  for (let moved = aps.length - 1; moved >= first; moved--) {
    const retuned = { ...aps[moved], channels }
    if (aps.every((other, i) => i === moved || !interfere(settings, retuned, other))) aps[moved] = retuned
  }
  return aps
}

function interfere(settings: CorridorSettings, a: CorridorAp, b: CorridorAp): boolean {
  const apartM = Math.abs(a.atM - b.atM) + SLACK_M
  return a.channels.some((channel) => apartM < clearanceM(settings, b.channels, channel))
}

function mostOf(channels: readonly number[], { radios }: CorridorSettings): number[] {
  return orthogonalAmong(channels).slice(0, radios)
}
