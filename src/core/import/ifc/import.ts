/** Floors from an IFC model. See docs/reference/import-models.md. */
import { minus, type Point, samePoint, toMillimetre } from '../../geometry/point'
import { type Matrix, transformPoint } from '../../geometry/matrix'
import type { Segment } from '../../geometry/segment'
import { newFloor } from '../../project/create'
import { checkCounts, checkExtents } from '../../project/limits'
import { guessRoomKind } from '../../project/rooms/guess-kind'
import { type Floor, type Material, RANGES } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { groupedBy } from '../../util/groups'
import { toHundredths } from '../../util/rounding'
import { countOf, formatNumber } from '../../util/text'
import type { Doubt, Imported, ImportOptions, ImportRequest, LineGroup } from '../importer'
import { namesOf } from '../notes'
import { checkOptions, givenMaterial, isListed } from '../options'
import { projectFor } from '../project'
import { extentOf, longestFirst, totalLength } from '../walls-from-lines/wall-segment'
import type { Model } from './model'
import { traceSpaces } from './spaces'
import { findLevels, type Level } from './storeys'
import { type Piece, traceLevel } from './walls'

/** A lowest floor that is farther from zero is measured from sea level. */
const MAX_DATUM_M = 30

export function importModel(request: ImportRequest, model: Model): Imported {
  const levels = findLevels(model)
  const traced = levels.map((level) => traceLevel(model.elements, level))
  const pieces = traced.flat()
  if (pieces.length === 0) throw noWalls(model)
  const { materials } = projectFor(request)
  const { groups, assumed } = chooseMaterials(pieces, request.options, materials)
  const materialOf = new Map(groups.map(({ name, material }) => [name, material]))
  const { place, turnedDeg } = squareUp(pieces)
  const elevations = elevationsOf(levels)

  let [wallCount, roomCount] = [0, 0]
  const floors = levels.map((level, i): Floor => {
    const name = level.main.name || (i === 0 ? 'Ground floor' : `Floor ${i}`)
    const walls = traced[i].flatMap((piece) => {
      const [from, to, material] = [place(piece.from), place(piece.to), materialOf.get(piece.group)]
      const height = piece.heightM && { heightM: toHundredths(piece.heightM) }
      return material && !samePoint(from, to)
        ? [{ id: `w${++wallCount}`, from, to, material, ...height }]
        : []
    })
    const rooms = traceSpaces(model.elements, level).map((space) => {
      const polygon = space.polygon.map(place)
      const named = space.name ? { name: space.name } : {}
      return { id: `r${++roomCount}`, ...named, kind: guessRoomKind(named.name, polygon), polygon }
    })
    return { ...newFloor(`f${i + 1}`, name, elevations[i]), walls, ...(rooms.length > 0 && { rooms }) }
  })
  const project = projectFor(request, floors)
  checkCounts(project)
  checkExtents(project)

  const kept = new Set(levels.flatMap(({ storeys }) => storeys.map(({ name }) => name)))
  const passed = [...new Set(model.storeys.map(({ name }) => name))].filter((name) => name && !kept.has(name))
  const spaces = model.elements.filter(({ kind }) => kind === 'space').length
  return {
    project,
    attachments: {},
    // A floor without spaces gets its rooms from its walls, as a drawing's does.
    artwork: { origins: floors.map(() => [0, 0]), labels: [], strokes: [] },
    choices: { groups },
    doubts: doubtsOf(model),
    assumed: [
      ...levels.flatMap(({ storeys }) =>
        storeys.length > 1
          ? `Made one floor of ${namesOf(storeys.map(({ name }) => name))}, which lie under 2 m apart.`
          : [],
      ),
      ...(turnedDeg === 0
        ? []
        : [`Turned the building by ${formatNumber(Math.abs(turnedDeg), 1)}°, to lie square on the page.`]),
      ...assumed,
    ],
    leftOut: [
      passed.length > 0 && `The storeys that are roofs, foundations or empty: ${namesOf(passed)}.`,
      spaces > roomCount &&
        `${countOf(spaces - roomCount, 'space')} on no floor, without an outline, or made up of others.`,
      model.proxies > 0 && `${countOf(model.proxies, 'object')} of no stated kind.`,
    ].filter((sentence) => sentence !== false),
  }
}

