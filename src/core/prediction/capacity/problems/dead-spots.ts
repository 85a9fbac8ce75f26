import { distance, type Point } from '../../../geometry/point'
import { formatShare } from '../../../util/text'
import { UNSERVED } from '../association'
import type { Analysis } from '../evaluate'
import { CRITERIA, takeReadings } from '../requirements'
import { formatShortDb, formatClients, type NetworkProblem, sumOf } from './problem'

/** Clients this near one another are in the same dead spot, however fine the density's cells are. */
const NEIGHBOURING_M = 3

const SIGNAL_REMEDIES = {
  signal: 'add an access point here or move one nearer',
  secondSignal: 'bring a second access point within reach',
  snr: 'move an access point nearer or narrow its channel',
} as const

type SignalCriterion = keyof typeof SIGNAL_REMEDIES

/** A group of clients that lacks signal. */
interface Miss {
  readonly group: number
  readonly floorId: string
  readonly at: Point
  readonly criterion: SignalCriterion | 'unserved'
  readonly shortDb: number
  readonly confidence?: number
}

export function deadSpots(analysis: Analysis): NetworkProblem[] {
  const { project, demand } = analysis.site
  const misses = signalMisses(analysis)
  const countIn = (cluster: readonly Miss[]): number => sumOf(cluster, ({ group }) => demand.count[group])
  return project.floors
    .flatMap(({ id, density }) =>
      // Cells that touch at a corner are neighbours.
      clustersOf(
        misses.filter(({ floorId }) => floorId === id),
        Math.max(NEIGHBOURING_M, 1.5 * (density?.cellM ?? 0)),
      ),
    )
    .sort((a, b) => countIn(b) - countIn(a))
    .map((cluster) => {
      const worst = cluster.reduce((a, b) => (b.shortDb > a.shortDb ? b : a))
      const alike = cluster.filter(({ criterion }) => criterion === worst.criterion)
      return {
        kind: 'dead-spot',
        title: `Dead spot for ${formatClients(countIn(cluster))}`,
        detail: describeMiss(worst, countIn(alike)),
        floorId: worst.floorId,
        at: middleOf(cluster),
        apIds: [],
      }
    })
}

function signalMisses({ site, service: { association, mbps } }: Analysis): Miss[] {
  const { demand, scopes } = site
  const readings = takeReadings(site, association, mbps)
  const criteria = Object.keys(SIGNAL_REMEDIES) as SignalCriterion[]
  return demand.positions.flatMap(([x, y], group): Miss[] => {
    if (demand.count[group] === 0) return []
    const place = { group, floorId: demand.floorIds[group], at: [x, y] as const }
    if (association.serving[group] === UNSERVED)
      return [{ ...place, criterion: 'unserved', shortDb: Infinity }]
    const { requirements } = scopes[demand.scope[group]]
    const shortOf = (id: SignalCriterion): number =>
      (requirements[CRITERIA[id].field] ?? -Infinity) - readings[id][group]
    const criterion = criteria.find((id) => shortOf(id) > 0)
    return criterion
      ? [{ ...place, criterion, shortDb: shortOf(criterion), confidence: requirements.confidence }]
      : []
  })
}

function describeMiss({ criterion, shortDb, confidence }: Miss, count: number): string {
  if (criterion === 'unserved')
    return `${formatClients(count)} cannot connect at all; ${SIGNAL_REMEDIES.signal}.`
  const sure = confidence === undefined ? '' : ` for ${formatShare(confidence)} confidence`
  const state = shortDb < Infinity ? `up to ${formatShortDb(shortDb)} too low${sure}` : 'absent'
  return `${CRITERIA[criterion].name} is ${state}; ${SIGNAL_REMEDIES[criterion]}.`
}

/** Sets in which each is within `reachM` of another. Places are filed in squares, and leave them once found. */
function clustersOf(misses: readonly Miss[], reachM: number): Miss[][] {
  const squareOf = ({ at }: Miss, right = 0, down = 0): string =>
    `${Math.floor(at[0] / reachM) + right} ${Math.floor(at[1] / reachM) + down}`
  const squares = new Map<string, Set<Miss>>()
  for (const miss of misses)
    squares.set(squareOf(miss), (squares.get(squareOf(miss)) ?? new Set<Miss>()).add(miss))

  const clusters: Miss[][] = []
  for (const first of misses) {
    if (!squares.get(squareOf(first))?.delete(first)) continue
    const cluster = [first]
    for (const miss of cluster) {
      for (let around = 0; around < 9; around++) {
        const square = squares.get(squareOf(miss, (around % 3) - 1, Math.floor(around / 3) - 1))
        square?.forEach((other) => {
          if (distance(miss.at, other.at) <= reachM && square.delete(other)) cluster.push(other)
        })
      }
    }
    clusters.push(cluster)
  }
  return clusters
}

/** The member nearest the mean, which for a ring or an L may itself be somewhere well served. */
function middleOf(cluster: readonly Miss[]): Point {
  const [x, y] = [0, 1].map((axis) => sumOf(cluster, ({ at }) => at[axis]) / cluster.length)
  return cluster.reduce((a, b) => (distance(b.at, [x, y]) < distance(a.at, [x, y]) ? b : a)).at
}
