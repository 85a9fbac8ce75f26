import { isSideways, UPRIGHT } from '#core/files/image'
import type { Pixels } from '#core/util/pixels'

/** Turns and mirrors stored rows as an EXIF orientation asks (CIPA DC-008, tag 274). */
export function upright(stored: Pixels, orientation: number): Pixels {
  if (orientation === UPRIGHT) return stored
  const sideways = isSideways(orientation)
  const [width, height] = sideways ? [stored.height, stored.width] : [stored.width, stored.height]
  const [isRightToLeft, isBottomUp] = [[2, 3, 6, 7].includes(orientation), [3, 4, 7, 8].includes(orientation)]
  const [right, down] = [isRightToLeft ? -1 : 1, isBottomUp ? -width : width]
  const [perColumn, perRow] = sideways ? [down, right] : [right, down]
  const first = (isRightToLeft ? width - 1 : 0) + (isBottomUp ? (height - 1) * width : 0)

  const from = new Uint32Array(stored.data.buffer, stored.data.byteOffset, width * height)
  const to = new Uint32Array(width * height)
  for (let row = 0, at = 0; row < stored.height; row++) {
    for (let column = 0; column < stored.width; column++)
      to[first + row * perRow + column * perColumn] = from[at++]
  }
  return { width, height, data: new Uint8ClampedArray(to.buffer) }
}
