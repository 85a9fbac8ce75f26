import type { Importer } from '#core/import/importer'

/** Readers accept a header anywhere in the first 1,024 bytes. */
const HEADER_BYTES = 1024

export const pdfImporter: Importer = {
  recognises: ({ name, bytes }) =>
    /%PDF-\d/.test(String.fromCharCode(...bytes.subarray(0, HEADER_BYTES))) || /\.pdf$/i.test(name),
  read: async (request) => (await import('./read')).readPdf(request),
}
