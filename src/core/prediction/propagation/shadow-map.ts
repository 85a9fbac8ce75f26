import { cornersOf } from '../../geometry/bounds'
import type { Grid } from '../../geometry/grid'
import { minus, type Point, type Position } from '../../geometry/point'
import { type Prism, slabLossAtDb, type FloorGeometry } from './floor-geometry'
import { prismLossDb } from './prism'
import { Raster } from './raster'
import { entersAt, leavesAt, type WallTable } from './walls'

/**
 * The shadows that one source casts on a grid. A wall's shadow is convex, so on each row it is one run of cells:
 * the wall's loss is added where the run starts and taken off after it ends, and a prefix sum gives the map.
 */
export class ShadowMap {
  readonly raster: Raster
  /** How much more each cell loses than the one to its left. Each row ends with a spare cell. */
  readonly stepsDb: Float64Array
  readonly stride: number

  constructor(
    grid: Grid,
    private readonly source: Position,
    readonly dz: number,
  ) {
    this.raster = new Raster(grid, source[0], source[1])
    this.stride = grid.columns + 1
    this.stepsDb = new Float64Array(this.stride * grid.rows)
  }

  /** `onRun` is told of each run of cells in the wall's shadow. */
  addWall(walls: WallTable, wall: number, onRun?: (row: number, first: number, last: number) => void): void {
    const { raster, source, dz } = this
    if (!this.selectWallShadow(walls, wall)) return
    const x = source[0]
    const y = source[1]
    const z = source[2]
    const { dx, dy, firstRow, lastRow, doubt } = raster
    for (let row = firstRow; row <= lastRow; row++) {
      const left = raster.left(row)
      const right = raster.right(row)
      if (left > right) continue
      let first = Math.ceil(left) | 0
      let last = Math.floor(right) | 0
      // The ray's own test settles the cells on the shadow's edge, so the two agree even through wall ends.
      if (first - left < doubt || right - last < doubt || row === firstRow || row === lastRow) {
        while (first <= last && !walls.blocks(wall, x, y, z, dx[first], dy[row], dz)) first++
        while (first < last && !walls.blocks(wall, x, y, z, dx[last], dy[row], dz)) last--
      }
      if (first > last) continue
      this.addRun(row, first, last, walls.lossDb[wall])
      onRun?.(row, first, last)
    }
  }

  addSlab(floor: FloorGeometry): void {
    const { dx, dy } = this.raster
    const [x, y, z] = this.source
    const t = (floor.bottomM - z) / this.dz
    for (let row = 0; row < dy.length; row++) {
      if (floor.openings.length === 0) {
        this.addRun(row, 0, dx.length - 1, floor.slabLossDb)
        continue
      }
      for (let column = 0; column < dx.length; column++) {
        this.addRun(row, column, column, slabLossAtDb(floor, x + t * dx[column], y + t * dy[row]))
      }
    }
  }

  /** An area's loss varies across its shadow, so each cell there gets a ray against this area alone. */
  addPrism(prism: Prism): void {
    const { raster, source, dz } = this
    this.selectPrismShadow(prism)
    for (let row = raster.firstRow; row <= raster.lastRow; row++) {
      for (let column = Math.ceil(raster.left(row)), right = raster.right(row); column <= right; column++) {
        this.addRun(row, column, column, prismLossDb(prism, source, raster.dx[column], raster.dy[row], dz))
      }
    }
  }

  private addRun(row: number, first: number, last: number, lossDb: number): void {
    this.stepsDb[row * this.stride + first] += lossDb
    this.stepsDb[row * this.stride + last + 1] -= lossDb
  }

  /** False if the wall casts none. */
  private selectWallShadow({ ends, bottomM, topM }: WallTable, wall: number): boolean {
    const { raster, source, dz } = this
    const start = entersAt(source[2], dz, bottomM, topM[wall])
    const end = leavesAt(source[2], dz, bottomM, topM[wall])
    const px = ends[4 * wall] - source[0]
    const py = ends[4 * wall + 1] - source[1]
    const qx = ends[4 * wall + 2] - source[0]
    const qy = ends[4 * wall + 3] - source[1]
    const alongX = ends[4 * wall + 2] - ends[4 * wall]
    const alongY = ends[4 * wall + 3] - ends[4 * wall + 1]
    const turn = px * alongY - py * alongX
    if (turn === 0 || start > end || end <= 0) return false

    if (turn > 0) raster.everywhere().keepBetween(px, py, qx, qy)
    else raster.everywhere().keepBetween(qx, qy, px, py)
    // The rays that meet the wall at a share t of their length end on the wall scaled by 1 / t.
    const sign = Math.sign(turn)
    raster.keep(sign * alongY, -sign * alongX, Math.abs(turn) / end)
    if (start > 0) raster.keep(-sign * alongY, sign * alongX, -Math.abs(turn) / start)
    // These only spare the empty rows between the source and the wall.
    if (py > 0 && qy > 0) raster.keep(0, 1, Math.min(py, qy) / end)
    if (py < 0 && qy < 0) raster.keep(0, -1, -Math.max(py, qy) / end)
    return true
  }

  /** The shadow of the area's bounding box. */
  private selectPrismShadow({ bounds }: Prism): void {
    const [x, y] = this.source
    const nearX = Math.max(bounds.left, Math.min(bounds.right, x)) - x
    const nearY = Math.max(bounds.top, Math.min(bounds.bottom, y)) - y
    this.raster.everywhere()
    if (Math.hypot(nearX, nearY) < 1e-3) return
    const slope = ([dx, dy]: Point): number => (nearX * dy - nearY * dx) / (nearX * dx + nearY * dy)
    const corners = cornersOf(bounds).map((corner) => minus(corner, [x, y]))
    corners.sort((a, b) => slope(a) - slope(b))
    this.raster.keepBetween(...corners[0], ...corners[3]).keep(nearX, nearY, nearX * nearX + nearY * nearY)
  }
}
