import { distanceToSegment } from '#core/geometry/point'
import { distanceLoss } from '#core/prediction/propagation/distance'
import { slowLossDb } from './slow-ray'

const ASIDE_RAD = 1e-4
const RING_M = 1e-5

/**
 * The slow twin of the corner search, for one floor of full-height walls. It knows nothing of joints or
 * sides: it puts a tiny ring of points round each wall end, and tries every polyline through up to `maxBends`
 * of them, counting the walls that each really crosses. Only a path that already loses too much is cut short.
 */
export function slowBentLossDb(project, source, target, maxBends) {
  const { walls } = project.floors[0]
  const openLossDb = distanceLoss(project.propagation, '5')
  const ends = [
    ...new Map(walls.flatMap(({ from, to }) => [from, to]).map((end) => [`${end}`, end])).values(),
  ]
  // The points lie just either side of each wall that touches the end, and of its continuation.
  const ringOf = (end) =>
    walls
      .filter(({ from, to }) => distanceToSegment(end, from, to) < 1e-9)
      .map(({ from, to }) => (Math.atan2(to[1] - from[1], to[0] - from[0]) + Math.PI) % Math.PI)
      .filter((angle, i, angles) => angles.indexOf(angle) === i)
      .flatMap((angle) => [angle, angle + Math.PI].flatMap((way) => [way - ASIDE_RAD, way + ASIDE_RAD]))
      .map((angle) => ({ end, at: [end[0] + RING_M * Math.cos(angle), end[1] + RING_M * Math.sin(angle)] }))
  const stops = [{ end: 'source', at: source }, { end: 'target', at: target }, ...ends.flatMap(ringOf)]
  // A bent path pays for every wall in full, under any model.
  const added =
    project.propagation.model === 'diffuse'
      ? { ...project, propagation: { ...project.propagation, model: 'log-distance' } }
      : project
  const legs = stops.map(({ at: a }) =>
    stops.map(({ at: b }) => {
      const lengthM = Math.hypot(b[0] - a[0], b[1] - a[1])
      const lossDb = slowLossDb(added, '5', [a[0], a[1], 1], [b[0], b[1], 1]) - openLossDb(lengthM)
      return { lengthM, lossDb, angle: Math.atan2(b[1] - a[1], b[0] - a[0]) }
    }),
  )

  let bestDb = slowLossDb(project, '5', source, target)
  function walk(stop, heading, lengthM, paidDb, bendsLeft) {
    for (let next = 1; next < (bendsLeft > 0 ? stops.length : 2); next++) {
      if (stops[next].end === stops[stop].end) continue
      const leg = legs[stop][next]
      const turn = heading === null ? 0 : Math.acos(Math.cos(leg.angle - heading))
      const nextDb = paidDb + leg.lossDb + (project.propagation.cornerLossDb * turn) / (Math.PI / 2)
      const leastM = Math.hypot(lengthM + leg.lengthM + legs[next][1].lengthM, target[2] - source[2])
      const leastDb = nextDb + openLossDb(leastM)
      if (leastDb >= bestDb) continue
      if (next === 1) bestDb = leastDb
      else walk(next, leg.angle, lengthM + leg.lengthM, nextDb, bendsLeft - 1)
    }
  }
  // Paths with few bends tighten the bound before the many with more are tried.
  for (let bends = 1; bends <= maxBends; bends++) walk(0, null, 0, 0, bends)
  return bestDb
}
