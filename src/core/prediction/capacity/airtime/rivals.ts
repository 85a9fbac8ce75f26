import { BitMatrix } from '../bit-matrix'

/** Who takes turns with whom, among radios numbered from 0. All of a plan's windows share it. */
export class RivalGraph {
  private readonly lists: (readonly number[] | undefined)[] = []
  private readonly checks: (readonly number[] | undefined)[] = []
  private readonly matrix: BitMatrix

  constructor(readonly size: number) {
    this.matrix = new BitMatrix(size, size)
  }

  /** It is one-way, so that an idle radio can meet its rivals without disturbing them. */
  setRivals(radio: number, rivals: readonly number[]): void {
    this.lists[radio] = rivals
    for (const rival of rivals) this.matrix.set(radio, rival)
  }

  rivalsOf(radio: number): readonly number[] {
    return this.lists[radio] ?? []
  }

  hasRival(radio: number, other: number): boolean {
    return this.matrix.has(radio, other)
  }

  /** For each of a radio's rivals, how many others may keep that one quiet while the radio is free to send. */
  checksOn(radio: number): readonly number[] {
    return (this.checks[radio] ??= this.rivalsOf(radio).map(
      (rival) => this.matrix.countOnlyIn(rival, radio) - Number(this.hasRival(rival, radio)),
    ))
  }
}
