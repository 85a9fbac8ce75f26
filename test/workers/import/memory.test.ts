import { expect, test, vi } from 'vitest'
import { encodePng } from '#core/files/png'
import { detectWalls } from '#core/import/walls-from-pixels/detect'
import { imageImporter } from '#workers/import/image/index'

vi.mock('#core/import/walls-from-pixels/detect', { spy: true })

/** A black outline, so many pixels wide and 200 deep. */
function room(widthPx) {
  const data = new Uint8ClampedArray(4 * 400 * 300).map((_, i) => {
    const [x, y] = [(i >> 2) % 400, Math.floor((i >> 2) / 400)]
    const outside = Math.max(Math.abs(x - 199.5) - widthPx / 2, Math.abs(y - 149.5) - 100)
    return i % 4 < 3 && Math.abs(outside) < 3 ? 0 : 255
  })
  return encodePng({ width: 400, height: 300, data })
}

test('walls are detected again for another scale, region or image, but not for another material', async () => {
  async function read(widthPx, options) {
    const { choices } = await imageImporter.read({
      name: 'room.png',
      bytes: room(widthPx),
      options: { detectWalls: true, metresPerPixel: 0.05, ...options },
    })
    const [{ lengthM, material }] = choices.groups
    return [Math.round(lengthM), material, detectWalls.mock.calls.length]
  }
  expect(await read(300)).toEqual([50, 'brick', 1])
  expect(await read(300, { materials: { 'Medium walls': 'glass' } })).toEqual([50, 'glass', 1])
  expect(await read(300, { metresPerPixel: 0.04 })).toEqual([40, 'brick', 2])
  expect(await read(300, { region: { left: 0, top: 0, right: 10, bottom: 15 } })).toEqual([25, 'brick', 3])
  expect(await read(200)).toEqual([40, 'brick', 4])
})
