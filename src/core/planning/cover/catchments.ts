/** The radios that each group of clients could join, for counting clients per radio while spots are chosen. */
import { isAsked } from '../../prediction/capacity/criteria'
import { BANDS, type Radio } from '../../project/schema/index'
import { CONTENTION_DBM } from '../../wifi/channels'
import { hasBand } from '../../wifi/clients'
import type { PlanningProblem } from '../planner'

const STEP_DB = 3
const TOLERANCE = 1e-7

/** The columns are `Site.free`, and after them the fixed access points. A radio is `column × bands + band`. */
export interface Catchments {
  readonly free: number
  /** Per group: the share of a radio that it fills, and the band that it is counted on. */
  readonly fills: readonly number[]
  readonly band: readonly number[]
  /** Per group: its columns, the strongest first. */
  readonly columnsOf: readonly Int32Array[]
  /** The same: how far each is over the least level that can be joined, times the group's clients. */
  readonly strengthOf: readonly Float32Array[]
  /** Per column: its groups, and its place in each one's list. */
  readonly groupsOf: readonly Int32Array[]
  readonly ranksOf: readonly Int32Array[]
  /** Per radio: how full it may be. That is 1, or as full as it stays with every column filled. */
  readonly room: Float64Array
  /** Turns shares of a radio back into clients. */
  readonly limit: number
}

interface Heard {
  readonly column: number
  readonly dbm: number
}

/** Null unless clients per radio are limited. */
export function catchmentsOf(problem: PlanningProblem): Catchments | null {
  const { demand, scopes, free } = problem.site
  const limits = scopes.map(
    ({ requirements }) =>
      (isAsked(requirements, 'clientsPerRadio') ? requirements.maxClientsPerRadio : undefined) ?? Infinity,
  )
  if (limits.every((limit) => limit === Infinity)) return null
  const { heard, band, spareDb } = listen(problem)
  const fills = Array.from(demand.count, (count, group) =>
    heard[group].length > 0 ? count / limits[demand.scope[group]] : 0,
  )

  // A radio that draws too many even with every spot filled can only shed them by lowering its power.
  const lowerDb = spareDb.map(() => 0)
  const levelOf = ({ column, dbm }: Heard): number => dbm - lowerDb[column]
  const room = new Float64Array(spareDb.length * BANDS.length)
  for (let isLowered = true; isLowered;) {
    room.fill(0)
    heard.forEach((own, group) => {
      if (own.length === 0) return
      const { column } = own.reduce((a, b) => (levelOf(b) > levelOf(a) ? b : a))
      room[column * BANDS.length + band[group]] += fills[group]
    })
    const crowded = [...spareDb.keys()].filter(
      (column) =>
        lowerDb[column] < spareDb[column] &&
        BANDS.some((_, on) => room[column * BANDS.length + on] > 1 + TOLERANCE),
    )
    for (const column of crowded) lowerDb[column] = Math.min(spareDb[column], lowerDb[column] + STEP_DB)
    isLowered = crowded.length > 0
  }

  const columnsOf = heard.map((own) =>
    Int32Array.from(
      own.sort((a, b) => levelOf(b) - levelOf(a)),
      ({ column }) => column,
    ),
  )
  const places = spareDb.map((): { group: number; rank: number }[] => [])
  columnsOf.forEach((own, group) => own.forEach((column, rank) => places[column].push({ group, rank })))
  return {
    free: free.length,
    fills,
    band,
    columnsOf,
    strengthOf: heard.map((own, group) =>
      Float32Array.from(own, (one) => demand.count[group] * (levelOf(one) - CONTENTION_DBM)),
    ),
    groupsOf: places.map((own) => Int32Array.from(own, ({ group }) => group)),
    ranksOf: places.map((own) => Int32Array.from(own, ({ rank }) => rank)),
    room: room.map((full) => Math.max(1, full)),
    limit: Math.min(...limits),
  }
}

/** Whether every spot filled leaves no radio with too many clients. */
export const hasRoomForAll = ({ room }: Catchments): boolean => room.every((full) => full <= 1 + TOLERANCE)

/** Each group is counted on its highest band. `spareDb` is how far each column's power may be lowered. */
function listen({ site, choicesAt }: PlanningProblem): {
  heard: Heard[][]
  band: number[]
  spareDb: number[]
} {
  const { demand, free, fixedAps, project } = site
  const columns = [...free.map((spot) => ({ spot, radios: [] })), ...fixedAps].map(({ spot, radios }) => {
    const tunable = choicesAt(spot).map(strongest)
    return { spot, radios: tunable.length > 0 ? tunable : radios, isTunable: tunable.length > 0 }
  })
  const inUse = BANDS.filter((band) =>
    columns.some(({ radios }) => radios.some((radio) => radio.band === band)),
  )
  const bandOf = Array.from(demand.bands, (mask) => inUse.findLast((band) => hasBand(mask, band)))
  const heard = Array.from(demand.count, (): Heard[] => [])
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
  const { apMinPowerDbm = Infinity } = project.network
  return {
    heard,
    band: bandOf.map((band) => (band ? BANDS.indexOf(band) : 0)),
    spareDb: columns.map(({ radios, isTunable }) =>
      isTunable ? Math.max(0, strongest(radios).txPowerDbm - apMinPowerDbm) : 0,
    ),
  }
}

const strongest = (radios: readonly Radio[]): Radio =>
  radios.reduce((a, b) => (b.txPowerDbm > a.txPowerDbm ? b : a))
