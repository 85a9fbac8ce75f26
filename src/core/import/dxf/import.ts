/** Floor plans from DXF drawings. See docs/reference/import-drawings.md. */
import { dwgVersion } from '../../files/dwg/signature'
import { isBinaryDxf } from '../../files/dxf/tags'
import { IMPORT_LIMITS } from '../../files/limits'
import { tooLarge } from '../../files/size'
import { checkCounts, checkExtents } from '../../project/limits'
import { InputError } from '../../util/errors'
import type { Imported, Importer, ImportRequest } from '../importer'
import { type Drawing, readDrawing } from './drawing'
import { expand } from './expand'
import { marksIn, readExported } from './exported'
import { doubtsOf, leftOutOf } from './left-out'
import { DONE, readPlan } from './plan'

const ENCODING_GUESSED =
  'The text is in no code page that the file names and Plenum knows, so its letters were guessed. Check the names.'

const headOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 2048))

export const dxfImporter: Importer = {
  recognises({ name, bytes }) {
    // Without its zeros and byte-order mark, UTF-16 reads as ASCII.
    const lines = headOf(bytes)
      .replace(/[^\n\r -~]/g, '')
      .trim()
      .split(/ *[\r\n]\s*/)
    const section = lines.indexOf('SECTION')
    const isText = /^(0|999)$/.test(lines[0]) && lines[section - 1] === '0' && lines[section + 1] === '2'
    return isText || isBinaryDxf(bytes) || (/\.dxf$/i.test(name) && !dwgVersion(bytes))
  },

  read(request) {
    const { bytes, onProgress } = request
    if (bytes.length > IMPORT_LIMITS.fileBytes) {
      throw tooLarge('This file is', IMPORT_LIMITS.fileBytes)
    }
    return importDrawing(
      request,
      readDrawing(bytes, (done) => onProgress?.(done * DONE.parsed)),
    )
  },
}

/** The rest of the way, which DXF and DWG share. */
export function importDrawing(request: ImportRequest, drawing: Drawing): Imported {
  const { onProgress } = request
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
    doubts: [...doubtsOf(expanded), ...(imported.doubts ?? [])],
    assumed: [
      ...(isOnPaper ? ['Model space has no lines, so paper space was read.'] : []),
      ...(drawing.isEncodingGuessed ? [ENCODING_GUESSED] : []),
      ...imported.assumed,
    ],
    leftOut: [...imported.leftOut, ...leftOut],
  }
}
