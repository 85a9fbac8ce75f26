/** In a rendered plan, walls may be paler than the floors. What marks them out there is one flat colour. */
import type { Colour, Raster } from './raster'

const MAX_FILLS = 2
const SAMPLES = 40_000
/** In levels of any one channel. */
const SAME_COLOUR = 7
/** What is darker is a line, or a wall in ink. */
const LINE_GREY = 140
/** Walls take up at least this share of a sheet. */
const MIN_SHARE = 0.01
/** So far to both sides of most of a wall there is something else, which is not so for a floor. */
const BAND_M = 0.5

/** The commonest pale, flat colours that lie in bands. Dark ones are found as any ink is. */
export function findFills({ width, height, pixelM, colourAt }: Raster): Colour[] {
  const stepM = pixelM * Math.max(1, Math.sqrt((width * height) / SAMPLES))
  const fills = new Map<string, { colour: Colour; count: number; inBands: number }>()
  let total = 0
  for (let y = 0; y < height * pixelM; y += stepM) {
    for (let x = 0; x < width * pixelM; x += stepM, total++) {
      const colour = colourAt([x, y])
      const goesOn = (dx: number, dy: number): boolean => isSame(colour, colourAt([x + dx, y + dy]))
      if (Math.min(...colour) < LINE_GREY || !goesOn(2 * pixelM, 2 * pixelM)) continue
      const key = colour.map((level) => level >> 2).join()
      const fill = fills.get(key) ?? { colour, count: 0, inBands: 0 }
      fills.set(key, fill)
      fill.count++
      const sides = [goesOn(-BAND_M, 0), goesOn(BAND_M, 0), goesOn(0, -BAND_M), goesOn(0, BAND_M)]
      if ((sides[0] || sides[1]) !== (sides[2] || sides[3])) fill.inBands++
    }
  }
  return [...fills.values()]
    .filter(({ count, inBands }) => count > MIN_SHARE * total && inBands > count / 2)
    .sort((a, b) => b.count - a.count)
    .map(({ colour }) => colour)
    .filter((colour, i, all) => !all.slice(0, i).some((other) => isSame(other, colour)))
    .slice(0, MAX_FILLS)
}

/** The fill in black. All else is paper, on which only dark lines still show, faintly, as windows would. */
export function withFillAlone(raster: Raster, fill: Colour): Raster {
  const { width, pixelM, colourAt } = raster
  const grey = raster.grey.map((own, at) => {
    const colour = colourAt([((at % width) + 0.5) * pixelM, (Math.floor(at / width) + 0.5) * pixelM])
    return isSame(fill, colour) ? 0 : own < LINE_GREY ? LINE_GREY : 255
  })
  return { ...raster, grey, colourAt: () => fill }
}

function isSame(a: Colour, b: Colour): boolean {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])) <= SAME_COLOUR
}
