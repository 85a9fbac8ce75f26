/** The lines that each kind of entity draws, by the group codes of Autodesk's DXF Reference. */
import type { DxfRecord } from '../../files/dxf/record'
import { IDENTITY, transformPoint } from '../../geometry/matrix'
import { minus, type Point } from '../../geometry/point'
import type { Stroke } from '../walls-from-lines/stroke'
import {
  arcPoints,
  bulgedPoints,
  ellipsePoints,
  pointsThrough,
  splinePoints,
  sweepBetween,
  TURN,
  type Vertex,
} from './curves'
import { normalOf, planeOf } from './placement'

export type Shape = Omit<Stroke, 'group'>

const radians = (degrees: number): number => (degrees * Math.PI) / 180
const vertexOf = (part: DxfRecord): Vertex => ({ at: part.point(10), bulge: part.number(42) })

/** Null for an entity that is not made of lines. Only a POLYLINE has `vertices`. */
export function readShapes(entity: DxfRecord, vertices: readonly DxfRecord[]): Shape[] | null {
  const inPlane = (shapes: readonly Shape[], elevation = entity.number(30)): Shape[] => {
    const plane = planeOf(entity, elevation)
    if (plane === IDENTITY) return [...shapes]
    return shapes.map((shape) => ({
      ...shape,
      points: shape.points.map((point) => transformPoint(plane, point)),
    }))
  }
  switch (entity.type) {
    case 'LINE':
      return [{ points: [entity.point(10), entity.point(11)], isClosed: false }]
    case 'LWPOLYLINE':
      return inPlane(
        [{ ...polyline(entity.parts(10), entity.hasFlag(1)), width: entity.number(43) || entity.number(40) }],
        entity.number(38),
      )
    case 'POLYLINE': {
      if (entity.hasFlag(16)) return null
      if (entity.hasFlag(64)) return meshFaces(vertices)
      // A vertex with flag 16 steers a fitted spline, and is not on it.
      const shape = polyline(
        vertices.filter((vertex) => !vertex.hasFlag(16)),
        entity.hasFlag(1),
      )
      const width = vertices.at(0)?.number(40) || entity.number(40)
      return entity.hasFlag(8) ? [shape] : inPlane([{ ...shape, width }])
    }
    case 'ARC':
    case 'CIRCLE': {
      const start = radians(entity.number(50))
      const sweep = sweepBetween(start, radians(entity.number(51)))
      return inPlane([round(arcPoints(entity.point(10), entity.number(40), start, sweep), sweep)])
    }
    case 'ELLIPSE':
      return [ellipse(entity)]
    case 'SPLINE':
      return [
        { points: spline(entity, 71, 41, entity.hasFlag(1)), isClosed: entity.hasFlag(1), isCurved: true },
      ]
    case 'SOLID':
    case 'TRACE':
      return inPlane([{ points: corners(entity, [10, 11, 13, 12]), isClosed: true, isFilled: true }])
    case '3DFACE':
      return [{ points: corners(entity, [10, 11, 12, 13]), isClosed: true }]
    case 'HATCH':
      // After its boundaries come the pattern and the seed points, with some of the same codes.
      return inPlane(entity.upTo(75).parts(92).flatMap(boundary))
    case 'MLINE':
      return multiline(entity)
    default:
      return null
  }
}

function polyline(parts: readonly DxfRecord[], isClosed: boolean): Shape {
  const points = bulgedPoints(parts.map(vertexOf), isClosed)
  return { points, isClosed, isCurved: points.length > parts.length }
}

function round(points: readonly Point[], sweep: number): Shape {
  const isClosed = sweep > TURN - 1e-6
  return { points: isClosed ? points.slice(0, -1) : points, isClosed, isCurved: true }
}

function corners(entity: DxfRecord, codes: readonly number[]): Point[] {
  return codes.filter((code) => entity.codes.includes(code)).map((code) => entity.point(code))
}

