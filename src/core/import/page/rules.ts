import { type Bounds, padded } from '../../geometry/bounds'
import { groupedBy } from '../../util/groups'
import { areaOf, segmentsOf } from './traces'
import type { Trace } from './vector-page'

/** A page's long level and upright lines, and the rectangles that they make. Lines nearer than `touch` meet. */
const MAX_NESTED_FRAMES = 3
/** How far from the edge a title strip may begin, as a share of the frame. */
const MAX_STRIP = 0.3

/** A level or upright line, or several in a row. */
interface Rule {
  readonly at: number
  readonly start: number
  readonly end: number
}

interface Rules {
  readonly upright: readonly Rule[]
  readonly level: readonly Rule[]
}

export function rulesAmong(marks: readonly Trace[], touch: number): Rules {
  return { upright: rulesOf(marks, 0, touch), level: rulesOf(marks, 1, touch) }
}

/** Those longer than a quarter of the page, in order. `axis` is the coordinate that they hold still. */
function rulesOf(marks: readonly Trace[], axis: 0 | 1, touch: number): Rule[] {
  const segments = marks
    .flatMap(segmentsOf)
    .filter(({ from, to }) => Math.abs(from[axis] - to[axis]) < touch / 2)
    .map(({ from, to }) => ({
      at: from[axis],
      start: Math.min(from[1 - axis], to[1 - axis]),
      end: Math.max(from[1 - axis], to[1 - axis]),
    }))
    .filter(({ start, end }) => end - start > 10 * touch)
  const rules: Rule[] = []
  for (const row of groupedBy(segments, ({ at }) => Math.round((4 * at) / touch)).values()) {
    const [first, ...rest] = row.sort((a, b) => a.start - b.start)
    rules.push(first)
    for (const segment of rest) {
      const last = rules[rules.length - 1]
      if (segment.start > last.end + touch) rules.push(segment)
      else rules[rules.length - 1] = { ...last, end: Math.max(last.end, segment.end) }
    }
  }
  return rules.filter(({ start, end }) => end - start > 250 * touch).sort((a, b) => a.at - b.at)
}

/** Rectangles that nearly fill the page, from the outside in. */
export function nestedFrames({ upright, level }: Rules, page: Bounds, touch: number): Bounds[] {
  const frames: Bounds[] = []
  let within = padded(page, touch)
  while (frames.length < MAX_NESTED_FRAMES) {
    const { left, top, right, bottom } = within
    const xs = upright.filter(
      ({ at, start, end }) => at > left && at < right && end - start > 0.6 * (bottom - top),
    )
    const ys = level.filter(
      ({ at, start, end }) => at > top && at < bottom && end - start > 0.6 * (right - left),
    )
    if (xs.length < 2 || ys.length < 2) break
    const [west, north, east, south] = [xs[0], ys[0], xs[xs.length - 1], ys[ys.length - 1]]
    const frame = { left: west.at, top: north.at, right: east.at, bottom: south.at }
    const isClosed =
      [west, east].every((rule) => spans(rule, frame.top, frame.bottom, touch)) &&
      [north, south].every((rule) => spans(rule, frame.left, frame.right, touch))
    if (!isClosed || areaOf(frame) < (frames.length === 0 ? 0.6 : 0.8) * areaOf(within)) break
    frames.push(frame)
    within = padded(frame, -3 * touch)
  }
  return frames
}

function spans({ start, end }: Rule, from: number, to: number, touch: number): boolean {
  return start < from + 3 * touch && end > to - 3 * touch
}

/** The frame without the strips that are ruled off along its edges. */
export function drawingArea(frame: Bounds, { upright, level }: Rules, touch: number): Bounds {
  const narrowClip = (
    rules: readonly Rule[],
    low: number,
    high: number,
    from: number,
    to: number,
  ): number[] => {
    const reach = MAX_STRIP * (high - low)
    const places = rules.filter((rule) => spans(rule, from, to, touch)).map(({ at }) => at)
    return [
      places.findLast((at) => at > low && at < low + reach) ?? low,
      places.find((at) => at < high && at > high - reach) ?? high,
    ]
  }
  const [left, right] = narrowClip(upright, frame.left, frame.right, frame.top, frame.bottom)
  const [top, bottom] = narrowClip(level, frame.top, frame.bottom, left, right)
  const area = { left, top, right, bottom }
  return areaOf(area) > 0.55 * areaOf(frame) ? area : frame
}
