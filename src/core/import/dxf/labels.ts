/** A drawing's text, as plain words with a place. */
import { plainLine, plainParagraphs } from '../../files/dxf/formatting'
import type { DxfRecord } from '../../files/dxf/record'
import { type Matrix, multiply, transformPoint } from '../../geometry/matrix'
import type { Point } from '../../geometry/point'
import type { Label } from '../page/vector-page'
import { heightsOf, planeOf, turnedAt } from './placement'

export interface DrawingLabel extends Label {
  /** About the middle of the text. */
  readonly at: Point
  /** Of a capital letter, in the unit of `at`. */
  readonly height: number
  /** The way that the text runs, in radians from the x axis towards the y axis. */
  readonly rotation: number
  readonly layer: string
  /** Its z. */
  readonly bottom: number
  /** Its layer is frozen or off. */
  readonly isHidden?: boolean
}

/** In letter heights. Fonts are not in the file, so a text's width is an estimate. */
const [LETTER_WIDTH, LINE_SPACING] = [0.8, 5 / 3]
const [INVISIBLE_ATTRIBUTE, CONSTANT_ATTRIBUTE] = [1, 2]

export const TEXT_TYPES = /^(M?TEXT|ATTRIB|ATTDEF|MULTILEADER|MLEADER)$/

/** Null if it shows no words. */
export function readLabel(entity: DxfRecord, layer: string): DrawingLabel | null {
  // A block's inserts carry their own copies of all but its constant attributes.
  if (entity.type === 'ATTDEF' && !entity.hasFlag(CONSTANT_ATTRIBUTE)) return null
  if (entity.type.startsWith('ATT') && entity.hasFlag(INVISIBLE_ATTRIBUTE)) return null
  const own = entity.upTo(101)
  const { frame, ...label } =
    entity.type === 'MTEXT' ? paragraphs(own) : entity.type.endsWith('LEADER') ? callOut(own) : line(own)
  return label.text
    ? moveLabel({ ...label, rotation: 0, layer, bottom: heightsOf(own, []).bottom }, frame)
    : null
}

export function moveLabel(label: DrawingLabel, matrix: Matrix): DrawingLabel {
  const [a, b, c, d] = matrix
  const [cos, sin] = [Math.cos(label.rotation), Math.sin(label.rotation)]
  return {
    ...label,
    at: transformPoint(matrix, label.at),
    height: label.height * Math.hypot(c * cos - a * sin, d * cos - b * sin),
    rotation: Math.atan2(b * cos + d * sin, a * cos + c * sin) + 0,
  }
}

/** Level text in a frame of its own. */
type Framed = Pick<DrawingLabel, 'text' | 'at' | 'height'> & { readonly frame: Matrix }

const radians = (degrees: number): number => (degrees * Math.PI) / 180

function widthOf(text: string, height: number): number {
  return LETTER_WIDTH * height * text.split('\n').reduce((most, { length }) => Math.max(most, length), 0)
}

function line(entity: DxfRecord): Framed {
  const [text, height] = [plainLine(entity.text(1)), entity.number(40)]
  const [across, up] = [entity.number(72), entity.number(entity.type === 'TEXT' ? 73 : 74)]
  const start = entity.point(10)
  const aligned = (across > 0 || up > 0) && entity.codes.includes(11) ? entity.point(11) : start
  // Kinds 3 and 5 are stretched between the two points, and kind 4 is centred both ways.
  const anchor: Point =
    across === 3 || across === 5 ? [(start[0] + aligned[0]) / 2, (start[1] + aligned[1]) / 2] : aligned
  const right = across === 0 ? 0.5 : across === 2 ? -0.5 : 0
  const above = across === 4 || up === 2 ? 0 : up === 3 ? -0.5 : 0.5
  return {
    text,
    height,
    at: [right * widthOf(text, height) * entity.number(41, 1), above * height],
    frame: multiply(planeOf(entity, entity.number(30)), turnedAt(anchor, radians(entity.number(50)))),
  }
}

function paragraphs(entity: DxfRecord): Framed {
  const [x, y] = entity.point(11)
  const frame = turnedAt(entity.point(10), x || y ? Math.atan2(y, x) : radians(entity.number(50)))
  return attached(entity.longText(), entity.number(40), entity.number(71, 1), frame)
}

function callOut(entity: DxfRecord): Framed {
  const [x, y] = entity.point(13)
  const text = entity.number(290) === 0 ? '' : entity.text(304)
  return attached(
    text,
    entity.number(41),
    entity.number(171, 1),
    turnedAt(entity.point(12), Math.atan2(y, x)),
  )
}

/** The points of attachment count from 1 at the top left to 9 at the bottom right. */
function attached(formatted: string, height: number, attachment: number, frame: Matrix): Framed {
  const text = plainParagraphs(formatted)
  const place = Math.min(8, Math.max(0, attachment - 1))
  const depth = height * (1 + LINE_SPACING * (text.split('\n').length - 1))
  const at: Point = [
    ((1 - (place % 3)) * widthOf(text, height)) / 2,
    ((Math.floor(place / 3) - 1) * depth) / 2,
  ]
  return { text, height, at, frame }
}
