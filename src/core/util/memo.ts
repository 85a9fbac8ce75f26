/** Keeps results from one pass of a computation for the next, and forgets those that a pass did not use. */
export class Memo<T> {
  private context = ''
  private previous = new Map<string, T>()
  private current = new Map<string, T>()
  /** How many results this pass has had to compute. */
  computed = 0

  /** Starts a pass. `context` is whatever all results depend on: if it has changed, none is reused. */
  begin(context: unknown): this {
    const key = JSON.stringify(context)
    this.previous = key === this.context ? this.current : new Map<string, T>()
    this.current = new Map()
    this.context = key
    this.computed = 0
    return this
  }

  /** `inputs` is whatever else this one result depends on. */
  get(inputs: unknown, compute: () => T): T {
    const key = JSON.stringify(inputs)
    let result = this.current.get(key) ?? this.previous.get(key)
    if (result === undefined) {
      result = compute()
      this.computed++
    }
    this.current.set(key, result)
    return result
  }
}
