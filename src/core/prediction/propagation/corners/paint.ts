import { cellCentre, type Grid } from '../../../geometry/grid'
import type { Bend, Tariff } from './bend'
import { wrapped } from './joint'
import type { BendSearch } from './search'
import type { View } from './view'

/** Cells along a tile's side. */
const TILE_CELLS = 6

/** A block of cells that one bound can rule a bend out of. */
interface Tile {
  readonly firstColumn: number
  readonly lastColumn: number
  readonly firstRow: number
  readonly lastRow: number
  /** A circle that holds the cells' centres. */
  readonly x: number
  readonly y: number
  readonly radiusM: number
  /** The greatest loss of any of its cells so far. */
  worstDb: number
}

/** Lowers each cell of a map, `dz` above the source, to the loss of its best bent path. */
export function paintBends(search: BendSearch, grid: Grid, dz: number, lossDb: Float32Array): void {
  const worstDb = lossDb.reduce((worst, cellDb) => Math.max(worst, cellDb), 0)
  search.explore(worstDb)
  const useful = search.bends
    .map((bends) => bends.filter((bend) => bend.widestTurn >= 0 && bend.lossDb < worstDb))
    .filter((bends) => bends.length > 0)
  // Strong paths go first, so that the weak ones are ruled out by their bounds.
  const leastDb = (bends: Bend[]): number => Math.min(...bends.map((bend) => bend.lossDb))
  useful.sort((a, b) => leastDb(a) - leastDb(b))
  const painter = new Painter(grid, dz, lossDb, search.tariff)
  for (const bends of useful) painter.paint(bends, search.layout.viewFrom(bends[0].joint.x, bends[0].joint.y))
}

class Painter {
  private readonly tiles: Tile[] = []

  constructor(
    private readonly grid: Grid,
    private readonly dz: number,
    private readonly lossDb: Float32Array,
    private readonly tariff: Tariff,
  ) {
    for (let firstRow = 0; firstRow < grid.rows; firstRow += TILE_CELLS) {
      const lastRow = Math.min(firstRow + TILE_CELLS, grid.rows) - 1
      for (let firstColumn = 0; firstColumn < grid.columns; firstColumn += TILE_CELLS) {
        const lastColumn = Math.min(firstColumn + TILE_CELLS, grid.columns) - 1
        const [x, y] = cellCentre(grid, (firstColumn + lastColumn) / 2, (firstRow + lastRow) / 2)
        const radiusM = (grid.cellM * Math.hypot(lastColumn - firstColumn, lastRow - firstRow)) / 2
        this.tiles.push({ firstColumn, lastColumn, firstRow, lastRow, x, y, radiusM, worstDb: Infinity })
      }
    }
  }

  /** The bends are those of one joint. */
  paint(bends: readonly Bend[], view: View): void {
    const { tariff, dz } = this
    const { x, y } = bends[0].joint
    const leastDb = Math.min(...bends.map((bend) => bend.lossDb))
    for (const tile of this.tiles) {
      if (leastDb >= tile.worstDb) continue
      const dx = tile.x - x
      const dy = tile.y - y
      const centreM = Math.sqrt(dx * dx + dy * dy)
      const nearestM = Math.max(0, centreM - tile.radiusM)
      const angle = Math.atan2(dy, dx)
      // The tangent of the half-angle that the tile fills, which is a little more than the angle.
      const spread = nearestM > 0 ? tile.radiusM / Math.sqrt(nearestM * (centreM + tile.radiusM)) : Infinity
      let coverDb: number | undefined
      for (const bend of bends) {
        const turn = bend.turnTo(angle)
        const half = bend.widestTurn / 2
        if (Math.abs(wrapped(turn - half)) > half + spread) continue
        const planM = bend.lengthM + nearestM
        const boundDb =
          bend.paidAfterDb(Math.max(0, turn - spread), tariff) +
          tariff.openLossDb(Math.sqrt(planM * planM + dz * dz))
        if (boundDb >= tile.worstDb) continue
        coverDb ??= view.leastLossDb(dx, dy, tile.radiusM)
        if (boundDb + coverDb < tile.worstDb) this.paintTile(tile, bend, view, boundDb, coverDb)
      }
    }
  }

  /**
   * `boundDb` is the least that the bend loses to the tile before its last leg's walls; `coverDb`, the least
   * that those walls add.
   */
  private paintTile(tile: Tile, bend: Bend, view: View, boundDb: number, coverDb: number): void {
    const { lossDb, tariff, dz } = this
    const { origin, cellM, columns } = this.grid
    let worstDb = 0
    for (let row = tile.firstRow; row <= tile.lastRow; row++) {
      const dy = origin[1] + (row + 0.5) * cellM - bend.joint.y
      for (let column = tile.firstColumn; column <= tile.lastColumn; column++) {
        const cell = row * columns + column
        const dx = origin[0] + (column + 0.5) * cellM - bend.joint.x
        const budgetDb = lossDb[cell] - boundDb
        const legDb = budgetDb > coverDb ? view.lossDb(dx, dy, budgetDb) : Infinity
        if (legDb < budgetDb) {
          lossDb[cell] = Math.min(lossDb[cell], legDb + bend.lossToDb(dx, dy, dz, tariff))
        }
        if (lossDb[cell] > worstDb) worstDb = lossDb[cell]
      }
    }
    tile.worstDb = worstDb
  }
}
