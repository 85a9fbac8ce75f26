/** Kamenetsky and Unbehaun's pruning, as Ling and Yeung use it. */
import { beats } from '../../../../prediction/capacity/objective'
import { Cells } from './cells'
import type { Scene } from './scene'

/**
 * Starts from an access point on every spot, and removes one at a time: the one whose loss raises the
 * clients' path loss least. Returns the spots from the last survivor back, so the first n are the plan of n.
 */
export function pruningOrder(scene: Scene): number[] {
  const cells = new Cells(scene, scene.site.free)
  const left = scene.site.free.map((spot) => ({ spot, worthDb: cells.worthDb(spot) }))
  const removed: number[] = []
  while (left.length > 0) {
    // A removal can only raise the others' worth, so only the one that looks least need be brought up to date.
    const least = left.reduce((a, b) => (beats(a.worthDb, b.worthDb) ? b : a))
    const worthDb = cells.worthDb(least.spot)
    if (beats(worthDb, least.worthDb)) {
      least.worthDb = worthDb
      continue
    }
    left.splice(left.indexOf(least), 1)
    cells.remove(least.spot)
    removed.push(least.spot)
  }
  return removed.reverse()
}
