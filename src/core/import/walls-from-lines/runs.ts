/** Pieces that follow or cover each other along one line become one. */
import { Axis } from './axis'
import { Nearby } from './nearby'
import { lengthOf, longestFirst, type Piece } from './piece'

export interface Merging {
  /** At least as much as `asideM` and `gapM` ever give. */
  readonly reachM: number
  /** How far a piece may lie from the line of a longer one, and be moved onto it. */
  asideM(longer: Piece, piece: Piece): number
  /** The widest gap beside a piece that is closed. */
  gapM(piece: Piece): number
  /** Unlike pieces stay apart, but no longer overlap. */
  areAlike(a: Piece, b: Piece): boolean
}

/** For lines that are drawn twice, or in parts. */
export const EXACTLY: Merging = {
  reachM: 0.004,
  asideM: () => 0.004,
  gapM: () => 0.004,
  areAlike: (a, b) => a.group === b.group,
}

/** Sine of 20°. Short pieces lie near any line that they touch, whichever way they point. */
const MAX_SINE = 0.34

export function mergedRuns(pieces: readonly Piece[], merging: Merging): Piece[] {
  const nearby = new Nearby(pieces)
  const taken = new Set<Piece>()

  function inLineWith(longest: Piece, axis: Axis): Piece[] {
    const members = [longest]
    let [first, last] = [0, axis.length]
    const unsearched = [[first, last]]
    taken.add(longest)
    for (const [from, to] of unsearched) {
      const stretch = axis.part(from, to)
      const [firstBefore, lastBefore] = [first, last]
      for (const piece of nearby.toSegment(stretch, merging.reachM)) {
        if (taken.has(piece) || axis.offset(piece) > merging.asideM(longest, piece)) continue
        const [start, end] = axis.span(piece)
        if (axis.sine(piece) > MAX_SINE || Math.max(start - to, from - end) > merging.gapM(piece)) continue
        taken.add(piece)
        members.push(piece)
        first = Math.min(first, start)
        last = Math.max(last, end)
      }
      if (first < firstBefore) unsearched.push([first, firstBefore])
      if (last > lastBefore) unsearched.push([lastBefore, last])
    }
    return members
  }

  return longestFirst(pieces).flatMap((longest) => {
    if (taken.has(longest) || lengthOf(longest) === 0) return []
    const axis = new Axis(longest)
    const members = inLineWith(longest, axis)
    return members.length === 1 ? members : runsAlong(axis, members, merging)
  })
}

function runsAlong(axis: Axis, members: readonly Piece[], merging: Merging): Piece[] {
  const stretches = members
    .map((piece) => {
      const [start, end] = axis.span(piece)
      return { start, end, piece }
    })
    .sort((a, b) => a.start - b.start || b.end - a.end)
  const runs = [stretches[0]]
  for (const { end, piece } of stretches) {
    const run = runs[runs.length - 1]
    if (end <= run.end) continue
    if (end - run.end < EXACTLY.reachM || merging.areAlike(run.piece, piece)) {
      run.end = end
      if (lengthOf(piece) > lengthOf(run.piece)) run.piece = piece
    } else runs.push({ start: run.end, end, piece })
  }
  return runs.map(({ start, end, piece }) => ({ ...piece, ...axis.part(start, end) }))
}
