import type { Position } from '../../../geometry/point'
import { Fan } from '../fan'
import type { Prism } from '../floor-geometry'
import { prismLossDb } from '../prism'
import type { WallTable } from '../walls'

/** Walls this close to either end of a leg are not crossed by it. It has to exceed the joints' jitter. */
const CLEARANCE_M = 2e-4

/** What the level legs from one point cross. */
export class View {
  private readonly start: Position
  private readonly fan: Fan

  constructor(
    walls: WallTable,
    private readonly prisms: readonly Prism[],
    x: number,
    y: number,
  ) {
    this.start = [x, y, walls.bottomM]
    this.fan = new Fan(walls, this.start, CLEARANCE_M)
  }

  /** The loss of the walls and areas on the leg by (dx, dy). It may stop counting once over `budgetDb`. */
  lossDb(dx: number, dy: number, budgetDb = Infinity): number {
    const lengthM = Math.sqrt(dx * dx + dy * dy)
    if (lengthM <= CLEARANCE_M) return 0
    const share = 1 - CLEARANCE_M / lengthM
    let lossDb = this.fan.lossDb(share * dx, share * dy, 0, lengthM, budgetDb)
    for (let i = 0; i < this.prisms.length && lossDb <= budgetDb; i++) {
      lossDb += prismLossDb(this.prisms[i], this.start, dx, dy, 0)
    }
    return lossDb
  }

  /** A lower bound for all legs that end in the circle. */
  leastLossDb(dx: number, dy: number, radiusM: number): number {
    return this.fan.coverDb(dx, dy, radiusM + CLEARANCE_M)
  }
}
