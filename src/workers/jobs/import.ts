import { IMPORT_LIMITS } from '#core/files/limits'
import type { OnBudget } from '#core/import/budget'
import type { Imported, ImportRequest } from '#core/import/importer'
import { withGuessedProfile } from '#core/import/profile'
import { isProjectFile } from '#core/import/project'
import { checkSense } from '#core/import/sense/index'
import { numberedByName } from '#core/project/naming/names'
import { parseProject } from '#core/project/parse'
import { InputError } from '#core/util/errors'
import { formatNumber } from '#core/util/text'
import { completeDrawing } from '../import/drawing/index'
import { IMPORTERS } from '../import/index'

export async function run(
  request: ImportRequest,
  onProgress?: (done: number) => void,
  onBudget?: OnBudget,
): Promise<Imported> {
  const { bytes } = request
  if (bytes.length === 0) throw new InputError('This file is empty.')
  if (bytes.length > IMPORT_LIMITS.fileBytes)
    throw new InputError(`This file is over ${formatNumber(IMPORT_LIMITS.fileBytes / 1e6)} MB.`)
  if (isProjectFile(request.name, bytes))
    throw new InputError('This is a Plenum project already. Open it instead.')
  const importer = IMPORTERS.find((one) => one.recognises(request))
  if (!importer) {
    throw new InputError(
      'This is not a file that can be imported: a DWG, DXF, PDF or SVG drawing, an IFC model, a PNG, JPEG or WebP image, ' +
        'an Ekahau or OpenIntent project, or a CSV or XLSX table.',
    )
  }
  const read = await importer.read({ ...request, onProgress, onBudget })
  const complete = completeDrawing(importer.isExact ? read : checkSense(read, request.options), request)
  const imported = withGuessedProfile(complete)
  const project = parseProject(imported.project)
  return { ...imported, project: imported.isMerged ? project : numberedByName(project) }
}