function ellipse(entity: DxfRecord): Shape {
  const [[nx, ny, nz], [x, y], z, ratio] = [
    normalOf(entity),
    entity.point(11),
    entity.number(31),
    entity.number(40, 1),
  ]
  const minor: Point = [ratio * (ny * z - nz * y), ratio * (nz * x - nx * z)]
  const sweep = sweepBetween(entity.number(41), entity.number(42))
  // A whole turn is often written with a 2π that was rounded up.
  const whole = sweep < 1e-4 ? TURN : sweep
  return round(ellipsePoints(entity.point(10), [x, y], minor, entity.number(41), whole), whole)
}

function spline(record: DxfRecord, degreeCode: number, weightCode: number, isClosed: boolean): Point[] {
  const [controls, fits] = [record.points(10), record.points(11)]
  const [degree, knots, weights] = [
    record.number(degreeCode, 3),
    record.numbers(40),
    record.numbers(weightCode),
  ]
  return (
    splinePoints({ degree, knots, controls, weights }) ??
    (fits.length > 1 ? pointsThrough(fits, isClosed) : controls)
  )
}

/** A polyface mesh lists its corners, then faces that name them from 1. A minus sign hides an edge. */
function meshFaces(vertices: readonly DxfRecord[]): Shape[] {
  const places = vertices.filter((vertex) => vertex.hasFlag(64)).map((vertex) => vertex.point(10))
  return vertices
    .filter((vertex) => !vertex.hasFlag(64))
    .map((face) => [71, 72, 73, 74].map((code) => Math.abs(face.number(code))).filter((number) => number > 0))
    .map((numbers) => ({
      points: numbers.flatMap((number) => places.slice(number - 1, number)),
      isClosed: true,
    }))
}

function boundary(path: DxfRecord): Shape[] {
  if (path.hasFlag(2, 92)) return [{ ...polyline(path.parts(10), true), isFilled: true }]
  return path.parts(72).map((edge) => ({ points: edgePoints(edge), isClosed: false }))
}

function edgePoints(edge: DxfRecord): Point[] {
  const type = edge.number(72)
  if (type === 1) return [edge.point(10), edge.point(11)]
  if (type === 4) return spline(edge, 94, 42, false)
  // The angles of a clockwise edge are measured clockwise.
  const way = edge.number(73, 1) === 0 ? -1 : 1
  const [major, ratio] =
    type === 2 ? [[edge.number(40), 0] as const, 1] : [edge.point(11), edge.number(40, 1)]
  const minor = minus([0, way * ratio * major[0]], [way * ratio * major[1], 0])
  const [start, end] = [50, 51]
    .map((code) => radians(edge.number(code)))
    .map((angle) => Math.atan2(Math.sin(angle), ratio * Math.cos(angle)))
  return ellipsePoints(edge.point(10), major, minor, start, sweepBetween(start, end))
}

/**
 * Each of an MLINE's parallel lines has, at each vertex, its distance along the mitre, and then the distances
 * along the segment at which it starts and stops in turn.
 */
function multiline(entity: DxfRecord): Shape[] {
  const step = ([x, y]: Point, [dx, dy]: Point, by: number): Point => [x + by * dx, y + by * dy]
  const vertices = entity.parts(11).map((vertex) => {
    const [at, heading, mitre] = [11, 12, 13].map((code) => vertex.point(code))
    return vertex.parts(74).map((line) => {
      const [aside = 0, ...breaks] = line.numbers(41)
      return { at: step(at, mitre, aside), heading, breaks: breaks.length > 0 ? breaks : [0] }
    })
  })
  return vertices.slice(0, entity.hasFlag(2, 71) ? undefined : -1).flatMap((lines, i) =>
    lines.flatMap(({ at, heading, breaks }, line) => {
      const end = vertices[(i + 1) % vertices.length].at(line)?.at ?? at
      const stops = [...breaks.map((along) => step(at, heading, along)), end]
      return breaks.flatMap((_, k) =>
        k % 2 === 0 ? [{ points: stops.slice(k, k + 2), isClosed: false }] : [],
      )
    }),
  )
}
