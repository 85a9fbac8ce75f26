import type { Plan, Site } from '../site/site'
import type { Association } from './association'

/** What one more client would meet at some place. Maps are drawn from this. */
export interface Reception {
  readonly sinrDb: number
  readonly rateMbps: number
  readonly mbps: number
}

/** `levelsDbm` holds every transmitter's level at the place, and `serving` is the one that it would join. */
export type Probe = (serving: number, levelsDbm: Float32Array) => Reception

/** What a plan gives the clients. */
export interface Service {
  readonly association: Association
  /** Per group: what each of its clients gets. */
  readonly mbps: Float64Array
  probe(): Probe
}

export type Scorer = (plan: Plan) => Service

export interface CapacityModel {
  readonly id: string
  readonly name: string
  readonly summary: string
  /** Whether channels that share no frequency are, to this model, wholly independent. */
  readonly isolatesChannels: boolean
  /** Does the work that all plans on a site share. */
  prepare(site: Site): Scorer
}
