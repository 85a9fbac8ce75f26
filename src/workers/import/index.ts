import { dxfImporter } from '#core/import/dxf/import'
import { ekahauImporter } from '#core/import/ekahau/import'
import type { Importer } from '#core/import/importer'
import { openIntentImporter } from '#core/import/openintent/import'
import { tableImporter } from '#core/import/table/import'
import { pdfImporter } from './pdf/index'
import { pictureImporter } from './picture/index'
import { svgImporter } from './svg/index'

/** The first that recognises a file reads it. Those with the surest signatures come first. */
export const IMPORTERS: readonly Importer[] = [
  pictureImporter,
  ekahauImporter,
  openIntentImporter,
  pdfImporter,
  dxfImporter,
  svgImporter,
  tableImporter,
]
