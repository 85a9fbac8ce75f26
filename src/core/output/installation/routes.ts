/** Cable routes on one floor: at right angles along its own axes, and indoors where that can be done. */
import { type Bounds, boundsContain, boundsOf, padded } from '../../geometry/bounds'
import { cellAt, cellCentre, type Grid, gridOver } from '../../geometry/grid'
import { distance, plus, type Point, toMillimetre } from '../../geometry/point'
import { polygonContains } from '../../geometry/polygon'
import { findInterior } from '../../planning/spots/interior'
import { centreOf } from '../../planning/spots/raster'
import { demandPoints } from '../../project/demand'
import { wallCounter, type WallCounter } from '../../project/naming/crossings'
import { ROOM_WALL_M } from '../../project/rooms/index'
import type { Floor } from '../../project/schema/index'
import { Axes } from './axes'
import { type Detours, detoursFrom } from './detour'

const CELL_M = 0.5
const MAX_CELLS = 60_000
/** A place on an outer wall may fall in a cell outdoors, so this many steps there do not count. */
const STEPS_IN_WALL = 2
/** A place this near the indoors is on the building, and its cable comes from inside. */
const FACADE_M = 2
/** A leg shorter than this is only the rounding of its ends. */
const LEAST_LEG_M = 0.005

const routers = new WeakMap<Floor['walls'], { readonly floor: Floor; readonly router: Router }>()

/** Finding the indoors is slow, so a router is kept for as long as the building stays the same. */
export function routerOn(floor: Floor): Router {
  const kept = routers.get(floor.walls)
  const premises = ['density', 'terminals', 'openings'] as const
  if (kept && premises.every((key) => kept.floor[key] === floor[key])) return kept.router
  const router = new Router(floor)
  routers.set(floor.walls, { floor, router })
  return router
}

/** Within this class, points and the grid are on the building's axes, except for those of `route`. */
class Router {
  private readonly axes: Axes
  private readonly wallsBetween: WallCounter
  private readonly bounds: Bounds
  private readonly grid: Grid
  private readonly indoors: Uint8Array
  private searched?: { readonly start: number; readonly detours: Detours }

  constructor(floor: Floor) {
    const axes = (this.axes = new Axes(floor.walls))
    const walls = floor.walls
      .filter(({ heightM = Infinity }) => heightM >= ROOM_WALL_M)
      .map(({ from, to }) => ({ from: axes.fromPlan(from), to: axes.fromPlan(to) }))
    this.wallsBetween = wallCounter(walls)

    const extent = boundsOf(walls.flatMap(({ from, to }) => [from, to])) ?? {
      left: 0,
      top: 0,
      right: 0,
      bottom: 0,
    }
    const [widthM, depthM] = [extent.right - extent.left, extent.bottom - extent.top]
    const cellM = Math.max(CELL_M, Math.sqrt((widthM * depthM) / MAX_CELLS), (widthM + depthM) / 2000)
    this.bounds = padded(extent, FACADE_M)
    this.grid = gridOver(padded(extent, 2 * FACADE_M + cellM), cellM)

    const interior = findInterior(
      walls,
      demandPoints(floor).map(({ at }) => axes.fromPlan(at)),
    )
    const voids = (floor.openings ?? []).map(({ polygon }) => polygon.map((corner) => axes.fromPlan(corner)))
    this.indoors = new Uint8Array(this.grid.columns * this.grid.rows).map((_, cell) => {
      const at = centreOf(this.grid, cell)
      return interior?.isIndoors(at) && !voids.some((polygon) => polygonContains(polygon, at)) ? 1 : 0
    })
  }

  /** Of the two routes with one bend, the one indoors through fewer walls; if neither is indoors, a way round. */
  route(from: Point, to: Point): Point[] {
    const [a, b] = [this.axes.fromPlan(from), this.axes.fromPlan(to)]
    const bends: Point[] = [
      [b[0], a[1]],
      [a[0], b[1]],
    ]
    const wallsVia = (bend: Point): number => this.wallsBetween(a, bend) + this.wallsBetween(bend, b)
    bends.sort((one, other) => wallsVia(one) - wallsVia(other))
    const direct =
      this.isInBuilding(a) && this.isInBuilding(b)
        ? bends.find((bend) => this.stepsOutdoors(a, bend) + this.stepsOutdoors(bend, b) <= STEPS_IN_WALL)
        : bends[0]
    const corners = (direct ? [direct] : this.detour(a, b))
      .filter((corner) => distance(corner, a) > LEAST_LEG_M && distance(corner, b) > LEAST_LEG_M)
      .map((corner) => toMillimetre(this.axes.toPlan(corner)))
    return [from, ...corners, to]
  }

  private cellUnder(at: Point): number {
    const [column, row] = cellAt(this.grid, at)
    return row * this.grid.columns + column
  }

  private isInBuilding(at: Point): boolean {
    const steps = [-1, -0.5, 0, 0.5, 1].map((share) => share * FACADE_M)
    return (
      boundsContain(this.bounds, at) &&
      steps.some((du) => steps.some((dv) => this.indoors[this.cellUnder(plus(at, [du, dv]))]))
    )
  }

  /** Along a row or a column. */
  private stepsOutdoors(from: Point, to: Point): number {
    const [first, last] = [this.cellUnder(from), this.cellUnder(to)].sort((a, b) => a - b)
    const stride = last - first < this.grid.columns ? 1 : this.grid.columns
    let steps = 0
    for (let cell = first; cell <= last; cell += stride) steps += 1 - this.indoors[cell]
    return steps
  }

  /** The corners of the way round. Its first and last legs are moved off the cells' centres to meet its ends. */
  private detour(from: Point, to: Point): Point[] {
    const start = this.cellUnder(from)
    if (this.searched?.start !== start)
      this.searched = { start, detours: detoursFrom(this.grid, (cell) => this.indoors[cell] === 1, start) }
    const bends = this.searched.detours(this.cellUnder(to)).map((cell) => centreOf(this.grid, cell))
    if (bends.length === 0) return [[to[0], from[1]]]

    const meeting = (end: Point, bend: Point): Point =>
      bend[0] === cellCentre(this.grid, ...cellAt(this.grid, end))[0] ? [end[0], bend[1]] : [bend[0], end[1]]
    bends[0] = meeting(from, bends[0])
    bends[bends.length - 1] = meeting(to, bends[bends.length - 1])
    return bends
  }
}
