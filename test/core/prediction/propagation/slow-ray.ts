import { polygonContains, polygonEdges } from '#core/geometry/polygon'
import { distanceLoss } from '#core/prediction/propagation/distance'

/** How far along a → b the segment p–q is crossed, or null. An end on the ray counts as to one side of it. */
function crossing([ax, ay], [bx, by], p, q) {
  const [rx, ry, sx, sy] = [bx - ax, by - ay, q[0] - p[0], q[1] - p[1]]
  const side = ([x, y]) => rx * (y - ay) > ry * (x - ax)
  const t = ((p[0] - ax) * sy - (p[1] - ay) * sx) / (rx * sy - ry * sx)
  return side(p) !== side(q) && t > 0 && t < 1 ? t : null
}

function wallsDb({ model }, lossesDb, lengthM) {
  const sum = (values) => values.reduce((a, b) => a + b, 0)
  if (model !== 'diffuse') return sum(lossesDb)
  const ordinaryDb = lossesDb.map((db) => (db <= 20 ? db : db >= 30 ? 0 : 2 * (30 - db)))
  const limitDb = 5 + 12 * Math.log10(Math.max(1, lengthM))
  return sum(lossesDb) - sum(ordinaryDb) + Math.max(Math.min(sum(ordinaryDb), limitDb), ...ordinaryDb)
}

/** The slow, obvious twin of the straight ray: every wall, slab and area in turn. */
export function slowLossDb(project, band, a, b) {
  const at = (t) => a.map((start, axis) => start + t * (b[axis] - start))
  const lengthM = Math.hypot(b[0] - a[0], b[1] - a[1], b[2] - a[2])
  const floors = project.floors.toSorted((one, other) => one.elevationM - other.elevationM)
  let lossDb = distanceLoss(project.propagation, band)(lengthM)
  const crossedDb = []

  floors.forEach(({ elevationM: bottom, slabLossDb, walls, openings = [], obstacles = [] }, index) => {
    const topOf = ({ heightM = Infinity }) =>
      Math.min(floors[index + 1]?.elevationM ?? Infinity, bottom + heightM)
    const within = (item, t) => at(t)[2] >= bottom && at(t)[2] < topOf(item)
    const reaches = (z) => (z - a[2]) / (b[2] - a[2])

    const pierces = Math.min(a[2], b[2]) < bottom && bottom < Math.max(a[2], b[2])
    if (pierces && !openings.some(({ polygon }) => polygonContains(polygon, at(reaches(bottom))))) {
      lossDb += slabLossDb[band]
    }
    for (const wall of walls) {
      const t = crossing(a, b, wall.from, wall.to)
      if (t !== null && within(wall, t))
        crossedDb.push(project.materials.find(({ id }) => id === wall.material).lossDb[band])
    }
    for (const obstacle of obstacles) {
      const sides = polygonEdges(obstacle.polygon).map(([p, q]) => crossing(a, b, p, q) ?? 0)
      const cuts = [0, 1, reaches(bottom), reaches(topOf(obstacle)), ...sides].filter((t) => t >= 0 && t <= 1)
      cuts.sort((one, other) => one - other)
      for (let i = 1; i < cuts.length; i++) {
        const middle = (cuts[i - 1] + cuts[i]) / 2
        if (!within(obstacle, middle) || !polygonContains(obstacle.polygon, at(middle))) continue
        lossDb += (cuts[i] - cuts[i - 1]) * lengthM * obstacle.lossDbPerM[band]
      }
    }
  })
  return lossDb + wallsDb(project.propagation, crossedDb, lengthM)
}
