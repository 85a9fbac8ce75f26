/** Storeys that are drawn one above the other, at their true heights. */
import { formatLength } from '../../project/length'
import { distanceToSegment, type Point } from '../../geometry/point'
import { groupedBy } from '../../util/groups'
import { toHundredths } from '../../util/rounding'
import { listOf } from '../../util/text'
import { boxOf } from '../page/traces'
import { Axis } from '../walls-from-lines/axis'
import type { Storeys } from '../walls-from-lines/floors'
import { roleOf } from '../walls-from-lines/names'
import { Nearby } from '../walls-from-lines/nearby'
import { drawnLength, splitIntoSegments } from '../walls-from-lines/stroke'
import { longestFirst, middleOf, totalLength } from '../walls-from-lines/wall-segment'
import type { Expanded } from './expand'

const FLOOR_TO_FLOOR_M = { min: 2, max: 12 }
/** Lines whose heights differ by less than this are level with each other. */
const LEVEL_M = 0.1
/** A height with less than this share of the lines of the fullest is no storey. */
const MIN_SHARE = 0.15
/** Outer walls go on from storey to storey, so at least this share of a storey's long lines lie over others. */
const REPEATED = { share: 0.2, withinM: 0.03, lines: 500 }
/** Between the storeys, once they lie side by side. */
const GAP_M = 10

type Line = Expanded['strokes'][number]

export interface LaidOut extends Expanded {
  /** Absent if there is only one. */
  readonly storeys?: Storeys
  readonly remarks: string[]
}

/** Moves the storeys apart, so that they lie as plans do on a sheet. `metres` is the length of the drawing's unit. */
export function layOutStoreys(expanded: Expanded, metres: number): LaidOut {
  const levels = findLevels(expanded, metres)
  if (levels.length < 2) return { ...expanded, remarks: [] }
  const heights = listOf(levels.map(({ z }) => formatLength(z * metres, 'm', 2)))
  const areStoreys = levels.every(
    ({ z, lines }, i) =>
      i === 0 ||
      ((z - levels[i - 1].z) * metres <= FLOOR_TO_FLOOR_M.max && repeats(lines, levels[i - 1].lines, metres)),
  )
  if (!areStoreys) {
    const remark = `Lines lie at heights of ${heights}, but not over each other as storeys do. They were kept on one floor.`
    return { ...expanded, remarks: [remark] }
  }

  const { left, right } = boxOf(expanded.strokes)
  const step = right - left + GAP_M / metres
  const move = ([x, y]: Point, bottom: number): Point => {
    const storey = levels.findLastIndex(({ z }) => z <= bottom + LEVEL_M / metres)
    return [x + Math.max(0, storey) * step, y]
  }
  // Where walls are drawn as faces, the tops of one storey lie among the bottoms of the next. The sides are enough.
  const sides = expanded.strokes.filter(
    (line) => line.points.length > 2 && rises(line, metres) && !line.height,
  )
  const faced = new Set(sides.map(({ group }) => group))
  const lowestM = levels[0].z * metres
  return {
    ...expanded,
    strokes: expanded.strokes
      .filter(({ group, bottom, top }) => top > bottom || !faced.has(group))
      .map((line) => ({ ...line, points: line.points.map((point) => move(point, line.bottom)) })),
    labels: expanded.labels.map((label) => ({ ...label, at: move(label.at, label.bottom) })),
    storeys: {
      leftM: left * metres - GAP_M / 2,
      stepM: step * metres,
      // Heights above sea level are counted from the lowest storey.
      elevationsM: levels.map(({ z }) =>
        toHundredths(z * metres - (Math.abs(lowestM) > FLOOR_TO_FLOOR_M.max ? lowestM : 0)),
      ),
    },
    remarks: [`Made ${levels.length} floors of the plans that are drawn at heights of ${heights}.`],
  }
}

const rises = ({ bottom, top }: Line, metres: number): boolean =>
  (top - bottom) * metres >= FLOOR_TO_FLOOR_M.min

/** The heights at which many lines begin, from the lowest up. Only walls count, if the layers' names tell them. */
function findLevels({ strokes, hidden }: Expanded, metres: number): { z: number; lines: Line[] }[] {
  if (strokes.every(({ bottom }) => Math.abs(bottom - strokes[0].bottom) * metres < LEVEL_M)) return []
  const layers = [...groupedBy(strokes, ({ group }) => group)].filter(([name]) => !hidden.has(name))
  const having = (role: ReturnType<typeof roleOf>): Line[] =>
    layers.flatMap(([name, own]) => (roleOf(name) === role ? own : []))
  const named = having('wall')
  const walls = named.length > 0 ? named : having(undefined)
  const heightOf = (z: number): number => Math.round((z * metres) / LEVEL_M)
  const upright = walls.filter((line) => rises(line, metres))
  const [starts, ends] = [
    groupedBy(upright, ({ bottom }) => heightOf(bottom)),
    groupedBy(upright, ({ top }) => heightOf(top)),
  ]
  // The height at which walls end and none begin is their top.
  const all = [...groupedBy(walls, ({ bottom }) => heightOf(bottom))]
    .filter(([height]) => (ends.get(height)?.length ?? 0) <= 4 * (starts.get(height)?.length ?? 0))
    .map(([, lines]) => ({ z: lines[0].bottom, lines, length: drawnLength(lines) }))
    .sort((a, b) => b.length - a.length)
  const levels: typeof all = []
  for (const level of all.filter(({ length }) => length > MIN_SHARE * all[0].length)) {
    if (levels.every(({ z }) => Math.abs(z - level.z) * metres >= FLOOR_TO_FLOOR_M.min)) levels.push(level)
  }
  return levels.sort((a, b) => a.z - b.z)
}

function repeats(upper: readonly Line[], lower: readonly Line[], metres: number): boolean {
  const [above, below] = [upper, lower].map((lines) =>
    longestFirst(lines.flatMap(splitIntoSegments)).slice(0, REPEATED.lines),
  )
  const [nearby, reach] = [new Nearby(below), REPEATED.withinM / metres]
  const repeated = above.filter((line) => {
    const [middle, axis] = [middleOf(line), new Axis(line)]
    return nearby
      .toPoint(middle, reach)
      .some((other) => axis.sine(other) < 0.1 && distanceToSegment(middle, other.from, other.to) < reach)
  })
  return totalLength(repeated) >= REPEATED.share * totalLength(above)
}
