import { imageExtension, imageHeader, UPRIGHT } from '#core/files/image'
import { encodePng } from '#core/files/png'
import { importImage } from '#core/import/image'
import type { Importer } from '#core/import/importer'
import { InputError } from '#core/util/errors'
import { decodeImage } from '../../files/decode'
import { upright } from '../../files/upright'
import { READING, splitProgress, textIn } from '../text/index'
import { memoryOf } from './memory'

/** Images that Plenum does not read, by their first bytes. */
const OTHER_FORMATS: readonly (readonly [signature: RegExp, name: string, saveAs: string])[] = [
  [/^GIF8[79]a/, 'a GIF', 'PNG'],
  [/^BM.{4}\0{4}/s, 'a BMP', 'PNG'],
  [/^(II[*+]\0|MM\0[*+])/, 'a TIFF', 'PNG'],
  [/^.{4}ftyp(hei[cxms]|hev[cx]|mif1|msf1)/s, 'a HEIC', 'JPEG'],
  [/^.{4}ftypavi[fs]/s, 'an AVIF', 'PNG'],
]

function otherFormatOf(bytes: Uint8Array): (typeof OTHER_FORMATS)[number] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12))
  return OTHER_FORMATS.find(([signature]) => signature.test(start))
}

export const imageImporter: Importer = {
  recognises: ({ bytes }) => imageExtension(bytes) !== null || otherFormatOf(bytes) !== undefined,

  async read(request) {
    const { bytes } = request
    const other = otherFormatOf(bytes)
    if (other) {
      const [, name, saveAs] = other
      throw new InputError(
        `This is ${name} image, which Plenum cannot read. Open it in an image viewer and save it as a ${saveAs}.`,
      )
    }
    const shown = await decodeImage(bytes)
    const { extension = 'png', ignoredOrientation = UPRIGHT } = imageHeader(bytes) ?? {}
    // The window would show such a file on its side, so the project gets an upright copy.
    const isTurned = ignoredOrientation !== UPRIGHT
    const pixels = isTurned ? upright(shown, ignoredOrientation) : shown
    const file = isTurned ? { bytes: encodePng(pixels), extension: 'png' } : { bytes, extension }
    const [reading, rest] = splitProgress(request, request.options.detectWalls ? READING : 0)
    const labels = request.options.detectWalls ? await textIn(pixels, reading) : []
    return importImage(rest, { pixels, file, labels, remember: memoryOf(pixels) })
  },
}
