/**
 * Behind several walls, most of a signal has come another way: along corridors, through doors, off the ceiling. That
 * diffuse path sets a limit to what the walls on the straight ray can cost. See docs/models/propagation.md.
 */
import type { BandPropagation, DistanceLoss } from './distance'
import type { FloorGeometry } from './floor-geometry'
import { type Barrier, WallTable } from './walls'

/** What the diffuse path loses beyond open space, at 1 m and for each tenfold distance, in five measured buildings. */
export const DIFFUSE_DB = 5
export const DIFFUSE_DB_PER_DECADE = 12

/** Brick and concrete stay under the first. The second is a lift shaft, which leaves no way round. */
export const SHIELDS_FROM_DB = 20
const SHIELDS_FULLY_DB = 30

/** The part of a wall's loss that the diffuse path pays too. It has no jump, so that a loss can be fitted. */
export function shieldingDb(lossDb: number): number {
  const rise = SHIELDS_FULLY_DB / (SHIELDS_FULLY_DB - SHIELDS_FROM_DB)
  return Math.max(0, Math.min(lossDb, rise * (lossDb - SHIELDS_FROM_DB)))
}

/** What ordinary walls cost together. One wall alone always costs its full loss. */
export function limitedDb(sumDb: number, heaviestDb: number, limitDb: number): number {
  return sumDb <= limitDb ? sumDb : heaviestDb > limitDb ? heaviestDb : limitDb
}

/** How much less than their sum the walls of these losses cost a ray of this length. */
export function sparedDb(propagation: BandPropagation, wallsDb: readonly number[], metres: number): number {
  if (propagation.model !== 'diffuse') return 0
  const partsDb = wallsDb.map((lossDb) => lossDb - shieldingDb(lossDb))
  const sumDb = partsDb.reduce((sum, partDb) => sum + partDb, 0)
  const limitDb =
    (propagation.fittedDiffuseDb ?? DIFFUSE_DB) + DIFFUSE_DB_PER_DECADE * Math.log10(Math.max(1, metres))
  return sumDb - limitedDb(sumDb, Math.max(0, ...partsDb), limitDb)
}

/** A building as the diffuse path divides it. */
export class DiffusePath {
  /** With only the shielding part of each wall. Both paths pay for all that is in these. */
  readonly floors: readonly FloorGeometry[]
  /** Per floor, the rest of each wall, which is never over `SHIELDS_FROM_DB`. */
  readonly ordinary: readonly WallTable[]
  private readonly nearestDb: number
  /** The loss over open space is a straight line against the logarithm of distance. */
  readonly firstMetreDb: number
  readonly openDbPerDecade: number
  private readonly rise: number

  constructor(floors: readonly FloorGeometry[], propagation: BandPropagation, openLossDb: DistanceLoss) {
    this.floors = floors.map((floor) => ({ ...floor, walls: partsOf(floor, shieldingDb) }))
    this.ordinary = floors.map((floor) => partsOf(floor, (lossDb) => lossDb - shieldingDb(lossDb)))
    this.nearestDb = propagation.fittedDiffuseDb ?? DIFFUSE_DB
    this.firstMetreDb = openLossDb(1)
    this.openDbPerDecade = openLossDb(10) - this.firstMetreDb
    this.rise = DIFFUSE_DB_PER_DECADE / this.openDbPerDecade
  }

  /** The limit on a ray that loses `openDb` to distance. Both rise with its logarithm, so none is taken here. */
  limitDb(openDb: number): number {
    return this.nearestDb + this.rise * (openDb - this.firstMetreDb)
  }

  /** How far from the source a wall of this loss is over the limit by itself. */
  overLimitWithinM(lossDb: number): number {
    return lossDb > this.nearestDb ? 10 ** ((lossDb - this.nearestDb) / DIFFUSE_DB_PER_DECADE) : 0
  }
}

function partsOf({ barriers, bottomM }: FloorGeometry, partDb: (lossDb: number) => number): WallTable {
  const parts: Barrier[] = []
  for (const barrier of barriers) {
    const lossDb = partDb(barrier.lossDb)
    if (lossDb > 0) parts.push(lossDb === barrier.lossDb ? barrier : { ...barrier, lossDb })
  }
  return new WallTable(parts, bottomM)
}
