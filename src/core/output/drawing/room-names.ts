/** Rooms' names, each inside its room and clear of the markers. One that does not fit is left out. */
import { type Bounds, boundsContain } from '../../geometry/bounds'
import type { Point } from '../../geometry/point'
import { middlesOf } from '../../project/rooms/locate'
import type { Floor, Room } from '../../project/schema/index'
import { boxAround, type Measure, MUTED, overlap, PAPER, rectangle, type Shape } from './shapes'
import type { Viewport } from './viewport'

/** In the size of the text. */
export const LINE_HEIGHT = 1.2
const MAX_LINES = 3
const PRINTED_SIZES = [6.5, 5.5, 4.5]

export interface RoomName {
  readonly room: Room
  readonly size: number
  readonly box: Bounds
  /** Each with its middle. */
  readonly lines: readonly { readonly text: string; readonly at: Point }[]
}

export interface Lettering {
  /** The largest first. */
  readonly sizes: readonly number[]
  readonly measure: Measure
  readonly taken: readonly Bounds[]
  readonly textOf?: (room: Room) => string | undefined
}

export function layOutRoomNames(
  floor: Floor,
  { frame, scale, toPage }: Omit<Viewport, 'shown'>,
  { sizes, measure, taken, textOf = ({ name }) => name }: Lettering,
): RoomName[] {
  return [...middlesOf(floor)].flatMap(([room, { at, widthM, depthM }]) => {
    const [text, [x, y]] = [textOf(room)?.trim(), toPage(at)]
    const [roomWidth, roomDepth] = [widthM * scale - 2, depthM * scale - 2]
    if (!text || !boundsContain(frame, [x, y]) || roomDepth < sizes[sizes.length - 1]) return []
    for (const size of sizes) {
      const lines = wrap(text, (line) => measure(line, size) <= roomWidth)
      const width = Math.max(...lines.map((line) => measure(line, size)))
      const height = lines.length * LINE_HEIGHT * size
      if (width > roomWidth || height > roomDepth || lines.length > MAX_LINES) continue
      const centred = boxAround([x, y], width, height)
      const near = taken.filter((other) => overlap(other, boxAround([x, y], width, roomDepth)))
      const ys = near.flatMap(({ top, bottom }) => [top - height / 2 - 1, bottom + height / 2 + 1])
      const middle = [y, ...ys.sort((a, b) => Math.abs(a - y) - Math.abs(b - y))]
        .filter((tried) => Math.abs(tried - y) <= (roomDepth - height) / 2)
        .find((tried) => !near.some((other) => overlap(other, boxAround([x, tried], width, height))))
      if (middle === undefined || centred.left < frame.left || centred.right > frame.right) continue
      const yOf = (line: number): number => middle + (line - (lines.length - 1) / 2) * LINE_HEIGHT * size
      const placed = lines.map((line, i) => ({ text: line, at: [x, yOf(i)] as const }))
      return [{ room, size, box: boxAround([x, middle], width, height), lines: placed }]
    }
    return []
  })
}

/** Breaks at spaces, and between Chinese characters. */
function wrap(text: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = []
  for (const word of text.split(/(?=\s)|(?<=\p{Script=Han})(?=\S)/u)) {
    if (lines.length > 0 && fits(lines[lines.length - 1] + word)) lines[lines.length - 1] += word
    else lines.push(word.trim())
  }
  return lines
}

/** On paper, each on a pale plate that hides the underlay's own lines. */
export function drawRoomNames(
  floor: Floor,
  viewport: Viewport,
  measure: Measure,
  taken: readonly Bounds[],
): Shape[] {
  return layOutRoomNames(floor, viewport, { sizes: PRINTED_SIZES, measure, taken }).flatMap(
    ({ size, box, lines }) => [
      rectangle(box, { fill: PAPER, opacity: 0.6 }),
      ...lines.map(({ text, at }): Shape => ({ kind: 'text', at, text, size, fill: MUTED, centred: true })),
    ],
  )
}
