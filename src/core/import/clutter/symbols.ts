/** Finds the blocks that stand for furniture and fittings. Those of walls, doors and windows are slender, or swing. */
import { groupedBy } from '../../util/groups'
import { splitIntoSegments, type Stroke } from '../walls-from-lines/stroke'
import { Outline } from '../walls-from-lines/structure/outline'
import { takeDoors } from '../walls-from-lines/doors'

/** The length of a long sofa. */
const MAX_SIZE_M = 3.2
/** No window is this deep, and none is this stout. */
const [MIN_DEPTH_M, MAX_SLENDERNESS] = [0.45, 2.2]
/** A plain outline may be a column. */
const MIN_LINES = 7

export function symbolsAmong(strokes: readonly Stroke[]): Stroke[] {
  return [...groupedBy(strokes, ({ block }) => block)].flatMap(([block, own]) => {
    const lines = block ? own.flatMap(splitIntoSegments) : []
    if (lines.length < MIN_LINES) return []
    const { shortM, longM } = new Outline(lines)
    const isStout = longM <= MAX_SIZE_M && (shortM >= MIN_DEPTH_M || longM < MAX_SLENDERNESS * shortM)
    return isStout && takeDoors(own, true).doors.length === 0 ? own : []
  })
}
