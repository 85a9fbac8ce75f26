import { dxfImporter } from '#core/import/dxf/import'
import { ekahauImporter } from '#core/import/ekahau/import'
import type { Importer } from '#core/import/importer'
import { openIntentImporter } from '#core/import/openintent/import'
import { tableImporter } from '#core/import/table/import'
import { dwgImporter } from './dwg/index'
import { ifcImporter } from './ifc/index'
import { imageImporter } from './image/index'
import { pdfImporter } from './pdf/index'
import { svgImporter } from './svg/index'

/** The first that recognises a file reads it. Those with the surest signatures come first. */
export const IMPORTERS: readonly Importer[] = [
  imageImporter,
  ifcImporter,
  ekahauImporter,
  openIntentImporter,
  pdfImporter,
  dxfImporter,
  dwgImporter,
  svgImporter,
  tableImporter,
]
