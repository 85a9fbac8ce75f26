/** Where a block's or a tilted entity's own coordinates lie, seen from above. */
import type { DxfRecord } from '../../files/dxf/record'
import { IDENTITY, multiply, type Matrix } from '../../geometry/matrix'
import type { Point } from '../../geometry/point'

/** The unit normal of an entity's plane. Mirroring often turns it to point down. */
export function normalOf(entity: DxfRecord): [x: number, y: number, z: number] {
  const [x, y, z] = [entity.number(210), entity.number(220), entity.number(230, 1)]
  const length = Math.hypot(x, y, z)
  return length > 0 ? [x / length, y / length, z / length] : [0, 0, 1]
}

/** An entity's object coordinate system, by the DXF Reference's arbitrary axis algorithm. */
export function planeOf(entity: DxfRecord, elevation: number): Matrix {
  if (entity.number(210) === 0 && entity.number(220) === 0 && entity.number(230, 1) > 0) return IDENTITY
  const [nx, ny, nz] = normalOf(entity)
  const isLevel = Math.abs(nx) < 1 / 64 && Math.abs(ny) < 1 / 64
  const axis = isLevel ? [nz, 0, -nx] : [-ny, nx, 0]
  const [ax, ay, az] = axis.map((part) => part / Math.hypot(...axis))
  return [ax, ay, ny * az - nz * ay, nz * ax - nx * az, elevation * nx, elevation * ny]
}

/** Turns anticlockwise by an angle in radians, and puts the origin at a point. */
export function turnedAt(point: Point, angle: number): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  return [cos, sin, -sin, cos, ...point]
}

/** Places the copy in one column and row of an INSERT, given its block's base point. */
export function insertPlacer(insert: DxfRecord): (base: Point, column: number, row: number) => Matrix {
  const angle = (insert.number(50) * Math.PI) / 180
  const turned = multiply(planeOf(insert, insert.number(30)), turnedAt(insert.point(10), angle))
  const [scaleX, scaleY] = [insert.number(41, 1), insert.number(42, 1)]
  const [stepX, stepY] = [insert.number(44), insert.number(45)]
  return ([x, y], column, row) =>
    multiply(turned, [scaleX, 0, 0, scaleY, column * stepX - scaleX * x, row * stepY - scaleY * y])
}

/** The lowest and the highest z of an entity. */
export interface Heights {
  readonly bottom: number
  readonly top: number
}

/** The codes of the z coordinates of those entities that are not drawn in a plane of their own. */
const WORLD_HEIGHTS: Readonly<Record<string, readonly number[] | undefined>> = {
  LINE: [30, 31],
  '3DFACE': [30, 31, 32],
  ELLIPSE: [30],
  SPLINE: [30],
  MLINE: [30],
  MTEXT: [30],
}

export function heightsOf(entity: DxfRecord, vertices: readonly DxfRecord[]): Heights {
  const up = normalOf(entity)[2]
  // The vertices of a 3D polyline and the corners of a mesh have heights of their own.
  const corners = vertices.filter((vertex) => vertex.hasFlag(32 | 64))
  const heights =
    corners.length > 0
      ? corners.map((corner) => corner.number(30))
      : (WORLD_HEIGHTS[entity.type]?.map((code) => entity.number(code)) ?? [
          up * entity.number(entity.type === 'LWPOLYLINE' ? 38 : 30),
        ])
  const thickness = up * entity.number(39)
  return {
    bottom: heights.reduce((a, b) => Math.min(a, b)) + Math.min(0, thickness),
    top: heights.reduce((a, b) => Math.max(a, b)) + Math.max(0, thickness),
  }
}
