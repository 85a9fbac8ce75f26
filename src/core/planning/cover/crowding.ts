/** How many clients are too many for their radios, if every access point has its most power and each client joins the strongest. */
import { isAsked } from '../../prediction/capacity/criteria'
import { BANDS, type Radio } from '../../project/schema/index'
import { CONTENTION_DBM } from '../../wifi/channels'
import { hasBand } from '../../wifi/clients'
import type { PlanningProblem } from '../planner'

const NONE = -1
const TOLERANCE = 1e-7

/** The radios that each group could join. The columns are `Site.free`, and after them the fixed access points. */
export interface Catchments {
  readonly free: number
  /** Per group: the share of a radio that it fills, and which of an access point's radios that is. */
  readonly fills: readonly number[]
  readonly band: readonly number[]
  /** Per group: its columns, the strongest first. */
  readonly columnsOf: readonly Int32Array[]
  /** Per column: its groups, and its place in each one's list. */
  readonly groupsOf: readonly { readonly group: number; readonly rank: number }[][]
  /** Turns shares of a radio back into clients. */
  readonly limit: number
  /** What stays too many even with every column filled. */
  readonly conceded: number
}

/** Null unless clients per radio are limited. */
export function catchmentsOf({ site, choicesAt }: PlanningProblem): Catchments | null {
  const { demand, scopes, free, fixedAps } = site
  const limits = scopes.map(
    ({ requirements }) =>
      (isAsked(requirements, 'clientsPerRadio') ? requirements.maxClientsPerRadio : undefined) ?? Infinity,
  )
  if (limits.every((limit) => limit === Infinity)) return null
  const columns = [
    ...free.map((spot) => ({ spot, radios: choicesAt(spot).map(strongest) })),
    ...fixedAps.map(({ spot, radios }) => ({
      spot,
      radios: choicesAt(spot).length > 0 ? choicesAt(spot).map(strongest) : radios,
    })),
  ]
  const inUse = BANDS.filter((band) =>
    columns.some(({ radios }) => radios.some((radio) => radio.band === band)),
  )
  const bandOf = Array.from(demand.bands, (mask) => inUse.findLast((band) => hasBand(mask, band)))
  const heard = Array.from(demand.count, (): { column: number; dbm: number }[] => [])
  columns.forEach(({ spot, radios }, column) => {
    for (const { band, txPowerDbm } of radios) {
      const { start, target, lossDb } = site.links(band).toDemand
      for (let link = start[spot]; link < start[spot + 1]; link++) {
        const [group, dbm] = [target[link], txPowerDbm - lossDb[link]]
        if (bandOf[group] === band && demand.count[group] > 0 && dbm >= CONTENTION_DBM)
          heard[group].push({ column, dbm })
      }
    }
  })
  const columnsOf = heard.map((own) =>
    Int32Array.from(
      own.sort((a, b) => b.dbm - a.dbm),
      ({ column }) => column,
    ),
  )
  const groupsOf = columns.map((): { group: number; rank: number }[] => [])
  columnsOf.forEach((own, group) => own.forEach((column, rank) => groupsOf[column].push({ group, rank })))
  const catchments = {
    free: free.length,
    fills: Array.from(demand.count, (count, group) =>
      heard[group].length > 0 ? count / limits[demand.scope[group]] : 0,
    ),
    band: bandOf.map((band) => (band ? BANDS.indexOf(band) : 0)),
    columnsOf,
    groupsOf,
    limit: Math.min(...limits),
    conceded: 0,
  }
  return { ...catchments, conceded: new Crowding(catchments, [...free.keys()]).excess() }
}

const strongest = (radios: readonly Radio[]): Radio =>
  radios.reduce((a, b) => (b.txPowerDbm > a.txPowerDbm ? b : a))

export class Crowding {
  private readonly isFilled: Uint8Array
  /** Per group: the place in its list of the column that it is on. */
  private readonly rank: Int32Array
  /** Per column and band. */
  private readonly filled: Float64Array
  /** In radios' worth: what is beyond the limits, and the groups with no radio at all. */
  private beyond: number

  constructor(
    private readonly catchments: Catchments,
    columns: readonly number[],
  ) {
    const { free, fills, groupsOf } = catchments
    this.isFilled = new Uint8Array(groupsOf.length)
    this.rank = new Int32Array(fills.length).fill(NONE)
    this.filled = new Float64Array(groupsOf.length * BANDS.length)
    this.beyond = fills.reduce((sum, own) => sum + own, 0)
    for (let fixed = free; fixed < groupsOf.length; fixed++) this.fill(fixed)
    for (const column of columns) this.fill(column)
  }

  /** In clients. */
  excess(): number {
    const clients = this.beyond * this.catchments.limit - this.catchments.conceded
    return clients > TOLERANCE ? clients : 0
  }

  fill(column: number): void {
    this.isFilled[column] = 1
    for (const { group, rank } of this.catchments.groupsOf[column]) {
      if (this.rank[group] === NONE || rank < this.rank[group]) this.seat(group, rank)
    }
  }

  empty(column: number): void {
    this.isFilled[column] = 0
    for (const { group, rank } of this.catchments.groupsOf[column]) {
      if (rank !== this.rank[group]) continue
      const columns = this.catchments.columnsOf[group]
      let next = rank + 1
      while (next < columns.length && !this.isFilled[columns[next]]) next++
      this.seat(group, next < columns.length ? next : NONE)
    }
  }

  private seat(group: number, rank: number): void {
    this.load(group, -1)
    this.rank[group] = rank
    this.load(group, 1)
  }

  private load(group: number, sign: number): void {
    const { fills, band, columnsOf } = this.catchments
    const more = sign * fills[group]
    if (this.rank[group] === NONE) return void (this.beyond += more)
    const radio = columnsOf[group][this.rank[group]] * BANDS.length + band[group]
    const before = this.filled[radio]
    this.filled[radio] += more
    this.beyond += Math.max(1, before + more) - Math.max(1, before)
  }
}
