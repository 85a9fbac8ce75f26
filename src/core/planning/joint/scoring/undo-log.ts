/** State that can be put back, in time proportional to what was changed. */

/** An array that remembers what its writes replaced. Read `values` directly; write through `set`. */
export class UndoableArray<T> {
  private readonly indexes: number[] = []
  private readonly replaced: T[] = []
  private writes = 0

  constructor(readonly values: T[]) {}

  set(index: number, value: T): void {
    this.indexes[this.writes] = index
    this.replaced[this.writes++] = this.values[index]
    this.values[index] = value
  }

  keep(): void {
    this.writes = 0
  }

  undo(): void {
    const { indexes, replaced, values } = this
    for (let write = this.writes - 1; write >= 0; write--) values[indexes[write]] = replaced[write]
    this.writes = 0
  }
}

/** The same for numbers. It is a class of its own so that the compiler keeps them unboxed. */
export class UndoableNumbers {
  readonly values: Float64Array
  private indexes = new Int32Array(64)
  private replaced = new Float64Array(64)
  private writes = 0

  constructor(size: number, initial: number) {
    this.values = new Float64Array(size).fill(initial)
  }

  set(index: number, value: number): void {
    if (this.writes === this.indexes.length) this.grow()
    this.indexes[this.writes] = index
    this.replaced[this.writes++] = this.values[index]
    this.values[index] = value
  }

  add(index: number, amount: number): void {
    this.set(index, this.values[index] + amount)
  }

  keep(): void {
    this.writes = 0
  }

  undo(): void {
    const { indexes, replaced, values } = this
    for (let write = this.writes - 1; write >= 0; write--) values[indexes[write]] = replaced[write]
    this.writes = 0
  }

  private grow(): void {
    const { indexes, replaced, writes } = this
    this.indexes = new Int32Array(2 * writes)
    this.replaced = new Float64Array(2 * writes)
    this.indexes.set(indexes)
    this.replaced.set(replaced)
  }
}

/** Arrays that are kept or undone together. */
export class UndoLog {
  private readonly ofNumbers: UndoableNumbers[] = []
  private readonly ofItems: UndoableArray<unknown>[] = []

  numbers(size: number, initial = 0): UndoableNumbers {
    const array = new UndoableNumbers(size, initial)
    this.ofNumbers.push(array)
    return array
  }

  items<T>(size: number, initial: T): UndoableArray<T> {
    return this.track(new Array<T>(size).fill(initial))
  }

  track<T>(values: T[]): UndoableArray<T> {
    const array = new UndoableArray(values)
    this.ofItems.push(array)
    return array
  }

  keep(): void {
    for (const array of this.ofNumbers) array.keep()
    for (const array of this.ofItems) array.keep()
  }

  undo(): void {
    for (const array of this.ofNumbers) array.undo()
    for (const array of this.ofItems) array.undo()
  }
}
