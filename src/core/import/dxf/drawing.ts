/** What a DXF or DWG file holds, before its blocks are put in their places. */
import { type DxfRecord, readRecords } from '../../files/dxf/record'
import { readTags } from '../../files/dxf/tags'
import { IMPORT_LIMITS } from '../../files/limits'
import type { Point } from '../../geometry/point'
import { InputError } from '../../util/errors'
import { sum } from '../../util/statistics'
import { formatNumber } from '../../util/text'
import { Clips } from './clips'
import { STEPS_PER_TURN } from './curves'
import { type DrawnDimension, readDimension } from './dimensions'
import { type DrawingLabel, readLabel, TEXT_TYPES } from './labels'
import { type Heights, heightsOf, insertPlacer, normalOf } from './placement'
import { type Shape, readShapes } from './shapes'

export interface Drawn extends Heights {
  readonly layer: string
  readonly shapes: readonly Shape[]
  /** How far it is drawn upwards, if the file says. */
  readonly height?: number
  /** In upper case. Empty if it is that of the layer. */
  readonly lineType: string
  /** Absent if it is that of the layer or the block. */
  readonly colour?: string
}

export interface Insert {
  readonly layer: string
  readonly block: string
  readonly columns: number
  readonly rows: number
  readonly placer: ReturnType<typeof insertPlacer>
  /** The height of the block's base point, and how much the block is stretched upwards. */
  readonly elevation: number
  readonly zScale: number
  /** The handle of its extension dictionary, under which a clipping boundary is kept. */
  readonly dictionary: string
}

/** A block, or the model or paper space. */
export class Block {
  readonly drawn: Drawn[] = []
  readonly inserts: Insert[] = []
  readonly labels: DrawingLabel[] = []
  readonly dimensions: DrawnDimension[] = []
  /** How many entities of each type were not read. */
  readonly skipped = new Map<string, number>()
  points = 0

  constructor(
    readonly base: Point = [0, 0],
    /** Its contents are in another file. */
    readonly isExternal = false,
    readonly baseElevation = 0,
  ) {}

  get entities(): number {
    const { drawn, inserts, labels, dimensions, skipped } = this
    return drawn.length + inserts.length + labels.length + dimensions.length + sum([...skipped.values()])
  }
}

export interface Drawing {
  /** The header's variables, such as `$INSUNITS`. */
  readonly header: Map<string, DxfRecord>
  /** These three are keyed in upper case, since names in a drawing have no case. */
  readonly layers: Map<string, DxfRecord>
  readonly blocks: Map<string, Block>
  readonly dimensionStyles: Map<string, DxfRecord>
  /** The line types that are broken by gaps, in upper case. */
  readonly dashedTypes: Set<string>
  readonly clips: Clips
  readonly model: Block
  readonly paper: Block
  /** Its letters beyond ASCII may be wrong. */
  readonly isEncodingGuessed?: boolean
}

/** The type under which entities are counted that the drawing itself does not show. */
export const INVISIBLE = 'invisible'
/** 0 is the block's colour and 256 the layer's. Black on paper is what layers have by default. */
const OWN_COLOURS = { min: 1, max: 255, plain: 7 }
/** A flattened circle has 72 points, so a limit on entities alone would not bound the memory. */
const POINTS_PER_ENTITY = 5

export function checkSize(entities: number, points: number): void {
  const most = IMPORT_LIMITS.entities
  if (entities <= most && points <= POINTS_PER_ENTITY * most) return
  const limit =
    entities > most ? `${formatNumber(most)} entities` : `${formatNumber(POINTS_PER_ENTITY * most)} points`
  throw new InputError(
    `With its blocks expanded, the drawing has more than ${limit}. Save a copy with only the walls, doors and windows.`,
  )
}

export function readDrawing(bytes: Uint8Array, onProgress: (done: number) => void): Drawing {
  const tags = readTags(bytes)
  const drawing = gatherDrawing(readRecords(tags), () => onProgress(tags.done))
  return { ...drawing, isEncodingGuessed: tags.isEncodingGuessed }
}

