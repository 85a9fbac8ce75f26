import { distance, type Point } from '../../../geometry/point'
import { sumOf } from './finding'

interface Placed {
  readonly at: Point
}

/** Sets in which each is within `reachM` of another. Places are filed in squares, and leave them once found. */
export function clustersOf<T extends Placed>(places: readonly T[], reachM: number): T[][] {
  const squareOf = ({ at }: Placed, right = 0, down = 0): string =>
    `${Math.floor(at[0] / reachM) + right} ${Math.floor(at[1] / reachM) + down}`
  const squares = new Map<string, Set<T>>()
  for (const place of places)
    squares.set(squareOf(place), (squares.get(squareOf(place)) ?? new Set<T>()).add(place))

  const clusters: T[][] = []
  for (const first of places) {
    if (!squares.get(squareOf(first))?.delete(first)) continue
    const cluster = [first]
    for (const place of cluster) {
      for (let around = 0; around < 9; around++) {
        const square = squares.get(squareOf(place, (around % 3) - 1, Math.floor(around / 3) - 1))
        square?.forEach((other) => {
          if (distance(place.at, other.at) <= reachM && square.delete(other)) cluster.push(other)
        })
      }
    }
    clusters.push(cluster)
  }
  return clusters
}

/** The member nearest the mean, which for a ring or an L may itself be somewhere well served. */
export function middleOf(cluster: readonly Placed[]): Point {
  const [x, y] = [0, 1].map((axis) => sumOf(cluster, ({ at }) => at[axis]) / cluster.length)
  return cluster.reduce((a, b) => (distance(b.at, [x, y]) < distance(a.at, [x, y]) ? b : a)).at
}
