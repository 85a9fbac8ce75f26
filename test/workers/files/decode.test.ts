import { createCanvas, ImageData } from '@napi-rs/canvas'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { imageInfo } from '#core/files/image'
import { InputError } from '#core/util/errors'
import type { Pixels } from '#core/util/pixels'
import { decodeImage } from '#workers/files/decode'
import { imageImporter } from '#workers/import/image/index'
import { damaged, survivesDamage } from '../../support/damage'
import { chunk, exif, png, sample, turnedJpeg, turnedWebp } from './encode'

const COLOURS = { '100': 'R', '010': 'G', '001': 'B', '111': 'W' }

/** The colours of the four quarters, in reading order. */
function quarters({ width, height, data }: Pixels) {
  const at = (x, y) => 4 * (((y * height) / 4) * width + (x * width) / 4)
  return [at(1, 1), at(3, 1), at(1, 3), at(3, 3)]
    .map(
      (start) =>
        COLOURS[
          [...data.subarray(start, start + 3)]
            .map((value) => (value < 25 ? 0 : value > 230 ? 1 : '?'))
            .join('')
        ],
    )
    .join('')
}

const grid = (pixel: fc.Arbitrary<number[]>) =>
  fc
    .integer({ min: 1, max: 11 })
    .chain((width) =>
      fc.array(fc.array(pixel, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 11 }),
    )

describe('PNG', () => {
  test.each([
    ['grey', 0, 1, [1, 2, 4, 8, 16], ([grey]) => [grey, grey, grey, 255]],
    ['colour', 2, 3, [8, 16], (rgb) => [...rgb, 255]],
    ['grey with alpha', 4, 2, [8, 16], ([grey, alpha]) => [grey, grey, grey, alpha]],
    ['colour with alpha', 6, 4, [8, 16], (rgba) => rgba],
  ])('%s, at every depth, interlaced or not', async (_, colourType, channels, depths, toRgba) => {
    for (const depth of depths) {
      const pixel = fc.array(fc.nat(2 ** depth - 1), { minLength: channels, maxLength: channels })
      const property = fc.asyncProperty(grid(pixel), fc.boolean(), async (rows, isInterlaced) => {
        const { data } = await decodeImage(png(rows, { colourType, depth, isInterlaced }))
        const scaled = (samples) => samples.map((value) => Math.round((255 * value) / (2 ** depth - 1)))
        expect([...data]).toEqual(rows.flat().flatMap((samples) => toRgba(scaled(samples))))
      })
      await fc.assert(property, { numRuns: 8 })
    }
  })

  test('a palette, some of it transparent', async () => {
    const chunks = [chunk('PLTE', Buffer.from([1, 2, 3, 4, 5, 6, 7, 8, 9])), chunk('tRNS', Buffer.from([40]))]
    const { data } = await decodeImage(png([[[2], [0], [1]]], { colourType: 3, depth: 2, chunks }))
    expect([...data]).toEqual([7, 8, 9, 255, 1, 2, 3, 40, 4, 5, 6, 255])
  })

  test('one transparent colour', async () => {
    const chunks = [chunk('tRNS', Buffer.from([0, 1, 0, 2, 0, 3]))]
    const { data } = await decodeImage(
      png(
        [
          [
            [1, 2, 3],
            [1, 2, 4],
          ],
        ],
        { colourType: 2, depth: 8, chunks },
      ),
    )
    expect([data[3], data[7]]).toEqual([0, 255])
  })

  test('rows that another encoder has filtered', async () => {
    const noise = fc.sample(fc.nat(40), 64 * 64)
    const data = Uint8ClampedArray.from({ length: 4 * 64 * 64 }, (_, i) => {
      const [x, y] = [(i >> 2) % 64, i >> 8]
      return i % 4 === 3
        ? 255
        : [3 * x + noise[y], 5 * noise[x], 2 * noise[x] + 3 * noise[y], x + y + noise[i >> 2]][y >> 4]
    })
    const canvas = createCanvas(64, 64)
    canvas.getContext('2d').putImageData(new ImageData(data, 64, 64), 0, 0)
    expect(
      Buffer.from((await decodeImage(canvas.toBuffer('image/png'))).data).equals(Buffer.from(data)),
    ).toBe(true)
  })
})

test.each(['baseline.jpg', 'progressive.jpg', 'cmyk.jpg', 'lossy.webp', 'lossless.webp', 'alpha.webp'])(
  '%s has its size and colours',
  async (name) => {
    expect(imageInfo(sample(name))).toEqual({ extension: name.split('.')[1], widthPx: 48, heightPx: 32 })
    expect(quarters(await decodeImage(sample(name)))).toBe('RGBW')
  },
)

