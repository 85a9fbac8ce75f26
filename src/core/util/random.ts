/** Seeded random numbers (the sfc32 generator): one seed gives one sequence on every machine. */
export class Random {
  private a = 0x9e3779b9 | 0
  private b: number
  private c: number
  private counter = 1

  /** Streams of one seed are independent of each other. */
  constructor(seed: number, stream = 0) {
    this.b = seed | 0
    this.c = (Math.floor(seed / 2 ** 32) + Math.imul(stream, 0x85ebca6b)) | 0
    // Like seeds give like states, which take a few rounds to part.
    for (let round = 0; round < 15; round++) this.next()
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    const drawn = (this.a + this.b + this.counter) | 0
    this.counter = (this.counter + 1) | 0
    this.a = this.b ^ (this.b >>> 9)
    this.b = (this.c + (this.c << 3)) | 0
    this.c = (((this.c << 21) | (this.c >>> 11)) + drawn) | 0
    return (drawn >>> 0) / 2 ** 32
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.next() * count)
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)]
  }

  shuffled<T>(items: readonly T[]): T[] {
    const order = [...items]
    for (let i = order.length - 1; i > 0; i--) {
      const j = this.below(i + 1)
      ;[order[i], order[j]] = [order[j], order[i]]
    }
    return order
  }
}
