/** Floor plans from DWG drawings, by way of the records of DXF. See docs/reference/import-drawings.md. */
import { damagedDwg, openDwg } from '#core/files/dwg/document'
import { dwgRecords } from '#core/files/dwg/records'
import { IMPORT_LIMITS } from '#core/files/limits'
import { tooLarge } from '#core/files/size'
import { withinBudget } from '#core/import/budget'
import { type Drawing, gatherDrawing } from '#core/import/dxf/drawing'
import { importDrawing } from '#core/import/dxf/import'
import type { Imported, ImportRequest } from '#core/import/importer'
import { InputError } from '#core/util/errors'

export function readDwg(request: ImportRequest): Imported {
  const { bytes } = request
  if (bytes.length > IMPORT_LIMITS.dwgBytes) throw tooLarge('This DWG file is', IMPORT_LIMITS.dwgBytes)
  const megabytes = bytes.length / 1e6
  // Real files take up to 2 s and 100 MB for each megabyte.
  const budget = {
    seconds: 3 + 10 * megabytes,
    memoryMb: 500 + 300 * megabytes,
    file: 'DWG file',
    fix: "Repair it with the CAD program's RECOVER, or save a copy with only the walls, doors and windows.",
  }
  return importDrawing(
    request,
    withinBudget(budget, request.onBudget, () => parse(bytes)),
  )
}

function parse(bytes: Uint8Array): Drawing {
  const document = openDwg(bytes)
  try {
    return gatherDrawing(dwgRecords(document))
  } catch (error) {
    // The library leaves out of an object what it failed to read, whatever its types say.
    throw error instanceof InputError ? error : damagedDwg('parts of its objects are missing')
  }
}
