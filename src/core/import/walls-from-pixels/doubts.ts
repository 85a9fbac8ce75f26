/** Signs that detection went wrong, which only detection itself can see. */
import { formatLength } from '../../project/length'
import type { Doubt } from '../importer'
import { totalLength } from '../walls-from-lines/wall-segment'
import { isTaken, type Reading, type WallKind } from './reading'

/** Shares of the length of the walls that are taken. */
const [MAX_GLAZING, MAX_DOUBTFUL] = [0.2, 0.3]

const STYLE_DOUBTS: Partial<Record<Reading['style'], string>> = {
  'single-line':
    'The walls in this image are single thin lines, which look the same as furniture, pipes and dimension lines. Check every wall against the image.',
  outlined:
    'The walls in this image are pairs of thin lines, which look the same as counters, shelves and railings. Check them against the image.',
  pale: 'The walls in this image are paler than its floors, and windows or furniture may hide some. Check them against the image.',
}

/** `takingDoubtful` is how to take the doubtful lines for walls, unless the user has decided about them. */
export function doubtsAbout({ walls, style }: Reading, takingDoubtful: Doubt['alternative']): Doubt[] {
  const lengthM = (kind: WallKind): number => totalLength(walls.filter((wall) => wall.kind === kind))
  const takenM = totalLength(walls.filter(isTaken))
  const [glazingM, doubtfulM] = [lengthM('glazing'), lengthM('doubtful')]
  const doubts: Doubt[] = []
  if (takenM > 0 && STYLE_DOUBTS[style]) doubts.push({ text: STYLE_DOUBTS[style] })
  if (glazingM > MAX_GLAZING * takenM) {
    doubts.push({
      text: `${Math.round((100 * glazingM) / takenM)}% of the detected walls were taken for glass. Some of that may be partitions or furniture: check it against the image.`,
    })
  }
  if (takingDoubtful && doubtfulM > MAX_DOUBTFUL * takenM) {
    doubts.push({
      text: `${formatLength(doubtfulM, 'm', 0)} of lines look like walls, and were left out because they do not join the building. Check that they are not a part of it.`,
      alternative: takingDoubtful,
    })
  }
  return doubts
}
