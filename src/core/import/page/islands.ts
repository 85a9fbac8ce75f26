import { distance } from '../../geometry/point'
import { UnionFind } from '../../util/union-find'
import { segmentsOf } from './traces'
import type { Size, Trace } from './vector-page'

/**
 * A grid over a page that tells which lines touch. Unlike a search among the lines, it takes no longer where
 * thousands lie in one place.
 */
export class InkMap {
  readonly #cell: number
  readonly #columns: number
  /** The number of the last trace through each cell. Those of earlier drawings count as blank. */
  readonly #owners: Int32Array
  #count = 0

  constructor({ width, height }: Size, cell: number) {
    this.#cell = cell
    this.#columns = Math.ceil(width / cell) + 3
    this.#owners = new Int32Array(this.#columns * (Math.ceil(height / cell) + 3))
  }

  /** Wipes the map, draws the traces, and gives those that touch each other as one island. */
  draw<T extends Trace>(traces: readonly T[]): T[][] {
    const [owners, columns, unions] = [this.#owners, this.#columns, new UnionFind(traces.length)]
    const earlier = this.#count
    const touch = (index: number, cell: number): void => {
      if (owners[cell] > earlier) unions.join(index, owners[cell] - earlier - 1)
    }
    for (const [index, trace] of traces.entries()) {
      this.#count++
      for (const { from, to } of segmentsOf(trace)) {
        const steps = Math.ceil(distance(from, to) / this.#cell)
        const [dx, dy] = [(to[0] - from[0]) / steps || 0, (to[1] - from[1]) / steps || 0]
        for (let step = 0; step <= steps; step++) {
          const cell = this.#cellAt(from[0] + step * dx, from[1] + step * dy)
          touch(index, cell)
          owners[cell] = this.#count
        }
      }
    }
    for (const [index, { points }] of traces.entries()) {
      for (const [x, y] of points) {
        const cell = this.#cellAt(x, y)
        for (const row of [cell - columns, cell, cell + columns])
          for (let i = -1; i <= 1; i++) touch(index, row + i)
      }
    }
    return unions.sets(traces)
  }

  #cellAt(x: number, y: number): number {
    return Math.floor(y / this.#cell + 1) * this.#columns + Math.floor(x / this.#cell + 1)
  }
}
