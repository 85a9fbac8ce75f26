/** Pieces that follow or cover each other along one line become one. */
import { Axis } from './axis'
import { Nearby } from './nearby'
import { lengthOf, longestFirst, type WallSegment } from './wall-segment'

export interface Merging {
  /** At least as much as `asideM` and `gapM` ever give. */
  readonly reachM: number
  /** How far a segment may lie from the line of a longer one, and be moved onto it. */
  asideM(longer: WallSegment, segment: WallSegment): number
  /** The widest gap beside a segment that is closed. */
  gapM(segment: WallSegment): number
  /** Unlike pieces stay apart, but no longer overlap. */
  areAlike(a: WallSegment, b: WallSegment): boolean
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

export function mergeCollinear(segments: readonly WallSegment[], merging: Merging): WallSegment[] {
  const nearby = new Nearby(segments)
  const taken = new Set<WallSegment>()

  function inLineWith(longest: WallSegment, axis: Axis): WallSegment[] {
    const members = [longest]
    let first = 0
    let last = axis.length
    const unsearched = [{ from: first, to: last }]
    taken.add(longest)
    for (const { from, to } of unsearched) {
      const stretch = axis.part(from, to)
      const firstBefore = first
      const lastBefore = last
      for (const segment of nearby.toSegment(stretch, merging.reachM)) {
        if (taken.has(segment) || axis.offset(segment) > merging.asideM(longest, segment)) continue
        const [start, end] = axis.span(segment)
        if (axis.sine(segment) > MAX_SINE || Math.max(start - to, from - end) > merging.gapM(segment))
          continue
        taken.add(segment)
        members.push(segment)
        first = Math.min(first, start)
        last = Math.max(last, end)
      }
      if (first < firstBefore) unsearched.push({ from: first, to: firstBefore })
      if (last > lastBefore) unsearched.push({ from: lastBefore, to: last })
    }
    return members
  }

  return longestFirst(segments).flatMap((longest) => {
    if (taken.has(longest) || lengthOf(longest) === 0) return []
    const axis = new Axis(longest)
    const members = inLineWith(longest, axis)
    return members.length === 1 ? members : runsAlong(axis, members, merging)
  })
}

function runsAlong(axis: Axis, members: readonly WallSegment[], merging: Merging): WallSegment[] {
  const stretches = members
    .map((segment) => {
      const [start, end] = axis.span(segment)
      return { start, end, segment }
    })
    .sort((a, b) => a.start - b.start || b.end - a.end)
  const runs = [stretches[0]]
  for (const { end, segment } of stretches) {
    const run = runs[runs.length - 1]
    if (end <= run.end) continue
    if (end - run.end < EXACTLY.reachM || merging.areAlike(run.segment, segment)) {
      run.end = end
      if (lengthOf(segment) > lengthOf(run.segment)) run.segment = segment
    } else runs.push({ start: run.end, end, segment })
  }
  return runs.map(({ start, end, segment }) => ({ ...segment, ...axis.part(start, end) }))
}
