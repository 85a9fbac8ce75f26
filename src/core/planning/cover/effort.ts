/** How much work a covering problem gets. It follows from the problem's size, and never from the clock. */
import type { Schedule } from './anneal'
import type { CoverModel } from './model'

/** Short, so that a good cover is there to show before any proof begins. */
export const FIRST_COOLING: Schedule = { sweeps: 400, rise: 0.1, fade: 0.1 }

const SWEEPS_PER_COLUMN = 6
const MIN_SWEEPS = 2000
/** Array entries that one cooling may visit: some tens of seconds. */
const MAX_VISITS = 2e10

/** Prices that climb high suit rows that must all be met; prices near the weights suit a share. */
export function coolingsFor({ spot, weight, rowsOf }: CoverModel, filled: number): Schedule[] {
  const entries = rowsOf.index.length
  const visitsPerMove = spot.length + (entries / spot.length) * (entries / weight.length)
  const wanted = Math.max(MIN_SWEEPS, SWEEPS_PER_COLUMN * spot.length)
  const sweeps = Math.ceil(Math.min(wanted, MAX_VISITS / (filled * visitsPerMove)))
  return [
    { sweeps: sweeps / 4, rise: 0.2, fade: 0.01 },
    { sweeps: sweeps / 4, rise: 0.1, fade: 0.1 },
    { sweeps, rise: 0.01, fade: 0.1 },
  ]
}

/** Beyond either, the solver's first node takes many seconds and adds little to the linear relaxation. */
const MAX_ROWS = 800
const MAX_ENTRIES = 40_000
/** A node's time grows about as the square of the rows. */
const NODES_BY_ROWS_SQUARED = 1e8
const MAX_NODES = 5000

/** Branch-and-bound nodes; 0 if the problem is too large for the solver. */
export function nodesFor({ weight: { length: rows }, rowsOf }: CoverModel): number {
  if (rows > MAX_ROWS || rowsOf.index.length > MAX_ENTRIES) return 0
  return Math.min(MAX_NODES, Math.floor(NODES_BY_ROWS_SQUARED / rows ** 2))
}
