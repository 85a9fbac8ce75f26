import type { Grid } from '../../geometry/grid'
import type { Position } from '../../geometry/point'
import { type DiffusePath, limitedDb } from './diffuse'
import type { DistanceLoss } from './distance'
import { piercesSlab, visits } from './floor-geometry'
import type { Space } from './ray'
import { ShadowMap } from './shadow-map'
import type { WallTable } from './walls'

/** What `straightFrom` gives for every cell, in time that grows with cells plus walls times rows. */
export function straightGrid(
  { openLossDb, floors, diffuse }: Space,
  source: Position,
  grid: Grid,
  z: number,
): Float32Array {
  const map = new ShadowMap(grid, source, z - source[2])
  for (const floor of floors) {
    if (piercesSlab(floor, source[2], z)) map.addSlab(floor)
    if (!visits(floor, source[2], z)) continue
    for (let wall = 0; wall < floor.walls.count; wall++) map.addWall(floor.walls, wall)
    for (const prism of floor.prisms) map.addPrism(prism)
  }
  if (!diffuse) return summed(map, openLossDb)

  const ordinary = new OrdinaryShadows(diffuse, grid, source, map.dz)
  floors.forEach((floor, index) => {
    if (visits(floor, source[2], z)) ordinary.addWalls(diffuse.ordinary[index])
  })
  return ordinary.summedWith(map)
}

function summed(
  { raster: { dx, dy }, stepsDb, stride, dz }: ShadowMap,
  openLossDb: DistanceLoss,
): Float32Array {
  const lossDb = new Float32Array(dx.length * dy.length)
  for (let row = 0, cell = 0; row < dy.length; row++) {
    const offRowM2 = dy[row] * dy[row] + dz * dz
    let shadowDb = 0
    for (let column = 0; column < dx.length; column++) {
      shadowDb += stepsDb[row * stride + column]
      lossDb[cell++] = shadowDb + openLossDb(Math.sqrt(dx[column] * dx[column] + offRowM2))
    }
  }
  return lossDb
}

/** The shadows of the walls whose loss the diffuse path limits. */
class OrdinaryShadows {
  private readonly map: ShadowMap
  /** Per cell. No prefix sum gives a maximum, but a wall matters here only near the source, so it is marked there. */
  private readonly heaviestDb: Float32Array

  constructor(
    private readonly diffuse: DiffusePath,
    private readonly grid: Grid,
    private readonly source: Position,
    dz: number,
  ) {
    this.map = new ShadowMap(grid, source, dz)
    this.heaviestDb = new Float32Array(grid.columns * grid.rows)
  }

  addWalls(walls: WallTable): void {
    const [x, y] = this.source
    const reachM = this.diffuse.overLimitWithinM(walls.lossDb.reduce((most, db) => Math.max(most, db), 0))
    for (let wall = 0; wall < walls.count; wall++) {
      this.map.addWall(
        walls,
        wall,
        walls.mayBeWithin(wall, x, y, reachM) ? this.marker(walls.lossDb[wall]) : undefined,
      )
    }
  }

  /** Uses up this object: the result takes the place of `heaviestDb`. */
  summedWith(rest: ShadowMap): Float32Array {
    const { diffuse, heaviestDb: lossDb } = this
    const {
      raster: { dx, dy },
      stepsDb,
      stride,
      dz,
    } = this.map
    const restStepsDb = rest.stepsDb
    // The natural logarithm of the squared distance saves about the time that the second map takes.
    const { firstMetreDb } = diffuse
    const openDbPerLog = diffuse.openDbPerDecade / (2 * Math.LN10)
    for (let row = 0, cell = 0; row < dy.length; row++) {
      const offRowM2 = dy[row] * dy[row] + dz * dz
      let sumDb = 0
      let restDb = 0
      for (let column = 0; column < dx.length; column++, cell++) {
        sumDb += stepsDb[row * stride + column]
        restDb += restStepsDb[row * stride + column]
        const squareM2 = dx[column] * dx[column] + offRowM2
        const openDb = firstMetreDb + openDbPerLog * Math.log(squareM2 > 1 ? squareM2 : 1)
        lossDb[cell] = openDb + restDb + limitedDb(sumDb, lossDb[cell], diffuse.limitDb(openDb))
      }
    }
    return lossDb
  }

  /** Marks a wall's loss on its runs of cells, within the square where that loss may be over the limit. */
  private marker(lossDb: number): (row: number, first: number, last: number) => void {
    const { heaviestDb } = this
    const { cellM, columns } = this.grid
    const { dx, dy } = this.map.raster
    const reachM = this.diffuse.overLimitWithinM(lossDb)
    const left = Math.ceil((-reachM - dx[0]) / cellM)
    const right = Math.floor((reachM - dx[0]) / cellM)
    return (row, first, last) => {
      if (Math.abs(dy[row]) > reachM) return
      const end = row * columns + Math.min(last, right)
      for (let cell = row * columns + Math.max(first, left); cell <= end; cell++) {
        if (lossDb > heaviestDb[cell]) heaviestDb[cell] = lossDb
      }
    }
  }
}