function noWalls({ shapelessWalls, elements }: Model): InputError {
  if (shapelessWalls > 0) {
    return new InputError(
      'The walls of this IFC model have no shapes that can be read. Export it again, with geometry.',
    )
  }
  return new InputError(
    elements.some(({ kind }) => kind === 'wall')
      ? 'No wall of this IFC model is as high as a room. Check its unit of length, and export it again.'
      : "This IFC model has no walls. Ask for the architect's model, or export the walls as IfcWall.",
  )
}

function doubtsOf({ shapelessWalls, proxies, elements }: Model): Doubt[] {
  const walls = elements.filter(({ kind }) => kind === 'wall').length
  const texts = [
    shapelessWalls > 0 &&
      `The shape of ${countOf(shapelessWalls, 'wall')} could not be read. Look for gaps in the plan, or export the model again.`,
    walls < 4 &&
      proxies > walls &&
      'Most of the model does not say what it is, so walls may be missing. Export the walls as IfcWall.',
  ]
  return texts.filter((text) => text !== false).map((text) => ({ text }))
}

function chooseMaterials(
  pieces: readonly Piece[],
  options: ImportOptions,
  materials: readonly Material[],
): { groups: LineGroup[]; assumed: string[] } {
  const members = groupedBy(pieces, ({ group }) => group)
  checkOptions(options, materials, [...members.keys()])
  const groups = [...members].map(([name, own]) => {
    const { material: id, why } = own[0].own
    const given = givenMaterial(options, name)
    const chosen = given === undefined && isListed(options, name) === false ? null : given
    const usual = materials.find((material) => material.id === id) ?? materials[0]
    const guess = chosen === undefined && `${usual.name.toLowerCase()}${why ? `, going by ${why}` : ''}`
    return {
      guess,
      group: { name, lengthM: totalLength(own), material: chosen === undefined ? usual.id : chosen },
    }
  })
  return {
    groups: groups.map(({ group }) => group).sort((a, b) => b.lengthM - a.lengthM),
    assumed: [...groupedBy(groups, ({ guess }) => guess)].flatMap(([guess, some]) =>
      guess ? `Took ${namesOf(some.map(({ group }) => group.name))} as ${guess}.` : [],
    ),
  }
}

/** A model lies as it does on the map: turned, and often far from zero. */
function squareUp(pieces: readonly Segment[]): { place: (point: Point) => Point; turnedDeg: number } {
  const QUARTER = Math.PI / 2
  const slantOf = ({ from, to }: Segment): number => {
    const angle = Math.atan2(to[1] - from[1], to[0] - from[0])
    return angle - QUARTER * Math.round(angle / QUARTER)
  }
  const ways = [...groupedBy(pieces, (piece) => Math.round(100 * slantOf(piece))).values()]
  const [longest] = longestFirst(ways.reduce((a, b) => (totalLength(b) > totalLength(a) ? b : a)))
  const slant = slantOf(longest)
  const turn: Matrix = [Math.cos(slant), -Math.sin(slant), Math.sin(slant), Math.cos(slant), 0, 0]
  const turned = (point: Point): Point => transformPoint(turn, minus(point, longest.from))
  const { left, top, right, bottom } = extentOf(
    pieces.map(({ from, to }) => ({ from: turned(from), to: turned(to) })),
  )
  if (!(Math.max(right - left, bottom - top) < RANGES.coordinateM.max)) {
    throw new InputError(
      'The IFC model is damaged: its walls lie thousands of kilometres apart. Export it again.',
    )
  }
  return {
    place: (point) => toMillimetre(minus(turned(point), [left, top])),
    turnedDeg: Math.round((slant * 1800) / Math.PI) / 10,
  }
}

function elevationsOf(levels: readonly Level[]): number[] {
  const { z, elevationM = z } = levels[0].main
  const lowestM = Math.abs(elevationM) < MAX_DATUM_M ? elevationM : 0
  return levels.map(({ main }) => toHundredths(main.z - z + lowestM) + 0)
}
