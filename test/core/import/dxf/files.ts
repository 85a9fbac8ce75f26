/** Small DXF files, written tag by tag as the DXF Reference gives them. */
import { dxfImporter } from '#core/import/dxf/import'
import { parseProject } from '#core/project/parse'

const section = (name, tags) => [0, 'SECTION', 2, name, ...tags, 0, 'ENDSEC']
const table = (type, entries) => [
  0,
  'TABLE',
  2,
  type,
  ...entries.flatMap((tags) => [0, type, ...tags]),
  0,
  'ENDTAB',
]

/** `layers`, `lineTypes`, `blocks` and `entities` are lists of lists of tags. */
export function readTags({
  units = 6,
  header = [],
  layers = [],
  lineTypes = [],
  dimensionStyles = [],
  blocks = [],
  entities,
  objects,
}) {
  return [
    ...section('HEADER', [9, '$INSUNITS', 70, units, ...header]),
    ...section('TABLES', [
      ...table('LTYPE', lineTypes),
      ...table('LAYER', layers),
      ...table('DIMSTYLE', dimensionStyles),
    ]),
    ...section('BLOCKS', blocks.flat()),
    ...section('ENTITIES', entities.flat()),
    ...(objects ? section('OBJECTS', objects.flat()) : []),
    ...[0, 'EOF'],
  ]
}

export const dxfText = (parts) => `${readTags(parts).join('\n')}\n`
export const dxf = (parts) => new TextEncoder().encode(dxfText(parts))

export const line = (layer, [x1, y1], [x2, y2]) => [0, 'LINE', 8, layer, 10, x1, 20, y1, 11, x2, 21, y2]
export const insert = (layer, name, [x, y], ...more) => [
  0,
  'INSERT',
  8,
  layer,
  2,
  name,
  10,
  x,
  20,
  y,
  ...more,
]
export const block = (name, [x, y], ...entities) => [
  0,
  'BLOCK',
  2,
  name,
  10,
  x,
  20,
  y,
  ...entities.flat(),
  0,
  'ENDBLK',
]

/** Strokes in metres with y down, as polylines in another unit. */
export const polylines = (strokes, metresPerUnit = 1) =>
  strokes.map(({ group, points, isClosed }) => [
    ...[0, 'LWPOLYLINE', 8, group, 90, points.length, 70, isClosed ? 1 : 0],
    ...points.flatMap(([x, y]) => [10, x / metresPerUnit, 20, -y / metresPerUnit]),
  ])

/** Fails unless the result is a sound project. */
export function read(bytes, options = {}, more = {}) {
  const imported = dxfImporter.read({ name: 'plan.dxf', bytes, options, ...more })
  try {
    parseProject(imported.project)
  } catch (cause) {
    throw new Error('The import is not a project.', { cause })
  }
  return { ...imported, walls: imported.project.floors[0].walls }
}
