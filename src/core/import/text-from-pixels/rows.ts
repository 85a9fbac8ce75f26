/** Gathers patches of ink into rows that may be lines of text. */
import Flatbush from 'flatbush'
import { type Bounds, boundsOf, cornersOf } from '../../geometry/bounds'
import { quantile, sum } from '../../util/statistics'
import { UnionFind } from '../../util/union-find'
import { Axis } from '../walls-from-lines/axis'
import type { Blob } from './blobs'

/** Smaller letters cannot be read. */
const MIN_HEIGHT_PX = 5
/** In letter heights: the widest gap in a row, which may hold a dash or a foot mark, and the longest run of letters that touch. */
const [MAX_GAP, MAX_WORD] = [1.25, 9]
/** Of a capital to a small letter, and to one that hangs below the line. */
const MAX_TALLER = 1.7
const MAX_LETTERS = 60
/** In letter heights: how far a scale bar's figures are from its nought. */
const BAR_REACH = 40
/** The likeness of a single figure. */
const LONE_DIGIT = 0.45
const MAX_NEIGHBOURS = 40

export interface Row {
  /** Along the row, through the image's corner. The boxes are in its coordinates. */
  readonly axis: Axis
  readonly rotation: number
  readonly letters: readonly Blob[]
  /** Of the letters, and of the points, dashes and accents among them. */
  readonly boxes: readonly Bounds[]
  readonly box: Bounds
  readonly height: number
  /** How much it looks like text, from 0 to 1. */
  readonly likeness: number
}

interface Piece {
  readonly blob: Blob
  readonly box: Bounds
}

const heightOf = ({ top, bottom }: Bounds): number => bottom - top
const widthOf = ({ left, right }: Bounds): number => right - left

/** Those that run at `rotation`, or the opposite way. */
export function findRows(blobs: readonly Blob[], rotation: number, maxHeight: number): Row[] {
  if (blobs.length === 0) return []
  const axis = new Axis({ from: [0, 0], to: [Math.cos(rotation), Math.sin(rotation)] })
  const pieces = blobs.map((blob): Piece => {
    const box = boundsOf(blob.corners.map((corner) => [axis.along(corner), axis.across(corner)]))
    return { blob, box: box ?? blob.box }
  })
  const index = new Flatbush(pieces.length)
  for (const { box } of pieces) index.add(box.left, box.top, box.right, box.bottom)
  index.finish()

  const isLetter = ({ box }: Piece): boolean =>
    heightOf(box) > MIN_HEIGHT_PX - 0.5 &&
    heightOf(box) <= maxHeight &&
    widthOf(box) < MAX_WORD * heightOf(box)
  const rows = new UnionFind(pieces.length)
  pieces.forEach((piece, own) => {
    if (!isLetter(piece)) return
    const { left, top, right, bottom } = piece.box
    const ahead = index.search(left, top, right + MAX_GAP * (bottom - top), bottom).slice(0, MAX_NEIGHBOURS)
    for (const other of ahead)
      if (isLetter(pieces[other]) && areInLine(piece.box, pieces[other].box)) rows.join(own, other)
  })
  // The figures of a scale bar stand each by itself, but level with one another.
  const isAmongDigits = ({ box }: Piece): boolean => {
    const isDigit = (other: Bounds): boolean =>
      widthOf(other) > 0.2 * heightOf(box) &&
      widthOf(other) < 0.85 * heightOf(box) &&
      Math.abs(other.top - box.top) + Math.abs(other.bottom - box.bottom) <= 1 + heightOf(box) / 10
    const reach = BAR_REACH * heightOf(box)
    if (rotation !== 0 || !isDigit(box)) return false
    return (
      index.search(box.left - reach, box.top, box.right + reach, box.bottom, (i) => isDigit(pieces[i].box))
        .length > 2
    )
  }
  return rows.sets(pieces).flatMap((letters) => {
    if (!isLetter(letters[0]) || letters.length > MAX_LETTERS) return []
    const box = around(letters.map((letter) => letter.box))
    const height = quantile(
      letters.map((letter) => heightOf(letter.box)),
      0.8,
    )
    const likeness =
      letters.length === 1 && isAmongDigits(letters[0]) ? LONE_DIGIT : likenessOf(letters, box, height)
    if (likeness === 0) return []
    const [beside, beyond] = [0.6 * height, 0.4 * height + 1]
    const boxes = index
      .search(box.left - beside, box.top, box.right + beside, box.bottom + 1)
      .map((i) => pieces[i].box)
      .filter(({ top, bottom }) => top > box.top - beyond && bottom < box.bottom + beyond)
      .filter(({ left, right }) => left > box.left - 2 * beside && right < box.right + 2 * beside)
    return { axis, rotation, letters: letters.map(({ blob }) => blob), boxes, box, height, likeness }
  })
}

export function around(boxes: readonly Bounds[]): Bounds {
  return boundsOf(boxes.flatMap(cornersOf)) ?? boxes[0]
}

function areInLine(a: Bounds, b: Bounds): boolean {
  const [short, tall] = [Math.min(heightOf(a), heightOf(b)), Math.max(heightOf(a), heightOf(b))]
  return tall <= MAX_TALLER * short && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.68 * short
}

/** Letters stand close, on one line, and their strokes fill a good part of their boxes but not all. */
function likenessOf(letters: readonly Piece[], box: Bounds, height: number): number {
  if (heightOf(box) > 1.7 * height || widthOf(box) < (letters.length > 1 ? 0.9 : 1.4) * height) return 0
  const isShaped = ({ blob, box: own }: Piece): boolean => {
    const fill = blob.area / (widthOf(own) * heightOf(own))
    return widthOf(own) > 0.3 * height && fill > 0.14 && fill < 0.92
  }
  const shaped = letters.filter(isShaped)
  if (shaped.length < letters.length / 4) return 0
  const cover = Math.min(1, sum(letters.map((letter) => widthOf(letter.box))) / widthOf(box) / 0.7)
  const narrow = letters.filter((letter) => widthOf(letter.box) < 1.05 * height).length
  const count = Math.min(1, (1 + narrow) / 4)
  return cover * count * Math.sqrt(shaped.length / letters.length) * Math.min(1, height / 8)
}
