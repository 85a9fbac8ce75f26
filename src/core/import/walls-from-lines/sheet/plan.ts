/** What is known of each of the separate drawings on a sheet. */
import { type Bounds, boundsContain, padded } from '../../../geometry/bounds'
import type { Point } from '../../../geometry/point'
import type { Segment } from '../../../geometry/segment'
import { readSense } from '../../../project/rooms/senses'
import type { Label } from '../../page/vector-page'
import type { WallSegment } from '../wall-segment'
import { runsOf } from './alignment'
import { findTitles, type Title } from './titles'

/** Longer text is a note. */
const MAX_NAME_LENGTH = 40
/** A hinge lies on a wall's face, which may be outside the centre lines. */
const FACE_M = 0.5

export interface Plan {
  readonly walls: readonly WallSegment[]
  readonly runs: readonly Segment[]
  readonly title?: Title
  /** Of its door swings. */
  readonly hinges: readonly Point[]
  /** Of its rooms. */
  readonly names: ReadonlySet<string>
}

/** What is on a sheet besides its walls. */
export interface Markings {
  readonly labels: readonly Label[]
  readonly hinges: readonly Point[]
}

export function describePlans(
  walls: readonly WallSegment[],
  boxes: readonly Bounds[],
  { labels, hinges }: Markings,
): Plan[] {
  const titles = findTitles(boxes, labels)
  const names = labels.filter(({ text }) => text.length <= MAX_NAME_LENGTH && readSense(text))
  return boxes.map((box, i) => {
    const own = walls.filter(({ from }) => boundsContain(box, from))
    const inside = names.filter(({ at }) => at && boundsContain(box, at))
    return {
      walls: own,
      runs: runsOf(own),
      title: titles[i],
      hinges: hinges.filter((hinge) => boundsContain(padded(box, FACE_M), hinge)),
      names: new Set(inside.map(({ text }) => text.toLowerCase().replace(/\P{L}/gu, ''))),
    }
  })
}
