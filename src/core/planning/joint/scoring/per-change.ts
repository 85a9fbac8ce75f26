/** Lists, one for each BSS, that are worked out when first needed and hold until the next change. */
export class PerChange {
  private readonly lists: (readonly number[] | undefined)[]
  private readonly known: number[] = []

  constructor(
    bsses: number,
    private readonly find: (bss: number) => readonly number[],
  ) {
    this.lists = new Array<undefined>(bsses).fill(undefined)
  }

  of(bss: number): readonly number[] {
    let list = this.lists[bss]
    if (!list) {
      list = this.lists[bss] = this.find(bss)
      this.known.push(bss)
    }
    return list
  }

  forget(): void {
    for (const bss of this.known) this.lists[bss] = undefined
    this.known.length = 0
  }
}
