/** Finds text that is drawn as outlines or strokes: small shapes in a row, many of them curved or slanted. */
import Flatbush from 'flatbush'
import { type Bounds, padded } from '../../geometry/bounds'
import { groupedBy } from '../../util/groups'
import { UnionFind } from '../../util/union-find'
import { swingOf } from '../walls-from-lines/swings'
import { InkMap } from './islands'
import { boxOf, segmentsOf, sidesOf, sizeOf } from './traces'
import type { PaintedPath, Size } from './vector-page'

/** As a share of the page's long side: 10 mm on A3. */
const MAX_LETTER = 0.025
/** Stipple and dots, which need no neighbours to be told from walls. */
const MAX_SPECK = 0.003
const CELLS = 3000
/** The widest gap in a line of text, in letter heights. */
const SPACING = 0.6
const MAX_NEIGHBOURS = 16

export function findOutlinedText(page: Size, marks: readonly PaintedPath[]): PaintedPath[] {
  const long = sidesOf(page)[1]
  const map = new InkMap(page, long / CELLS)
  const inks = groupedBy(
    marks,
    ({ isFilled, colour, weightPt }) => `${isFilled} ${colour} ${weightPt.toFixed(2)}`,
  )
  return [...inks.values()].flatMap((own) => {
    const shapes = map.draw(own).map((island) => ({ island, box: boxOf(island) }))
    const letters = shapes.filter(
      ({ island, box }) => heightOf(box) < MAX_LETTER * long && !hasSwing(island, box),
    )
    const isSpeck = ({ box }: (typeof letters)[number]): boolean => heightOf(box) < MAX_SPECK * long
    return rowsOf(letters)
      .filter(
        (row) =>
          (row.length > 1 || isSpeck(row[0])) &&
          row.filter(({ island }) => isIntricate(island)).length >= 0.3 * row.length,
      )
      .flatMap((row) => row.flatMap(({ island }) => island))
  })
}

function heightOf(box: Bounds): number {
  return sidesOf(sizeOf(box))[1]
}

/** At a small scale a door is no larger than a letter. */
function hasSwing(island: readonly PaintedPath[], box: Bounds): boolean {
  return island.some(
    (mark) => !mark.isFilled && (swingOf({ ...mark, group: '' })?.radius ?? 0) > 0.45 * heightOf(box),
  )
}

function rowsOf<Letter extends { readonly box: Bounds }>(letters: readonly Letter[]): Letter[][] {
  if (letters.length === 0) return []
  const index = new Flatbush(letters.length)
  for (const { box } of letters) index.add(box.left, box.top, box.right, box.bottom)
  index.finish()
  const unions = new UnionFind(letters.length)
  for (const [i, { box }] of letters.entries()) {
    const { left, top, right, bottom } = padded(box, SPACING * heightOf(box))
    for (const other of index.search(left, top, right, bottom).slice(0, MAX_NEIGHBOURS))
      if (heightOf(letters[other].box) < 2 * heightOf(box)) unions.join(i, other)
  }
  return unions.sets(letters)
}

/** A piece of wall runs in two directions at most, however the plan is turned. */
function isIntricate(island: readonly PaintedPath[]): boolean {
  const angles = island
    .flatMap(segmentsOf)
    .map(({ from, to }) => Math.atan2(to[1] - from[1], to[0] - from[0]))
  return angles.some((angle) => Math.abs(Math.sin(2 * (angle - angles[0]))) > 0.3)
}
