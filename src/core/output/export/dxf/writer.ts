/** The frame of a DXF file of release 2000: the tables, blocks and objects that AutoCAD insists on. */
import { APPLICATION } from '../../../files/dxf/marks'
import type { Bounds } from '../../../geometry/bounds'

/** Group codes and their values, in turn. Text is escaped already. */
export type TagList = readonly (string | number)[]

export interface Layer {
  readonly name: string
  /** In the AutoCAD Color Index. */
  readonly colour: number
  readonly extendedData: readonly string[]
}

export interface Entity {
  readonly type: string
  readonly layer: string
  /** From its own subclass marker on. */
  readonly tags: TagList
}

/** The handles of the objects that others point to. The rest are numbered from `FIRST_HANDLE`. */
const [ROOT, GROUPS, PLOT_STYLES, NORMAL_STYLE, MODEL, PAPER] = ['A', 'B', 'C', 'D', 'E', 'F']
const FIRST_HANDLE = 0x20
const SPACES = [
  ['*Model_Space', MODEL],
  ['*Paper_Space', PAPER],
] as const
const METRES = 6

/** `extent` is in the drawing's coordinates, so its `top` is the least y. */
// prettier-ignore
export function dxfText(layers: readonly Layer[], entities: readonly Entity[], extent: Bounds): string {
  let handles = FIRST_HANDLE
  const handle = (): string => (handles++).toString(16).toUpperCase()
  const section = (name: string, tags: TagList): TagList => [0, 'SECTION', 2, name, ...tags, 0, 'ENDSEC']
  const table = (type: string, subclass: string, entries: readonly TagList[], own: readonly string[] = []): TagList => {
    const owner = handle()
    return [
      0, 'TABLE', 2, type, 5, owner, 330, 0, 100, 'AcDbSymbolTable', 70, entries.length,
      ...(type === 'DIMSTYLE' ? [100, 'AcDbDimStyleTable'] : []),
      ...entries.flatMap((tags, i) => [
        0, type, type === 'DIMSTYLE' ? 105 : 5, own.at(i) ?? handle(), 330, owner,
        100, 'AcDbSymbolTableRecord', 100, `AcDb${subclass}TableRecord`, ...tags,
      ]),
      0, 'ENDTAB',
    ]
  }
  const entity = ({ type, layer, tags }: Entity, owner: string): TagList =>
    [0, type, 5, handle(), 330, owner, 100, 'AcDbEntity', ...(owner === PAPER ? [67, 1] : []), 8, layer, ...tags]

  const { left, top, right, bottom } = extent
  const tables = [
    ...table('VPORT', 'Viewport', [[
      2, '*Active', 70, 0, 10, 0, 20, 0, 11, 1, 21, 1, 12, (left + right) / 2, 22, (top + bottom) / 2,
      16, 0, 26, 0, 36, 1, 40, 1.1 * Math.max(1, bottom - top, (right - left) / 1.5), 41, 1.5,
    ]]),
    ...table('LTYPE', 'Linetype', ['ByBlock', 'ByLayer', 'Continuous'].map((name) =>
      [2, name, 70, 0, 3, '', 72, 65, 73, 0, 40, 0])),
    ...table('LAYER', 'Layer', [{ name: '0', colour: 7, extendedData: [] }, ...layers].map((layer) => [
      2, layer.name, 70, 0, 62, layer.colour, 6, 'Continuous', 370, -3, 390, NORMAL_STYLE,
      ...layer.extendedData.flatMap((chunk, i) => (i === 0 ? [1001, APPLICATION, 1000, chunk] : [1000, chunk])),
    ])),
    ...table('STYLE', 'TextStyle', [[2, 'Standard', 70, 0, 40, 0, 41, 1, 50, 0, 71, 0, 42, 1, 3, 'arial.ttf', 4, '']]),
    ...table('VIEW', 'View', []),
    ...table('UCS', 'UCS', []),
    ...table('APPID', 'RegApp', ['ACAD', APPLICATION].map((name) => [2, name, 70, 0])),
    ...table('DIMSTYLE', 'DimStyle', [[2, 'Standard', 70, 0]]),
    ...table('BLOCK_RECORD', 'Block', SPACES.map(([name]) => [2, name]), [MODEL, PAPER]),
  ]
  const blocks = SPACES.flatMap(([name, owner]) => [
    { type: 'BLOCK', tags: [100, 'AcDbBlockBegin', 2, name, 70, 0, 10, 0, 20, 0, 30, 0, 3, name, 1, ''] },
    { type: 'ENDBLK', tags: [100, 'AcDbBlockEnd'] },
  ].flatMap((part) => entity({ ...part, layer: '0' }, owner)))
  const drawn = entities.flatMap((one) => entity(one, MODEL))
  const objects = [
    0, 'DICTIONARY', 5, ROOT, 330, 0, 100, 'AcDbDictionary', 281, 1,
    3, 'ACAD_GROUP', 350, GROUPS, 3, 'ACAD_PLOTSTYLENAME', 350, PLOT_STYLES,
    0, 'DICTIONARY', 5, GROUPS, 330, ROOT, 100, 'AcDbDictionary', 281, 1,
    0, 'ACDBDICTIONARYWDFLT', 5, PLOT_STYLES, 330, ROOT, 100, 'AcDbDictionary', 281, 1,
    3, 'Normal', 350, NORMAL_STYLE, 100, 'AcDbDictionaryWithDefault', 340, NORMAL_STYLE,
    0, 'ACDBPLACEHOLDER', 5, NORMAL_STYLE, 330, PLOT_STYLES,
  ]
  const classes = [['ACDBDICTIONARYWDFLT', 'AcDbDictionaryWithDefault'], ['ACDBPLACEHOLDER', 'AcDbPlaceHolder']]
    .flatMap(([type, name]) => [0, 'CLASS', 1, type, 2, name, 3, 'ObjectDBX Classes', 90, 0, 280, 0, 281, 0])
  const header = [
    9, '$ACADVER', 1, 'AC1015', 9, '$DWGCODEPAGE', 3, 'ANSI_1252', 9, '$HANDSEED', 5, handle(),
    9, '$INSUNITS', 70, METRES, 9, '$MEASUREMENT', 70, 1,
    9, '$EXTMIN', 10, left, 20, top, 30, 0, 9, '$EXTMAX', 10, right, 20, bottom, 30, 0,
  ]
  const sections = { HEADER: header, CLASSES: classes, TABLES: tables, BLOCKS: blocks, ENTITIES: drawn, OBJECTS: objects }
  return [...Object.entries(sections).flatMap(([name, tags]) => section(name, tags)), 0, 'EOF']
    .map((item, i) => `${i % 2 === 0 ? String(item).padStart(3) : written(item)}\r\n`)
    .join('')
}

/** To the micrometre, and never with an exponent. */
function written(value: string | number): string {
  return typeof value === 'string' ? value : String(Number(value.toFixed(6)))
}
