/** Floor plans from DXF drawings. See docs/reference/import-drawings.md. */
import { isBinaryDxf } from '../../files/dxf/tags'
import { IMPORT_LIMITS } from '../../files/limits'
import { tooLarge } from '../../files/size'
import { checkCounts, checkExtents } from '../../project/limits'
import { InputError } from '../../util/errors'
import type { Importer } from '../importer'
import { readDrawing } from './drawing'
import { expand } from './expand'
import { marksIn, readExported } from './exported'
import { leftOutOf } from './left-out'
import { DONE, readPlan } from './plan'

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
