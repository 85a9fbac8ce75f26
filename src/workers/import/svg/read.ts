import type { Imported, ImportRequest } from '#core/import/importer'
import { readSvg } from '#core/import/svg/index'
import { importPage } from '../page/index'
import { drawnSvg } from './raster'

export function readSvgFile(request: ImportRequest): Promise<Imported> {
  const { sheet, imageAt } = readSvg(request.bytes)
  return importPage(request, { sheet, draw: (...how) => drawnSvg(imageAt(...how), sheet) })
}
