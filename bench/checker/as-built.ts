/** Coverage as built, by drawing buildings at random with the doubts of docs/models/as-built.md. */
import { cellsOf, crossing, isExcluded, pathOf, radiosOf } from './paths'

const [MOUNT_M, LOSS_SPREAD, SHADOW_DB] = [0.5, 0.2, 4]
const [MOUNTINGS, BUILDINGS_EACH] = [4, 100]
const [PITCH_M, SQUARE_M, LEAST_SQUARE_M2, M2_PER_CLIENT] = [1, 5, 10, 10]
/** A link that is drawn further under the level than this is not tried. */
const HOPELESS_DB = 20

/** Park and Miller's generator, and Box and Muller's normal numbers. */
function randomFrom(seed) {
  let state = seed
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) }
}

/** A place at random in each part of each painted cell. */
function placesOf(project, { uniform }) {
  return cellsOf(project).flatMap(({ floor, at: [x, y, z], count }) => {
    const { cellM } = floor.density
    const across = Math.max(1, Math.round(cellM / PITCH_M))
    const areaM2 = (cellM / across) ** 2
    const offsetM = (index) => cellM * ((index + uniform()) / across - 0.5)
    return Array.from({ length: across ** 2 }, (_, i) => [
      x + offsetM(i % across),
      y + offsetM(Math.floor(i / across)),
      z,
    ])
      .filter((at) => !isExcluded(floor, at))
      .map((at) => ({ at, areaM2, weight: Math.max(count / across ** 2, areaM2 / M2_PER_CLIENT) }))
  })
}

/** Off its spot, and on the same side of the walls. */
function mounted(radio, { uniform }) {
  const [x, y, z] = radio.position
  for (let tries = 0; tries < 20; tries++) {
    const [angle, reachM] = [2 * Math.PI * uniform(), MOUNT_M * Math.sqrt(uniform())]
    const position = [x + reachM * Math.cos(angle), y + reachM * Math.sin(angle), z]
    if (!radio.floor.walls.some((wall) => crossing(radio.position, position, wall) > 0))
      return { ...radio, position }
  }
  return radio
}

/** Each material's loss is off by one factor, and each wall's by another. Gives what a path loses there. */
function randomBuilding({ normal }) {
  const factors = new Map()
  const factorOf = (key) => factors.get(key) ?? factors.set(key, Math.exp(LOSS_SPREAD * normal())).get(key)
  return ({ lossDb, through }) => {
    let [drawnDb, builtDb] = [0, 0]
    for (const { item, kind, db } of through) {
      drawnDb += db
      builtDb += db * factorOf(kind) * factorOf(item)
    }
    return drawnDb > 0 ? (lossDb * builtDb) / drawnDb : 0
  }
}

/** The mean share of the floor, and of its worst square. A mean does not depend on how alike nearby shadowing is. */
export function coverageAsBuilt(project, band, requiredDbm, seed = 20_231_101) {
  const random = randomFrom(seed)
  const radios = radiosOf(project).filter((radio) => radio.band === band)
  const places = placesOf(project, random).map((place) => ({ ...place, chance: 0 }))
  for (let mounting = 0; mounting < MOUNTINGS; mounting++) {
    const moved = radios.map((radio) => mounted(radio, random))
    const buildings = Array.from({ length: BUILDINGS_EACH }, () => randomBuilding(random))
    for (const place of places) {
      const paths = moved
        .map((radio) => pathOf(project, radio, place.at, requiredDbm - HOPELESS_DB))
        .filter((path) => path && path.openDbm - path.lossDb > requiredDbm - HOPELESS_DB)
        .sort((a, b) => b.openDbm - b.lossDb - (a.openDbm - a.lossDb))
      const reached = buildings.filter((lossDbOf) =>
        paths.some((path) => path.openDbm - lossDbOf(path) + SHADOW_DB * random.normal() >= requiredDbm),
      )
      place.chance += reached.length / (MOUNTINGS * BUILDINGS_EACH)
    }
  }

  const squares = new Map()
  for (const place of places) {
    const key = [Math.floor(place.at[0] / SQUARE_M), Math.floor(place.at[1] / SQUARE_M), place.at[2]].join()
    squares.set(key, [...(squares.get(key) ?? []), place])
  }
  const sumOf = (some, valueOf) => some.reduce((sum, place) => sum + valueOf(place), 0)
  const meanOf = (some) =>
    sumOf(some, ({ weight, chance }) => weight * chance) / sumOf(some, ({ weight }) => weight)
  const judged = [...squares.values()].filter(
    (some) => sumOf(some, ({ areaM2 }) => areaM2) >= LEAST_SQUARE_M2,
  )
  return { share: meanOf(places), worstSquare: Math.min(...judged.map(meanOf)) }
}
