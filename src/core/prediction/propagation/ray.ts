import type { Position } from '../../geometry/point'
import type { DistanceLoss } from './distance'
import { Fan } from './fan'
import { piercesSlab, slabLossAtDb, type FloorGeometry, visits } from './floor-geometry'
import { prismLossDb } from './prism'
import { leavesAt } from './walls'

/** Path loss to a target in dB. Where it exceeds `budgetDb`, any value above that may be returned. */
export type LossTo = (target: Position, budgetDb?: number) => number

/** Added to a budget that is passed on, so that rounding cannot pass off a sum cut short as one within it. */
export const BUDGET_MARGIN_DB = 1e-9

/** What all rays from one height to another have in common. */
interface Climb {
  readonly toZ: number
  readonly solidSlabsDb: number
  readonly holedSlabs: readonly FloorGeometry[]
  /** The floors on the way, each with the share of the ray at which it is left. */
  readonly stages: readonly { readonly index: number; readonly end: number }[]
}

/** The straight ray. Its cheap terms come first, so a ray that they put over budget never meets a wall. */
export function straightFrom(
  floors: readonly FloorGeometry[],
  openLossDb: DistanceLoss,
  source: Position,
): LossTo {
  const [x, y, z] = source
  const fans = floors.map((): Fan | null => null)
  const nearestDb = openLossDb(0)
  let climb = climbBetween(floors, z, z)
  return (target, budgetDb = Infinity) => {
    // Targets tend to come floor by floor.
    if (target[2] !== climb.toZ) climb = climbBetween(floors, z, target[2])
    const { solidSlabsDb, holedSlabs, stages } = climb
    if (solidSlabsDb + nearestDb > budgetDb) return solidSlabsDb + nearestDb

    const dx = target[0] - x
    const dy = target[1] - y
    const dz = target[2] - z
    let lossDb = solidSlabsDb + openLossDb(Math.sqrt(dx * dx + dy * dy + dz * dz))
    for (const floor of holedSlabs) {
      const t = (floor.bottomM - z) / dz
      lossDb += slabLossAtDb(floor, x + t * dx, y + t * dy)
    }
    for (let stage = 0; stage < stages.length && lossDb <= budgetDb; stage++) {
      const { index, end } = stages[stage]
      const { walls, prisms } = floors[index]
      const fan = (fans[index] ??= new Fan(walls, source))
      lossDb += fan.lossDb(
        dx,
        dy,
        dz,
        end * Math.sqrt(dx * dx + dy * dy),
        budgetDb - lossDb + BUDGET_MARGIN_DB,
      )
      for (const prism of prisms) lossDb += prismLossDb(prism, source, dx, dy, dz)
    }
    return lossDb
  }
}

function climbBetween(floors: readonly FloorGeometry[], z: number, toZ: number): Climb {
  let solidSlabsDb = 0
  const holedSlabs: FloorGeometry[] = []
  const stages: Climb['stages'][number][] = []
  floors.forEach((floor, index) => {
    if (visits(floor, z, toZ)) stages.push({ index, end: leavesAt(z, toZ - z, floor.bottomM, floor.topM) })
    if (!piercesSlab(floor, z, toZ)) return
    if (floor.openings.length > 0) holedSlabs.push(floor)
    else solidSlabsDb += floor.slabLossDb
  })
  return { toZ, solidSlabsDb, holedSlabs, stages }
}
