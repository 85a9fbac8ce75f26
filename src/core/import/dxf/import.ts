/** Floor plans from DXF drawings. See docs/reference/import-drawings.md. */
import type { Mark } from '../../files/dxf/marks'
import { isBinaryDxf } from '../../files/dxf/tags'
import { IMPORT_LIMITS } from '../../files/limits'
import { tooLarge } from '../../files/size'
import type { Point } from '../../geometry/point'
import { checkCounts, checkExtents } from '../../project/limits'
import { InputError } from '../../util/errors'
import type { Imported, Importer, ImportRequest } from '../importer'
import { namesOf } from '../notes'
import { projectFor } from '../project'
import { floorsFromLinework } from '../walls-from-lines/index'
import { type Drawing, readDrawing } from './drawing'
import { expand, type Expanded } from './expand'
import { marksIn, materialsFor, readExported } from './exported'
import { leftOutOf } from './left-out'
import { sortLayers } from './sorting'
import { guessUnit } from './unit'

/** The share of the work that is done once the file is parsed, and once its unit is known. */
const DONE = { parsed: 0.4, scaled: 0.5 }

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 2048))
const isDwg = (bytes: Uint8Array): boolean => /^AC(10\d\d|[12]\.\d\d?)\0/.test(headOf(bytes))

export const dxfImporter: Importer = {
  recognises({ name, bytes }) {
    // Without its zeros and byte-order mark, UTF-16 reads as ASCII.
    const lines = headOf(bytes)
      .replace(/[^\n\r -~]/g, '')
      .trim()
      .split(/ *[\r\n]\s*/)
    const section = lines.indexOf('SECTION')
    const isText = /^(0|999)$/.test(lines[0]) && lines[section - 1] === '0' && lines[section + 1] === '2'
    return isText || isBinaryDxf(bytes) || isDwg(bytes) || /\.(dxf|dwg)$/i.test(name)
  },

  read(request) {
    const { bytes, onProgress } = request
    if (isDwg(bytes)) {
      throw new InputError(
        'This is a DWG file, which Plenum cannot read. Save it as DXF in the CAD program (in AutoCAD, SAVEAS or ' +
          'DXFOUT), or convert it with the free ODA File Converter or with dwg2dxf from LibreDWG.',
      )
    }
    if (bytes.length > IMPORT_LIMITS.fileBytes) {
      throw tooLarge('This file is', IMPORT_LIMITS.fileBytes)
    }
    const drawing = readDrawing(bytes, (done) => onProgress?.(done * DONE.parsed))
    const { model, paper } = drawing
    const isOnPaper =
      model.drawn.length + model.inserts.length === 0 && paper.drawn.length + paper.inserts.length > 0
    const expanded = expand(drawing, isOnPaper ? paper : model)
    const leftOut = leftOutOf(expanded, isOnPaper ? 0 : paper.entities)
    const marks = marksIn(drawing)
    if (expanded.strokes.length === 0 && marks.size === 0) {
      throw new InputError(
        `The drawing has no lines.${leftOut.length > 0 ? ` Left out: ${leftOut.join(' ')}` : ''}`,
      )
    }
    onProgress?.(DONE.parsed)
    const imported =
      readExported(request, drawing, expanded, marks) ?? readPlan(request, drawing, expanded, marks)
    checkCounts(imported.project)
    checkExtents(imported.project)
    onProgress?.(1)
    return {
      ...imported,
      assumed: [
        ...(isOnPaper ? ['Model space has no lines, so paper space was read.'] : []),
        ...imported.assumed,
      ],
      leftOut: [...imported.leftOut, ...leftOut],
    }
  },
}

function readPlan(
  request: ImportRequest,
  drawing: Drawing,
  { strokes, hidden, mainStretch }: Expanded,
  marks: ReadonlyMap<string, Mark>,
): Imported {
  const { options, onProgress } = request
  const shown = strokes.filter(({ group }) => !hidden.has(group))
  const { metres, units, assumed } = guessUnit(
    drawing,
    shown.length > 0 ? shown : strokes,
    options,
    mainStretch,
  )
  onProgress?.(DONE.scaled)
  const inMetres = strokes.map((stroke) => ({
    ...stroke,
    points: stroke.points.map(([x, y]): Point => [x * metres, y * metres]),
    width: stroke.width && stroke.width * metres,
  }))
  const sorted = sortLayers(inMetres, (name) => hidden.has(name) || marks.has(name))
  const materials = materialsFor(request, marks)
  const guess = (name: string): string | null | undefined =>
    hidden.has(name) || sorted.unlikely.has(name)
      ? null
      : marks.has(name)
        ? (marks.get(name)?.material?.id ?? null)
        : undefined
  const linework = floorsFromLinework(sorted.strokes, {
    options,
    materials,
    guess,
    onProgress: (done) => onProgress?.(DONE.scaled + done * (1 - DONE.scaled)),
  })
  const { floors, groups, regions } = linework
  const unseen = groups.filter(({ name, material }) => hidden.has(name) && !material).map(({ name }) => name)
  return {
    project: { ...projectFor(request, floors), materials },
    attachments: {},
    choices: { units, groups, regions },
    assumed: [
      ...assumed,
      ...(unseen.length > 0 ? [`Passed over the layers that are frozen or off: ${namesOf(unseen)}.`] : []),
      ...linework.assumed,
    ],
    leftOut: linework.leftOut,
  }
}
