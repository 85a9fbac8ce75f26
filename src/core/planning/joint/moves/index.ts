import type { Menu } from '../menu'
import { add } from './add'
import { drop } from './drop'
import { jump } from './jump'
import { merge } from './merge'
import type { Move } from './move'
import { repower } from './repower'
import { restore, withRestored } from './restore'
import { retune } from './retune'
import { shift } from './shift'
import { shiftPair } from './shift-pair'
import { split } from './split'
import { trade } from './trade'

/** Draws from the moves that a problem has use for, and proposes only what its wishes allow. */
export function mixedMove({ problem, open, ladders }: Menu): Move {
  const places = open.length > 0 && problem.toAdd !== 0
  const resizes = places && (problem.budget !== null || problem.cheapest)
  const hasPowers = ladders.some((radios) => radios.flat().some((ladder) => ladder.length > 1))
  const weights: [Move, number][] = [
    [retune, 6],
    [trade, 3],
    [repower, hasPowers ? 5 : 0],
    [restore, problem.maxChanges < Infinity ? 1 : 0],
    [shift, places ? 4 : 0],
    [shiftPair, places ? 2 : 0],
    [jump, places ? 8 : 0],
    ...[add, drop, split, merge].map((move): [Move, number] => [move, resizes ? 1 : 0]),
  ]
  const urn = weights.flatMap(([move, weight]) => Array.from({ length: weight }, () => move))

  return (draft, random) => {
    let change = random.pick(urn)(draft, random)
    if (change && draft.changesAfter(change) > problem.maxChanges)
      change = withRestored(draft, change, random)
    return change && draft.allows(change) ? change : null
  }
}
