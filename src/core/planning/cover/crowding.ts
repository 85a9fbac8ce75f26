/** How many clients are too many for their radios, as spots are filled and emptied. Each client joins the strongest. */
import { BANDS } from '../../project/schema/index'
import type { Catchments } from './catchments'

const NONE = -1
const TOLERANCE = 1e-7

export class Crowding {
  private readonly isFilled: Uint8Array
  /** Per group: the place in its list of the column that it is on. */
  private readonly rank: Int32Array
  /** Per radio. */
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
    const clients = this.beyond * this.catchments.limit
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
    const { fills, band, columnsOf, room } = this.catchments
    const more = sign * fills[group]
    if (this.rank[group] === NONE) return void (this.beyond += more)
    const radio = columnsOf[group][this.rank[group]] * BANDS.length + band[group]
    const before = this.filled[radio]
    this.filled[radio] += more
    this.beyond += Math.max(room[radio], before + more) - Math.max(room[radio], before)
  }
}
