/** The cheapest ways across a grid at right angles, where each bend and each step outdoors costs extra. */
import type { Grid } from '../../geometry/grid'

/** Both in steps indoors. A cable does cross a yard, if the way round is over this many times as long. */
const OUTDOOR_STEP = 5
const BEND = 4

/** The cells at which the way to a cell bends, in order from the start. */
export type Detours = (to: number) => number[]

/** Dijkstra's search with a bucket per cost. A state is twice a cell's index, plus 1 if it is entered along y. */
export function detoursFrom(
  { columns, rows }: Grid,
  isIndoors: (cell: number) => boolean,
  start: number,
): Detours {
  const costs = new Float64Array(2 * columns * rows).fill(Infinity)
  const previous = new Int32Array(costs.length)
  const buckets: (number[] | undefined)[] = []
  function reach(state: number, cost: number, from: number): void {
    if (cost >= costs[state]) return
    costs[state] = cost
    previous[state] = from
    ;(buckets[cost] ??= []).push(state)
  }

  reach(2 * start, 0, -1)
  reach(2 * start + 1, 0, -1)
  for (let cost = 0; cost < buckets.length; cost++) {
    for (const state of buckets[cost] ?? []) {
      if (costs[state] < cost) continue
      const [cell, axis] = [state >> 1, state & 1]
      const [place, count, stride] = axis
        ? [Math.floor(cell / columns), rows, columns]
        : [cell % columns, columns, 1]
      const step = (next: number): void =>
        reach(2 * next + axis, cost + (isIndoors(next) ? 1 : OUTDOOR_STEP), state)
      if (place > 0) step(cell - stride)
      if (place < count - 1) step(cell + stride)
      reach(state ^ 1, cost + BEND, state)
    }
  }

  return (to) => {
    const bends: number[] = []
    for (
      let state = costs[2 * to] <= costs[2 * to + 1] ? 2 * to : 2 * to + 1;
      state >= 0;
      state = previous[state]
    ) {
      if (previous[state] === (state ^ 1)) bends.unshift(state >> 1)
    }
    return bends
  }
}