/** From records in the order of a DXF file. `onStep` is called after every few thousand. */
export function gatherDrawing(records: Iterable<DxfRecord>, onStep?: () => void): Drawing {
  const drawing: Drawing = {
    header: new Map(),
    layers: new Map(),
    blocks: new Map(),
    dimensionStyles: new Map(),
    dashedTypes: new Set(),
    clips: new Clips(),
    model: new Block(),
    paper: new Block(),
  }
  let [section, isWhole, mayBeClipped, count, points] = ['', false, false, 0, 0]
  let block: Block | undefined
  for (const [record, vertices] of withVertices(records)) {
    const { type } = record
    if (type === 'SECTION') {
      section = record.text(2).toUpperCase()
      for (const variable of record.parts(9)) drawing.header.set(variable.text(9).toUpperCase(), variable)
    } else if (type === 'ENDSEC' || type === 'EOF') {
      // Of all that follows the entities, only the clipping boundaries matter.
      isWhole = type === 'EOF' || section === (mayBeClipped ? 'OBJECTS' : 'ENTITIES')
      if (isWhole) break
      section = ''
    } else if (section === 'TABLES') {
      if (type === 'LAYER') drawing.layers.set(record.text(2).toUpperCase(), record)
      if (type === 'DIMSTYLE') drawing.dimensionStyles.set(record.text(2).toUpperCase(), record)
      if (type === 'LTYPE' && isDashed(record)) drawing.dashedTypes.add(record.text(2).toUpperCase())
    } else if (type === 'BLOCK') {
      block = new Block(record.point(10), record.hasFlag(4), record.number(30))
      drawing.blocks.set(record.text(2).toUpperCase(), block)
    } else if (type === 'ENDBLK') block = undefined
    else if (section === 'ENTITIES') {
      points += add(drawing, record.number(67) === 1 ? drawing.paper : drawing.model, record, vertices)
    } else if (section === 'BLOCKS' && block) points += add(drawing, block, record, vertices)
    else if (section === 'OBJECTS') drawing.clips.add(record)
    mayBeClipped ||= type === 'INSERT' && record.codes.includes(360)
    checkSize(++count, points)
    if (count % 4096 === 0) onStep?.()
  }
  if (count === 0) throw new InputError('This is not a DXF file: it has no sections.')
  if (!isWhole)
    throw new InputError('The DXF file is cut short. Copy it again, or save it again from the CAD program.')
  return drawing
}

/** A negative length is a gap. One that holds a letter or a shape marks a kind of wall, such as its fire rating. */
function isDashed(lineType: DxfRecord): boolean {
  return lineType.numbers(49).some((length) => length < 0) && lineType.numbers(74).every((kind) => kind === 0)
}

/** A POLYLINE's vertices follow it as records of their own. */
function* withVertices(records: Iterable<DxfRecord>): Generator<[DxfRecord, DxfRecord[]]> {
  let open: [DxfRecord, DxfRecord[]] | undefined
  for (const record of records) {
    if (open && record.type === 'VERTEX') {
      checkSize(open[1].push(record), 0)
      continue
    }
    if (open) yield open
    open = record.type === 'POLYLINE' ? [record, []] : undefined
    if (!open && record.type !== 'SEQEND') yield [record, []]
  }
}

/** Gives the number of points added. */
function add(drawing: Drawing, block: Block, entity: DxfRecord, vertices: readonly DxfRecord[]): number {
  const layer = entity.text(8) || '0'
  const type = entity.number(60) === 1 ? INVISIBLE : entity.type
  if (type === 'INSERT') {
    const [columns, rows] = [70, 71].map((code) => Math.max(1, Math.floor(entity.number(code))))
    block.inserts.push({
      layer,
      block: entity.text(2),
      columns,
      rows,
      placer: insertPlacer(entity),
      elevation: heightsOf(entity, []).bottom,
      zScale: entity.number(43, 1) * normalOf(entity)[2],
      dictionary: entity.text(360),
    })
    return 0
  }
  if (TEXT_TYPES.test(type)) {
    const label = readLabel(entity, layer)
    if (label) block.labels.push(label)
    return 0
  }
  const dimension = type === 'DIMENSION' && readDimension(entity, layer, drawing.dimensionStyles)
  if (dimension) {
    block.dimensions.push(dimension)
    return 0
  }
  // Each corner may begin a whole circle, so one entity could exhaust the memory before it is counted.
  checkSize(
    0,
    STEPS_PER_TURN * (vertices.length + entity.codes.filter((code) => code === 10 || code === 11).length),
  )
  const lineType = entity
    .text(6)
    .toUpperCase()
    .replace(/^BYLAYER$/, '')
  const shapes =
    type === INVISIBLE ? [] : (readShapes(entity, vertices) ?? []).filter(({ points }) => points.length > 1)
  if (shapes.length === 0) block.skipped.set(type, (block.skipped.get(type) ?? 0) + 1)
  else
    block.drawn.push({
      layer,
      shapes,
      lineType,
      colour: colourOf(entity),
      height: entity.numbers(39).at(0),
      ...heightsOf(entity, vertices),
    })
  const points = sum(shapes.map((shape) => shape.points.length))
  block.points += points
  return points
}

function colourOf(entity: DxfRecord): string | undefined {
  const index = entity.number(62)
  return OWN_COLOURS.min <= index && index <= OWN_COLOURS.max && index !== OWN_COLOURS.plain
    ? String(index)
    : undefined
}
