import { imageExtension, imageHeader } from '#core/files/image'
import { IMPORT_LIMITS } from '#core/files/limits'
import { InputError } from '#core/util/errors'
import type { Pixels } from '#core/util/pixels'
import { formatNumber } from '#core/util/text'
import { decodeJpeg, decodeWebp } from './codecs'
import { decodePng } from './png'
import { upright } from './upright'

const FORMATS = {
  png: { name: 'PNG', decode: decodePng },
  jpg: { name: 'JPEG', decode: decodeJpeg },
  webp: { name: 'WebP', decode: decodeWebp },
}

/** The pixels of a PNG, a JPEG or a WebP, the way up that the window shows them. */
export async function decodeImage(bytes: Uint8Array): Promise<Pixels> {
  const extension = imageExtension(bytes)
  if (!extension) throw new InputError('This image is not a PNG, a JPEG or a WebP. Save it as one of those.')
  const { name, decode } = FORMATS[extension]
  const unreadable = (cause?: unknown): InputError =>
    new InputError(
      `This ${name} is damaged, cut short or of a rare kind. Export it again, or open it in an image editor and save it as a PNG.`,
      { cause },
    )

  const header = imageHeader(bytes)
  if (!header) throw unreadable()
  const { widthPx, heightPx, orientation } = header
  if (widthPx * heightPx > IMPORT_LIMITS.pixels) {
    throw new InputError(
      `This image is ${formatNumber(widthPx)} × ${formatNumber(heightPx)} pixels, and the limit is ${formatNumber(IMPORT_LIMITS.pixels / 1e6)} million. Crop it, or save it at a lower resolution.`,
    )
  }
  try {
    const pixels = await decode(bytes, header)
    if (pixels.width !== widthPx || pixels.height !== heightPx) throw new Error('It states two sizes.')
    return upright(pixels, orientation)
  } catch (error) {
    throw unreadable(error)
  }
}
