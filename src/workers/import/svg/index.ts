import type { Importer } from '#core/import/importer'
import { startsAsSvg } from '#core/import/svg/text'

export const svgImporter: Importer = {
  recognises: ({ name, bytes }) => startsAsSvg(bytes) || /\.svgz?$/i.test(name),
  read: async (request) => (await import('./read')).readSvgFile(request),
}
