import type { Prism } from '../floor-geometry'
import { type Barrier, WallTable } from '../walls'
import { slotOf, woundToSlotsDb } from './ceilings'
import { Joint, type Sense, type Spoke } from './joint'
import { View } from './view'
import { weld } from './weld'

/** A leg reaches only this many joints, the nearest, so memory grows linearly on a huge floor. */
export const MAX_NEIGHBOURS = 1000

/** The most losses to remember between points and joints: 32 MB. */
const MAX_REMEMBERED = 4_000_000

/** The legs from one joint to the joints where a path could bend next, in the order of their angles. */
export interface Legs {
  readonly angle: Float64Array
  readonly lengthM: Float64Array
  readonly lossDb: Float64Array
  /** Of the ceiling at the leg's far end. */
  readonly slot: Int32Array
  readonly to: Int32Array
  /** The way that a path turns at the leg's far end. */
  readonly sense: Int8Array
}

/** A floor in plan, as bent paths see it. What it works out is kept, since every source can use it. */
export class Layout {
  readonly joints: readonly Joint[]
  readonly slotsWoundDb: Float64Array
  private readonly walls: WallTable
  private readonly prisms: readonly Prism[]
  private readonly legs: (Legs | undefined)[]
  private readonly sights = new Map<string, Float64Array>()

  constructor(
    barriers: readonly Barrier[],
    prisms: readonly Prism[],
    private readonly maxNeighbours = MAX_NEIGHBOURS,
  ) {
    const { joints, spans } = weld(barriers)
    const spokes = joints.map((): Spoke[] => [])
    const addSpoke = (from: number, to: number, lossDb: number): void => {
      const angle = Math.atan2(joints[to][1] - joints[from][1], joints[to][0] - joints[from][0])
      spokes[from].push({ angle, lossDb, to })
    }
    for (const { from, to, lossDb } of spans) {
      addSpoke(from, to, lossDb)
      addSpoke(to, from, lossDb)
    }
    this.joints = joints.map(([x, y], index) => new Joint(index, x, y, spokes[index]))
    this.slotsWoundDb = woundToSlotsDb(this.joints)
    this.legs = joints.map(() => undefined)
    this.walls = new WallTable(
      spans.map(({ from, to, lossDb }) => ({ from: joints[from], to: joints[to], lossDb, topM: Infinity })),
      0,
    )
    this.prisms = prisms.map((prism) => ({ ...prism, bottomM: 0, topM: Infinity }))
  }

  viewFrom(x: number, y: number): View {
    return new View(this.walls, this.prisms, x, y)
  }

  /** The loss on the leg between a point and each joint. Targets recur from source to source. */
  sightFrom(x: number, y: number): Float64Array {
    const key = `${x} ${y}`
    const known = this.sights.get(key)
    if (known) return known
    const view = this.viewFrom(x, y)
    const sight = new Float64Array(this.joints.length)
    this.joints.forEach((joint, index) => (sight[index] = view.lossDb(joint.x - x, joint.y - y)))
    if (this.sights.size * sight.length > MAX_REMEMBERED) this.sights.clear()
    this.sights.set(key, sight)
    return sight
  }

  legsFrom(joint: Joint): Legs {
    return (this.legs[joint.index] ??= this.findLegs(joint))
  }

  private findLegs(start: Joint): Legs {
    const { x, y } = start
    const view = this.viewFrom(x, y)
    const lengthsM = new Float64Array(
      this.joints.map((end) => Math.sqrt((end.x - x) ** 2 + (end.y - y) ** 2)),
    )
    const reachM = lengthsM.length > this.maxNeighbours ? lengthsM.toSorted()[this.maxNeighbours] : Infinity
    const legs: { angle: number; lossDb: number; to: number; sense: Sense }[] = []
    this.joints.forEach((end, to) => {
      if (end === start || lengthsM[to] > reachM) return
      const angle = Math.atan2(end.y - y, end.x - x)
      for (const sense of [1, -1] as const) {
        if (end.widestTurn(angle + Math.PI, sense) < 0) continue
        legs.push({ angle, lossDb: view.lossDb(end.x - x, end.y - y), to, sense })
      }
    })
    legs.sort((a, b) => a.angle - b.angle)
    return {
      angle: new Float64Array(legs.map(({ angle }) => angle)),
      lengthM: new Float64Array(legs.map(({ to }) => lengthsM[to])),
      lossDb: new Float64Array(legs.map(({ lossDb }) => lossDb)),
      slot: new Int32Array(legs.map(({ to, angle }) => slotOf(to, angle + Math.PI))),
      to: new Int32Array(legs.map(({ to }) => to)),
      sense: new Int8Array(legs.map(({ sense }) => sense)),
    }
  }
}
