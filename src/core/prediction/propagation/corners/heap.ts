/** A binary heap that gives up its items from the least loss to the greatest. */
export class LossHeap<Item extends { readonly lossDb: number }> {
  private readonly items: Item[] = []

  push(item: Item): void {
    const { items } = this
    let slot = items.length
    for (; slot > 0 && items[(slot - 1) >> 1].lossDb > item.lossDb; slot = (slot - 1) >> 1) {
      items[slot] = items[(slot - 1) >> 1]
    }
    items[slot] = item
  }

  /** Takes the least item, unless it loses more than `budgetDb`. */
  popWithin(budgetDb: number): Item | null {
    const { items } = this
    if (items.length === 0 || items[0].lossDb > budgetDb) return null
    const least = items[0]
    const size = items.length - 1
    const moved = items[size]
    let slot = 0
    for (let child = 1; child < size; slot = child, child = 2 * slot + 1) {
      if (child + 1 < size && items[child + 1].lossDb < items[child].lossDb) child++
      if (items[child].lossDb >= moved.lossDb) break
      items[slot] = items[child]
    }
    items[slot] = moved
    items.pop()
    return least
  }
}
