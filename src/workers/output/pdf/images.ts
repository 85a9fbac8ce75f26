import { encode } from 'fast-png'
import type { Pixels } from '#core/util/pixels'

const MOST_COLOURS = 256

/**
 * A PNG that PDFKit embeds without decoding it: one with no alpha, and with a palette where that will do. What was
 * transparent is white.
 */
export function opaquePngOf({ width, height, data }: Pixels): Buffer {
  const colourAt = (pixel: number): number =>
    data[4 * pixel + 3] === 0
      ? 0xffffff
      : (data[4 * pixel] << 16) | (data[4 * pixel + 1] << 8) | data[4 * pixel + 2]
  const indices = new Uint8Array(width * height)
  const indexOf = new Map<number, number>()
  for (let pixel = 0, last = -1, index = 0; pixel < indices.length && indexOf.size <= MOST_COLOURS; pixel++) {
    const colour = colourAt(pixel)
    if (colour !== last) {
      index = indexOf.get(colour) ?? indexOf.size
      indexOf.set(colour, index)
      last = colour
    }
    indices[pixel] = index
  }
  if (indexOf.size <= MOST_COLOURS) {
    return Buffer.from(
      encode({ width, height, data: indices, channels: 1, palette: [...indexOf.keys()].map(channelsOf) }),
    )
  }
  const rgb = new Uint8Array(3 * indices.length)
  for (let pixel = 0; pixel < indices.length; pixel++) rgb.set(channelsOf(colourAt(pixel)), 3 * pixel)
  return Buffer.from(encode({ width, height, data: rgb, channels: 3 }))
}

function channelsOf(colour: number): number[] {
  return [colour >> 16, (colour >> 8) & 0xff, colour & 0xff]
}
