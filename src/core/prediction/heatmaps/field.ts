import type { Grid } from '../../geometry/grid'
import type { Band, Floor } from '../../project/schema/index'
import { clashDbm } from '../../wifi/carrier-sense'
import {
  type Association,
  chooseBands,
  servesOn,
  type Strongest,
  type Transmitter,
  UNSERVED,
} from '../capacity/association'
import type { Probe } from '../capacity/model'
import type { Site } from '../site/site'
import type { RssiGrids } from './levels'

export interface FieldInputs {
  readonly site: Site
  readonly floor: Floor
  readonly grid: Grid
  readonly transmitters: readonly Transmitter[]
  /** Only those of the bands that are mapped. */
  readonly levels: RssiGrids
  /** Called only for the layers that need a capacity model. */
  readonly probe: () => Probe
}

interface Signals {
  readonly signalDbm: Float32Array
  readonly secondDbm: Float32Array
}

interface Receptions {
  readonly sinrDb: Float32Array
  readonly rateMbps: Float32Array
  readonly mbps: Float32Array
}

/** What a client would meet in each cell of a grid. Each part is worked out when it is first asked for. */
export class Field {
  readonly size: number
  private readonly known: { signals?: Signals; association?: Association; receptions?: Receptions } = {}

  constructor(readonly inputs: FieldInputs) {
    this.size = inputs.grid.columns * inputs.grid.rows
  }

  /** The two strongest access points. */
  get signals(): Signals {
    return (this.known.signals ??= this.findSignals())
  }

  get association(): Association {
    return (this.known.association ??= chooseBands(
      new Uint8Array(this.size),
      this.inputs.transmitters,
      (band) => this.strongestOn(band),
    ))
  }

  /** Where nobody serves, the SINR is −Infinity and the rest is 0. */
  get receptions(): Receptions {
    return (this.known.receptions ??= this.findReceptions())
  }

  /** How many other radios, neighbours' too, are heard on the serving radio's channel. NaN where unserved. */
  overlaps(): Float32Array {
    const { site, transmitters, levels } = this.inputs
    const { serving } = this.association
    const counts = Float32Array.from(serving, (own) => (own === UNSERVED ? NaN : 0))
    for (const [other, rssiDbm] of levels) {
      const heardFromDbm = transmitters.map(({ radio }, own) =>
        own === other ? Infinity : clashDbm(site.project.network, transmitters[other].radio, radio),
      )
      for (let cell = 0; cell < this.size; cell++) {
        if (serving[cell] !== UNSERVED && rssiDbm[cell] >= heardFromDbm[serving[cell]]) counts[cell]++
      }
    }
    return counts
  }

  private findSignals(): Signals {
    const signalDbm = new Float32Array(this.size).fill(-Infinity)
    const secondDbm = new Float32Array(this.size).fill(-Infinity)
    const strongestSpot = new Int32Array(this.size).fill(-1)
    for (const [index, rssiDbm] of this.inputs.levels) {
      const { spot, isNeighbour } = this.inputs.transmitters[index]
      if (!isNeighbour) rankSignals(spot, rssiDbm, strongestSpot, signalDbm, secondDbm)
    }
    return { signalDbm, secondDbm }
  }

  private strongestOn(band: Band): Strongest {
    const strongest = new Int32Array(this.size).fill(UNSERVED)
    const best = new Float64Array(this.size).fill(-Infinity)
    for (const [index, rssiDbm] of this.inputs.levels) {
      if (!servesOn(band, this.inputs.transmitters[index])) continue
      for (let cell = 0; cell < best.length; cell++) {
        if (rssiDbm[cell] <= best[cell]) continue
        best[cell] = rssiDbm[cell]
        strongest[cell] = index
      }
    }
    return { strongest, rssiDbm: best }
  }

  private findReceptions(): Receptions {
    const { serving } = this.association
    const probe = this.inputs.probe()
    const [heard, grids] = [[...this.inputs.levels.keys()], [...this.inputs.levels.values()]]
    const levelsDbm = new Float32Array(this.inputs.transmitters.length).fill(-Infinity)
    const sinrDb = new Float32Array(this.size).fill(-Infinity)
    const rateMbps = new Float32Array(this.size)
    const mbps = new Float32Array(this.size)
    for (let cell = 0; cell < this.size; cell++) {
      if (serving[cell] === UNSERVED) continue
      for (let i = 0; i < heard.length; i++) levelsDbm[heard[i]] = grids[i][cell]
      const reception = probe(serving[cell], levelsDbm)
      sinrDb[cell] = reception.sinrDb
      rateMbps[cell] = reception.rateMbps
      mbps[cell] = reception.mbps
    }
    return { sinrDb, rateMbps, mbps }
  }
}

/** Enters one radio among the two strongest. Another radio of the strongest access point is no second choice. */
function rankSignals(
  spot: number,
  rssiDbm: Float32Array,
  strongestSpot: Int32Array,
  signalDbm: Float32Array,
  secondDbm: Float32Array,
): void {
  for (let cell = 0; cell < rssiDbm.length; cell++) {
    const level = rssiDbm[cell]
    if (level <= secondDbm[cell]) continue
    if (spot !== strongestSpot[cell]) secondDbm[cell] = Math.min(signalDbm[cell], level)
    if (level > signalDbm[cell]) {
      signalDbm[cell] = level
      strongestSpot[cell] = spot
    }
  }
}
