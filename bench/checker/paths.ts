/** Path loss from a bare project file, by docs/models/propagation.md. Nothing in this folder imports from src. */

const BAND_MHZ = { '2.4': 2437, '5': 5500, '6': 6500 }
const LIGHT_M_PER_S = 299_792_458
const OBSTACLE_STEP_M = 0.05
const DEG = 180 / Math.PI

export function isInside([x, y], polygon) {
  let inside = false
  polygon.forEach(([ax, ay], i) => {
    const [bx, by] = polygon[(i + 1) % polygon.length]
    if (ay > y !== by > y && x < ax + ((y - ay) * (bx - ax)) / (by - ay)) inside = !inside
  })
  return inside
}

/** How far along the ray from `a` to `b` it crosses a wall, from 0 to 1, or NaN. A wall's end lies to one side. */
export function crossing(a, b, { from, to }) {
  const [rx, ry] = [b[0] - a[0], b[1] - a[1]]
  const fromSide = rx * (from[1] - a[1]) - ry * (from[0] - a[0])
  const toSide = rx * (to[1] - a[1]) - ry * (to[0] - a[0])
  if (fromSide > 0 === toSide > 0) return NaN
  const t =
    ((from[0] - a[0]) * (to[1] - from[1]) - (from[1] - a[1]) * (to[0] - from[0])) / (toSide - fromSide)
  return t > 0 && t < 1 ? t : NaN
}

/** Every radio that is on, with its place in three dimensions. */
export function radiosOf({ floors, network, apTypes = [] }) {
  return floors.flatMap((floor) =>
    floor.accessPoints.flatMap((ap) => {
      const position = [...ap.at, floor.elevationM + (ap.heightM ?? network.apHeightM)]
      const antenna = apTypes.find(({ id }) => id === ap.type)?.antenna
      return ap.radios.map((radio) => ({ ...radio, ap, floor, position, antenna }))
    }),
  )
}

function gainDbi({ antenna, ap }, [dx, dy, dz]) {
  if (!antenna) return 0
  const [azimuth, tilt] = [(ap.azimuthDeg ?? 0) / DEG, (ap.tiltDeg ?? antenna.tiltDeg) / DEG]
  const [ahead, aside] = [
    dx * Math.sin(azimuth) - dy * Math.cos(azimuth),
    dx * Math.cos(azimuth) + dy * Math.sin(azimuth),
  ]
  const [along, above] = [
    ahead * Math.cos(tilt) - dz * Math.sin(tilt),
    ahead * Math.sin(tilt) + dz * Math.cos(tilt),
  ]
  const [horizontal, vertical] =
    antenna.horizontalBeamDeg >= 360
      ? [0, Math.atan2(dz, Math.hypot(dx, dy)) + tilt]
      : [Math.atan2(aside, along), Math.atan2(above, Math.hypot(along, aside))]
  const offAxis =
    ((horizontal * DEG) / antenna.horizontalBeamDeg) ** 2 + ((vertical * DEG) / antenna.verticalBeamDeg) ** 2
  return antenna.gainDbi - Math.min(12 * offAxis, antenna.frontToBackDb)
}

/** By walking the ray in short steps. */
function obstacleLossDb(obstacles, band, a, b, [bottom, top]) {
  const metres = Math.hypot(b[0] - a[0], b[1] - a[1], b[2] - a[2])
  const steps = Math.ceil(metres / OBSTACLE_STEP_M)
  let lossDb = 0
  for (const { polygon, lossDbPerM, heightM = Infinity } of obstacles) {
    const edges = polygon.map((from, i) => ({ from, to: polygon[(i + 1) % polygon.length] }))
    if (!isInside(a, polygon) && !edges.some((edge) => crossing(a, b, edge) > 0)) continue
    for (let step = 0.5; step < steps; step++) {
      const [x, y, z] = a.map((start, axis) => start + (step / steps) * (b[axis] - start))
      if (z >= bottom && z < Math.min(top, bottom + heightM) && isInside([x, y], polygon))
        lossDb += (lossDbPerM[band] * metres) / steps
    }
  }
  return lossDb
}

function wallsLossDb({ model }, lossesDb, metres) {
  const total = (all) => all.reduce((sum, db) => sum + db, 0)
  if (model !== 'diffuse') return total(lossesDb)
  const ordinary = lossesDb.map((db) => db - Math.max(0, Math.min(db, 3 * (db - 20))))
  const capped = Math.max(...ordinary, Math.min(total(ordinary), 5 + 12 * Math.log10(metres)))
  return total(lossesDb) - total(ordinary) + capped
}

/**
 * A radio's level at `b` with nothing in the way, what the building takes from that, and the walls, slabs and areas
 * that take it. Null if distance and slabs alone leave less than `leastDbm`.
 */
export function pathOf(project, radio, b, leastDbm = -Infinity) {
  const { position: a, band, txPowerDbm } = radio
  const { propagation, floors, materials } = project
  const offset = b.map((end, axis) => end - a[axis])
  const metres = Math.max(1, Math.hypot(...offset))
  const firstMetreDb = 20 * Math.log10((4 * Math.PI * BAND_MHZ[band] * 1e6) / LIGHT_M_PER_S)
  const openDbm =
    txPowerDbm + gainDbi(radio, offset) - firstMetreDb - 10 * propagation.exponent * Math.log10(metres)
  const [low, high] = [Math.min(a[2], b[2]), Math.max(a[2], b[2])]
  const others = floors
    .filter(({ elevationM }) => low < elevationM && elevationM < high)
    .map((floor) => ({ item: floor, kind: 'slab', db: floor.slabLossDb[band] }))
  if (openDbm - others.reduce((sum, { db }) => sum + db, 0) < leastDbm) return null

  const walls = []
  floors.forEach((floor, level) => {
    const [bottom, top] = [floor.elevationM, floors[level + 1]?.elevationM ?? Infinity]
    if (high < bottom || low >= top) return
    for (const wall of floor.walls) {
      const z = a[2] + crossing(a, b, wall) * offset[2]
      if (z >= bottom && z < Math.min(top, bottom + (wall.heightM ?? Infinity)))
        walls.push({
          item: wall,
          kind: wall.material,
          db: materials.find(({ id }) => id === wall.material).lossDb[band],
        })
    }
    const db = floor.obstacles ? obstacleLossDb(floor.obstacles, band, a, b, [bottom, top]) : 0
    if (db > 0) others.push({ item: floor.obstacles, kind: 'area', db })
  })
  const wallsDb = wallsLossDb(
    propagation,
    walls.map(({ db }) => db),
    metres,
  )
  return {
    openDbm,
    lossDb: others.reduce((sum, { db }) => sum + db, wallsDb),
    through: [...walls, ...others],
  }
}

/** The density's cells that hold clients, outside the areas that are left out. */
export function cellsOf({ floors, network }) {
  return floors.flatMap((floor) => {
    const { origin, cellM, rows } = floor.density
    return rows.flatMap((counts, row) =>
      counts.flatMap((count, column) => {
        const at = [
          origin[0] + (column + 0.5) * cellM,
          origin[1] + (row + 0.5) * cellM,
          floor.elevationM + network.terminalHeightM,
        ]
        return count > 0 && !isExcluded(floor, at) ? [{ floor, at, count }] : []
      }),
    )
  })
}

export function isExcluded({ areas = [] }, at) {
  return areas.findLast(({ polygon }) => isInside(at, polygon))?.excluded === true
}