test('a grey JPEG has the luma of its colours', async () => {
  const { data } = await decodeImage(sample('grey.jpg'))
  expect([...data.subarray(0, 4)]).toEqual([76, 76, 76, 255])
})

describe('EXIF orientation', () => {
  // From the standard's table of the sides on which the first stored row and column are shown.
  const SHOWN = ['RGBW', 'GRWB', 'WBGR', 'BWRG', 'RBGW', 'BRWG', 'WGBR', 'GWRB']

  test.each(SHOWN.map((shown, i) => [i + 1, shown] as const))('%i shows %s', async (orientation, shown) => {
    const bytes = turnedJpeg(exif(orientation, orientation % 2 === 0))
    const pixels = await decodeImage(bytes)
    const [widthPx, heightPx] = orientation > 4 ? [32, 48] : [48, 32]
    expect([quarters(pixels), pixels.width, pixels.height]).toEqual([shown, widthPx, heightPx])
    expect(imageInfo(bytes)).toMatchObject({ widthPx, heightPx })
  })

  test('a PNG is turned too', async () => {
    const bytes = png([[[10], [20]]], { colourType: 0, depth: 8, chunks: [chunk('eXIf', exif(8))] })
    const { width, data } = await decodeImage(bytes)
    expect([width, data[0], data[4]]).toEqual([1, 20, 10])
  })

  test('a WebP, which Chromium would not turn, is imported as an upright PNG', async () => {
    const bytes = turnedWebp(exif(6))
    expect(imageInfo(bytes)).toMatchObject({ widthPx: 48, heightPx: 32 })
    const { project, attachments } = await imageImporter.read({ name: 'plan.webp', bytes, options: {} })
    expect(project.floors[0].image).toMatchObject({ file: 'floors/1.png', widthPx: 32, heightPx: 48 })
    expect(quarters(await decodeImage(attachments['floors/1.png']))).toBe('BRWG')
  })
})

describe('bad input', () => {
  const ramp = Array.from({ length: 20 }, (_, y) => Array.from({ length: 20 }, (_, x) => [(x * y) % 256]))
  const smallPng = png(ramp, {
    colourType: 0,
    depth: 8,
    isInterlaced: true,
    chunks: [chunk('eXIf', exif(6))],
  })
  const files = {
    PNG: smallPng,
    JPEG: turnedJpeg(exif(6)),
    'progressive JPEG': sample('progressive.jpg'),
    'CMYK JPEG': sample('cmyk.jpg'),
    WebP: turnedWebp(exif(6)),
    'lossless WebP': sample('lossless.webp'),
  }

  test.each(Object.entries(files))('a damaged %s gives a floor or a message', (_, file) =>
    survivesDamage(
      damaged(file),
      (bytes) =>
        imageImporter.read({ name: 'plan', bytes, options: { detectWalls: true, metresPerPixel: 0.05 } }),
      20,
    ),
  )

  test.each(['PNG', 'JPEG', 'CMYK JPEG', 'WebP'])('a %s that is cut short is refused', async (format) => {
    await expect(decodeImage(files[format].subarray(0, -50))).rejects.toThrow('is damaged, cut short')
  })

  test('too many pixels are refused from the header', async () => {
    const huge = Buffer.from(smallPng)
    huge.writeUInt32BE(20_000, 16)
    huge.writeUInt32BE(20_000, 20)
    await expect(decodeImage(huge)).rejects.toThrow('20,000 × 20,000 pixels, and the limit is 150 million')
  })

  test.each([
    ['GIF89a\x01\0\x01\0', 'GIF'],
    ['BM\x46\0\0\0\0\0\0\0\x36\0', 'BMP'],
    ['II*\0\x08\0\0\0', 'TIFF'],
    ['\0\0\0\x18ftypheic', 'HEIC'],
  ])('%j is recognised, and must be converted from %s', async (start, format) => {
    const request = { name: 'plan', bytes: Buffer.from(start, 'latin1'), options: {} }
    expect(imageImporter.recognises(request)).toBe(true)
    await expect(imageImporter.read(request)).rejects.toThrow(
      new RegExp(`${format} image.*save it as a (PNG|JPEG)`),
    )
  })

  test('a table is no image', async () => {
    const bytes = Buffer.from('BM,x,y\n1,2,3\n')
    expect(imageImporter.recognises({ name: 'plan.png', bytes })).toBe(false)
    expect(imageInfo(bytes)).toBeNull()
    await expect(decodeImage(bytes)).rejects.toThrow(InputError)
  })
})
