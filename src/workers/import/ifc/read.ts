import { IfcAPI, LogLevel } from 'web-ifc'
import { damagedIfc, unwrapIfc } from '#core/files/ifc'
import { withinBudget } from '#core/import/budget'
import { importModel } from '#core/import/ifc/import'
import type { Imported, ImportRequest } from '#core/import/importer'
import { InputError } from '#core/util/errors'
import { IfcFile } from './file'
import { readModel } from './model'

/** The share of the work that is done once the shapes are known. */
const SHAPED = 0.8

export async function readIfc(request: ImportRequest): Promise<Imported> {
  const bytes = unwrapIfc(request.bytes)
  // Each file gets a new instance: a damaged one leaves it unusable, and its memory never shrinks.
  const api = new IfcAPI()
  await api.Init()
  api.SetLogLevel(LogLevel.LOG_LEVEL_OFF)
  const megabytes = bytes.length / 1e6
  const budget = {
    seconds: 5 + 3 * megabytes,
    memoryMb: 500 + 100 * megabytes,
    file: 'IFC file',
    fix: 'Export it again, with only the walls, doors, windows and spaces.',
  }
  const model = withinBudget(budget, request.onBudget, () => {
    try {
      return readModel(new IfcFile(api, bytes), (done) => request.onProgress?.(SHAPED * done))
    } catch (error) {
      throw error instanceof InputError ? error : damagedIfc('its parts do not fit together')
    }
  })
  const imported = importModel(request, model)
  request.onProgress?.(1)
  return imported
}
