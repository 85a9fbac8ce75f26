/** A set of small whole numbers that lists them in the order of their arrival, and empties as fast. */
export class SparseSet {
  /** The first `size` are the members. */
  readonly list: Int32Array
  size = 0
  private readonly marked: Uint8Array

  constructor(limit: number) {
    this.list = new Int32Array(limit)
    this.marked = new Uint8Array(limit)
  }

  has(item: number): boolean {
    return this.marked[item] === 1
  }

  add(item: number): void {
    if (this.marked[item] === 1) return
    this.marked[item] = 1
    this.list[this.size++] = item
  }

  clear(): void {
    for (let i = 0; i < this.size; i++) this.marked[this.list[i]] = 0
    this.size = 0
  }
}
