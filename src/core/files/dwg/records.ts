/** A DWG document as the records of its DXF twin, so that one reader serves both. */
import * as cad from '@node-projects/acad-ts'
import { decodeDxfText, windowsByte } from '../dxf/encoding'
import { DAMAGED, DxfRecord, INVERTED_CLIP, MAX_NUMBER } from '../dxf/record'
import type { DwgDocument } from './document'
import { entityTags, extendedData, point, type TagList } from './entities'

/** Of the objects that cannot be read, those that may have been walls. Sound files have others, such as viewports. */
const SOLIDS = /^(SOLID3D|REGION|BODY)$/
const LINEWORK = /LINE|VERTEX|INSERT|BLOCK|HATCH|FACE|^(ARC|CIRCLE|ELLIPSE|SOLID|TRACE)$/

type Entry = readonly [type: string, tags?: TagList]

export function* dwgRecords({ document, unreadable, codePage }: DwgDocument): Generator<DxfRecord> {
  // The library reads the DOS code pages as Windows-1252, and that one as Latin-1 under Node 20.
  const isMisread = codePage !== undefined && /^(dos(?!866|9)|ansi_?1252)/i.test(codePage)
  for (const [type, tags = []] of entries(document, unreadable)) {
    const record = new DxfRecord(type, [], [])
    let isSound = true
    for (let i = 0; i < tags.length; i += 2) {
      const value = tags[i + 1]
      if (typeof value === 'number') isSound &&= Math.abs(value) <= MAX_NUMBER
      record.codes.push(Number(tags[i]))
      record.values.push(isMisread && typeof value === 'string' ? readAgain(value, codePage) : value)
    }
    yield isSound ? record : new DxfRecord(DAMAGED, [], [])
  }
}

function readAgain(text: string, codePage: string): string {
  return /\P{ASCII}/u.test(text) ? decodeDxfText(Uint8Array.from(text, windowsByte), codePage).text : text
}

function* entries(document: cad.CadDocument, unreadable: readonly string[]): Generator<Entry> {
  const { header, modelSpace, paperSpace } = document
  const blocks = [...(document.blockRecords ?? [])]
  const variables = {
    $INSUNITS: header?.insUnits,
    $LUNITS: header?.linearUnitFormat,
    $MEASUREMENT: header?.measurementUnits,
  }
  yield [
    'SECTION',
    [2, 'HEADER', ...Object.entries(variables).flatMap(([name, value]) => [9, name, 70, value ?? 0])],
  ]
  yield ['SECTION', [2, 'TABLES']]
  yield* tables(document)
  yield ['SECTION', [2, 'BLOCKS']]
  for (const block of blocks.filter((block) => block !== modelSpace && block !== paperSpace)) {
    yield ['BLOCK', [2, block.name, 70, block.blockEntity.flags, ...point(10, block.blockEntity.basePoint)]]
    yield* entities(block.entities, [])
  }
  yield ['SECTION', [2, 'ENTITIES']]
  yield* entities(modelSpace?.entities ?? [], [])
  yield* entities(paperSpace?.entities ?? [], [67, 1])
  for (const type of unreadable) {
    if (SOLIDS.test(type)) yield ['3DSOLID']
    else if (LINEWORK.test(type)) yield [DAMAGED]
  }
  yield ['SECTION', [2, 'OBJECTS']]
  for (const block of blocks) for (const entity of block.entities) yield* clip(entity)
  yield ['EOF']
}

function* tables({ layers, lineTypes, dimensionStyles }: cad.CadDocument): Generator<Entry> {
  for (const layer of layers ?? []) {
    const { name, layerFlags, isOn, lineType } = layer
    yield [
      'LAYER',
      [2, name, 70, layerFlags, 62, isOn ? 1 : -1, 6, lineType?.name ?? '', ...extendedData(layer)],
    ]
  }
  for (const { name, segments } of lineTypes ?? []) {
    yield ['LTYPE', [2, name, ...segments.flatMap(({ length, shapeFlags }) => [49, length, 74, shapeFlags])]]
  }
  for (const { name, linearScaleFactor } of dimensionStyles ?? [])
    yield ['DIMSTYLE', [2, name, 144, linearScaleFactor]]
}

function* entities(all: Iterable<cad.Entity>, space: TagList): Generator<Entry> {
  for (const entity of all) {
    const common = [
      8,
      entity.layer.name,
      6,
      entity.lineType.name,
      60,
      Number(entity.isInvisible),
      62,
      entity.color.getApproxIndex(),
      ...space,
    ]
    // An array of inserts is a type of its own in DWG. A DIMENSION without tags has no length, and is left out.
    const type = entity.objectName === 'MINSERT' ? 'INSERT' : entity.objectName
    yield [type, common.concat(entityTags(entity))]
    if (entity instanceof cad.Polyline) yield* entities(entity.vertices, space)
    if (entity instanceof cad.PolyfaceMesh) yield* entities(entity.faces, space)
    if (entity instanceof cad.Insert) yield* entities(entity.attributes, space)
  }
}

/** An insert's SPATIAL_FILTER, with the dictionaries that lead to it. */
function* clip({ xDictionary }: cad.Entity): Generator<Entry> {
  const filters = xDictionary?.getEntry('ACAD_FILTER')
  const filter = filters instanceof cad.CadDictionary && filters.getEntry('SPATIAL')
  if (!xDictionary || !filters || !(filter instanceof cad.SpatialFilter)) return
  const matrices = [filter.inverseInsertTransform, filter.insertTransform].flatMap((matrix) =>
    Array.from({ length: 12 }, (_, i) => [40, matrix.get(Math.floor(i / 4), i % 4)]).flat(),
  )
  const corners = filter.boundaryPoints.flatMap((corner) => point(10, corner))
  yield ['DICTIONARY', [5, filters.handle, 330, xDictionary.handle]]
  yield [
    'SPATIAL_FILTER',
    [5, filter.handle, 330, filters.handle, 71, Number(filter.displayBoundary), ...corners, ...matrices],
  ]
  const own = filter.xDictionary
  const notes = own?.getEntry('ACAD_XREC_ROUNDTRIP')
  if (own && notes instanceof cad.XRecord && notes.entries.some(({ value }) => value === INVERTED_CLIP)) {
    yield ['DICTIONARY', [5, own.handle, 330, filter.handle]]
    yield ['XRECORD', [330, own.handle, 102, INVERTED_CLIP]]
  }
}
