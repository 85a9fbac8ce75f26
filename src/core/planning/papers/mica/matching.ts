/** Minimum-weight bipartite matching by shortest augmenting paths: the Hungarian method, on a sparse graph. */

export interface Offer {
  readonly slot: number
  readonly cost: number
}

const NONE = -1

/** The cheapest known way to vacate a slot: `bidder` moves into it. */
interface Path {
  readonly length: number
  readonly bidder: number
  /** What that bidder is offered it for. */
  readonly cost: number
}

/** Per bidder, the slot that it gets out of those it is offered. There must be a way to give each its own. */
export function cheapestMatching(offers: readonly (readonly Offer[])[], slots: number): number[] {
  const slotOf = offers.map(() => NONE)
  const holder = new Int32Array(slots).fill(NONE)
  const heldAt = new Float64Array(slots)
  // With these added to the costs, every holder has its cheapest slot, so no step of a path is negative.
  const price = new Float64Array(slots)

  for (const newcomer of offers.keys()) {
    const open = new Map<number, Path>()
    const closed = new Map<number, Path>()
    let [bidder, length, slot] = [newcomer, 0, NONE]
    while (bidder !== NONE) {
      const paidNow = slot === NONE ? 0 : heldAt[slot] + price[slot]
      for (const { slot: to, cost } of offers[bidder]) {
        const path = { length: length + cost + price[to] - paidNow, bidder, cost }
        if (!closed.has(to) && path.length < (open.get(to)?.length ?? Infinity)) open.set(to, path)
      }
      const [nearest, path] = takeShortest(open)
      closed.set(nearest, path)
      ;[bidder, length, slot] = [holder[nearest], path.length, nearest]
    }

    for (const [passed, path] of closed) price[passed] += length - path.length
    for (let path = closed.get(slot); path; path = closed.get(slot)) {
      holder[slot] = path.bidder
      heldAt[slot] = path.cost
      ;[slotOf[path.bidder], slot] = [slot, slotOf[path.bidder]]
    }
  }
  return slotOf
}

function takeShortest(open: Map<number, Path>): [slot: number, path: Path] {
  let shortest: [number, Path] | undefined
  for (const entry of open) if (!shortest || entry[1].length < shortest[1].length) shortest = entry
  if (!shortest) throw new Error('No matching gives every bidder a slot.')
  open.delete(shortest[0])
  return shortest
}
