/** Coverage as built, by drawing buildings at random with the doubts of docs/models/as-built.md. */
import { cellsOf, crossing, isExcluded, pathOf, radiosOf } from './paths'

const [MOUNT_M, LOSS_SPREAD, SHADOW_DB] = [0.5, 0.2, 4]
const [SQUARE_M, LEAST_SQUARE_M2, M2_PER_CLIENT] = [5, 10, 10]
const WHOLE_FLOOR = { pitchM: 1, mountings: 4, buildingsEach: 100 }
/** One square has too few places for the first look to judge it, so the weakest get a second. */
const CLOSE_LOOK = { pitchM: 0.25, mountings: 20, buildingsEach: 50, squares: 6 }
/** A link that is drawn further under the level than this is not tried. */
const HOPELESS_DB = 20

/** Park and Miller's generator, and Box and Muller's normal numbers. */
function randomFrom(seed) {
  let state = seed
  const uniform = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647
  return { uniform, normal: () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform()) }
}

/** A place at random in each part of each painted cell. */
function placesOf(project, pitchM, { uniform }) {
  return cellsOf(project).flatMap(({ floor, at: [x, y, z], count }) => {
    const { cellM } = floor.density
    const across = Math.max(1, Math.round(cellM / pitchM))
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

function hopefulPath(project, radio, at, requiredDbm) {
  const path = pathOf(project, radio, at, requiredDbm - HOPELESS_DB)
  return path && path.openDbm - path.lossDb > requiredDbm - HOPELESS_DB ? path : null
}

/** Each place with its chance of the level. A mean does not depend on how alike nearby shadowing is, so that is left out. */
function withChances(project, radios, requiredDbm, places, { mountings, buildingsEach }, random) {
  const reached = places.map(() => 0)
  for (let mounting = 0; mounting < mountings; mounting++) {
    const moved = radios.map((radio) => mounted(radio, random))
    const buildings = Array.from({ length: buildingsEach }, () => randomBuilding(random))
    places.forEach(({ at }, i) => {
      const paths = moved
        .flatMap((radio) => hopefulPath(project, radio, at, requiredDbm) ?? [])
        .sort((a, b) => b.openDbm - b.lossDb - (a.openDbm - a.lossDb))
      for (const lossDbOf of buildings)
        if (paths.some((path) => path.openDbm - lossDbOf(path) + SHADOW_DB * random.normal() >= requiredDbm))
          reached[i]++
    })
  }
  return places.map((place, i) => ({ ...place, chance: reached[i] / (mountings * buildingsEach) }))
}

const sumOf = (places, valueOf) => places.reduce((sum, place) => sum + valueOf(place), 0)
const meanOf = (places) =>
  sumOf(places, ({ weight, chance }) => weight * chance) / sumOf(places, ({ weight }) => weight)

function bySquare(places) {
  const squares = new Map()
  for (const place of places) {
    const key = [Math.floor(place.at[0] / SQUARE_M), Math.floor(place.at[1] / SQUARE_M), place.at[2]].join()
    if (!squares.has(key)) squares.set(key, [])
    squares.get(key).push(place)
  }
  return squares
}

/** The mean share of the floor, and on demand that of its worst square. */
export function coverageAsBuilt(project, band, requiredDbm, seed = 20_231_101) {
  const random = randomFrom(seed)
  const radios = radiosOf(project).filter((radio) => radio.band === band)
  const all = withChances(
    project,
    radios,
    requiredDbm,
    placesOf(project, WHOLE_FLOOR.pitchM, random),
    WHOLE_FLOOR,
    random,
  )
  function worstSquare() {
    const fine = bySquare(placesOf(project, CLOSE_LOOK.pitchM, random))
    const weakest = [...bySquare(all)]
      .filter(([key]) => sumOf(fine.get(key) ?? [], ({ areaM2 }) => areaM2) >= LEAST_SQUARE_M2)
      .sort(([, a], [, b]) => meanOf(a) - meanOf(b))
      .slice(0, CLOSE_LOOK.squares)
    const shares = weakest.map(([key, coarse]) => {
      const near = radios.filter((radio) =>
        coarse.some(({ at }) => hopefulPath(project, radio, at, requiredDbm)),
      )
      return meanOf(withChances(project, near, requiredDbm, fine.get(key), CLOSE_LOOK, random))
    })
    return Math.min(...shares)
  }
  return { share: meanOf(all), worstSquare }
}
