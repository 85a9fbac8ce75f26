import { dwgVersion } from '#core/files/dwg/signature'
import type { Importer } from '#core/import/importer'

export const dwgImporter: Importer = {
  recognises: ({ name, bytes }) => dwgVersion(bytes) !== undefined || /\.dwg$/i.test(name),
  read: async (request) => (await import('./read')).readDwg(request),
}
