/** How a building may differ from its drawing, and what that does to one link. See docs/models/as-built.md. */
import type { Project } from '../../project/schema/index'
import { DEFAULT_SIGMA_DB, probabilityOfMeeting, uncertaintyOf } from '../propagation/calibration/confidence'

/** An access point ends up anywhere within this distance of its spot. */
export const MOUNTING_M = 0.5
/** The distance over which shadowing stays much the same. */
export const SHADOW_M = 5
const SHADOW_DB = 4
/** Of the logarithm of a loss: once for the whole building, and once more for the walls of each path. */
const LOSS_SPREAD = 0.2
/** A link that is drawn further under the required level than this is taken to miss it. */
export const HOPELESS_DB = 3 * SHADOW_DB

export interface Doubt {
  readonly shadowDb: number
  /** The spread of the error that all the building's losses share. */
  readonly buildingSpread: number
  /** Two equally likely buildings stand for that error: one with all losses times `light`, and one times `heavy`. */
  readonly light: number
  readonly heavy: number
}

/** A calibration has measured the materials, and scales the shadowing by the error that it leaves. */
export function doubtOf(project: Project): Doubt {
  const { sigmaDb, isMeasured } = uncertaintyOf(project)
  const buildingSpread = isMeasured ? LOSS_SPREAD / 2 : LOSS_SPREAD
  const [light, heavy] = [-1, 1].map((z) => Math.exp(z * buildingSpread + LOSS_SPREAD ** 2 / 2))
  return { shadowDb: (SHADOW_DB * sigmaDb) / DEFAULT_SIGMA_DB, buildingSpread, light, heavy }
}

/** The normal distribution's upper tail, tabulated. It stops short of 0, so that a chance can be divided out again. */
const TAIL = 3.75
const STEPS_PER_SIGMA = 64
const UPPER_TAIL = Float64Array.from({ length: 2 * TAIL * STEPS_PER_SIGMA + 2 }, (_, step) =>
  probabilityOfMeeting(TAIL, step / STEPS_PER_SIGMA, 1),
)

/**
 * The chance that a link misses the required level. As drawn it has `marginDb` to spare and loses `wallsDb` to all
 * but distance, and the building's losses are `factor` times the drawing's.
 */
export function missChance(marginDb: number, wallsDb: number, factor: number, shadowDb: number): number {
  if (marginDb < -HOPELESS_DB) return 1
  const builtDb = factor * wallsDb
  const z = (marginDb + wallsDb - builtDb) / Math.sqrt(shadowDb ** 2 + (LOSS_SPREAD * builtDb) ** 2)
  const at = (Math.min(TAIL, Math.max(-TAIL, z)) + TAIL) * STEPS_PER_SIGMA
  const step = Math.floor(at)
  return UPPER_TAIL[step] + (at - step) * (UPPER_TAIL[step + 1] - UPPER_TAIL[step])
}
