import { isIfc } from '#core/files/ifc'
import type { Importer } from '#core/import/importer'

export const ifcImporter: Importer = {
  recognises: ({ name, bytes }) => isIfc(bytes) || /\.ifc(\.?zip|xml)?$/i.test(name),
  read: async (request) => (await import('./read')).readIfc(request),
}
