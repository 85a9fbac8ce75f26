/** Takes out the small errors of measurement, which would show as kinks. */
import type { Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { Axis } from '../walls-from-lines/axis'
import { lengthOf, middleOf } from '../walls-from-lines/wall-segment'
import { meanOf, runsOf } from './runs'
import { quantileByLength, type Strip } from './strip'

/** A wall, its windows and its thinner stretches share one line if none must move further than this. */
const MAX_SHIFT_M = 0.2
const MAX_GAP_M = 0.35
const QUARTER_TURN = Math.PI / 2

export function straightenWalls<T extends Strip>(strips: readonly T[], pixelM: number): T[] {
  const mainAngle = mainAngleOf(strips, pixelM)
  const runs = runsOf(
    strips.map((strip) => ({ ...strip, ...squared(strip, mainAngle, 1.5 * pixelM) })),
    {
      maxGapM: MAX_GAP_M,
      slackM: (a, b) => Math.min(MAX_SHIFT_M, pixelM + Math.max(a.widthM, b.widthM) / 2),
      belongTogether: (a, b) => new Axis(a).sine(b) * lengthOf(b) <= 3 * pixelM,
    },
  )
  return runs.flatMap(({ parts }) => {
    // Parts that lie off the line would turn a fitted one, so it keeps the direction of the longest.
    const longest = new Axis(parts[0])
    const axis = new Axis(
      longest.part(
        0,
        1,
        meanOf(parts, (part) => longest.across(middleOf(part))),
      ),
    )
    return parts.map((part) => ({ ...part, ...axis.part(...axis.span(part)) }))
  })
}

/** The direction that most walls run along or square to. An image that is all but upright is taken for upright. */
function mainAngleOf(strips: readonly Strip[], pixelM: number): number {
  let [sin, cos] = [0, 0]
  for (const strip of strips) {
    sin += lengthOf(strip) ** 2 * Math.sin(4 * angleOf(strip))
    cos += lengthOf(strip) ** 2 * Math.cos(4 * angleOf(strip))
  }
  const mean = Math.atan2(sin, cos) / 4
  const angle = mean + quantileByLength(strips, 0.5, (strip) => turnFrom(mean, strip))
  return Math.abs(angle) * quantileByLength(strips, 0.9, lengthOf) < pixelM / 2 ? 0 : angle
}

function angleOf({ from, to }: Segment): number {
  return Math.atan2(to[1] - from[1], to[0] - from[0])
}

/** The angle from the nearest of the four directions that are square to `angle`. */
function turnFrom(angle: number, segment: Segment): number {
  const turn = angleOf(segment) - angle
  return turn - QUARTER_TURN * Math.round(turn / QUARTER_TURN)
}

/** Turned about its middle to the main direction, unless that would move its ends further than `slackM`. */
function squared(segment: Segment, mainAngle: number, slackM: number): Segment {
  const [turn, halfM] = [turnFrom(mainAngle, segment), lengthOf(segment) / 2]
  if (Math.abs(turn) * halfM > slackM) return segment
  const [[x, y], angle] = [middleOf(segment), angleOf(segment) - turn]
  const end = (reachM: number): Point => [x + reachM * Math.cos(angle), y + reachM * Math.sin(angle)]
  return { from: end(-halfM), to: end(halfM) }
}
