import { distance, type Point } from '../../geometry/point'
import { UnionFind } from '../../util/union-find'
import { pointAlong, segmentsOf } from './traces'
import type { Size, Trace } from './vector-page'

/**
 * A grid over a page that tells which lines touch. Unlike a search among the lines, it takes no longer where
 * thousands lie in one place.
 */
export class InkMap {
  readonly #cell: number
  readonly #columns: number
  /** The number of the last trace through each cell. Numbers up to `#earlier` count as blank. */
  readonly #owners: Int32Array
  #earlier = 0
  #count = 0

  constructor({ width, height }: Size, cell: number) {
    this.#cell = cell
    this.#columns = Math.ceil(width / cell) + 3
    this.#owners = new Int32Array(this.#columns * (Math.ceil(height / cell) + 3))
  }

  /** Wipes the map, draws the traces, and gives those that touch each other as one island. */
  draw<T extends Trace>(traces: readonly T[]): T[][] {
    const [owners, columns, unions] = [this.#owners, this.#columns, new UnionFind(traces.length)]
    const earlier = (this.#earlier = this.#count)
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

  /** The share of the traces' length that has drawn ink beside it, within `reach`. */
  flankedShare(traces: readonly Trace[], reach: number): number {
    let [flanked, total] = [0, 0]
    for (const segment of traces.flatMap(segmentsOf)) {
      const length = distance(segment.from, segment.to)
      const normal: Point = [
        (segment.from[1] - segment.to[1]) / length,
        (segment.to[0] - segment.from[0]) / length,
      ]
      for (const share of [0.2, 0.4, 0.6, 0.8]) {
        total += length
        if (this.#isFlanked(pointAlong(segment, share), normal, reach)) flanked += length
      }
    }
    return flanked / (total || 1)
  }

  #isFlanked([x, y]: Point, [dx, dy]: Point, reach: number): boolean {
    for (let away = 1.5 * this.#cell; away <= reach; away += this.#cell / 2) {
      if (this.#owners[this.#cellAt(x + away * dx, y + away * dy)] > this.#earlier) return true
      if (this.#owners[this.#cellAt(x - away * dx, y - away * dy)] > this.#earlier) return true
    }
    return false
  }

  #cellAt(x: number, y: number): number {
    return Math.floor(y / this.#cell + 1) * this.#columns + Math.floor(x / this.#cell + 1)
  }
}
