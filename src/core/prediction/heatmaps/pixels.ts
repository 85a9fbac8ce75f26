import type { Pixels } from '../../util/pixels'
import type { FloorMap } from './map'
import { BLANK } from './scale'

/** A pixel per cell. */
export function pixelsOf({ grid: { columns, rows }, classes, legend, isCategorical }: FloorMap): Pixels {
  const colours = legend.map(({ colour }) => parseInt(colour.slice(1), 16))
  const data = new Uint8ClampedArray(4 * classes.length)
  for (let cell = 0; cell < classes.length; cell++) {
    const own = classes[cell]
    if (own === BLANK) continue
    const onBorder =
      isCategorical &&
      ((cell % columns > 0 && classes[cell - 1] !== own) ||
        (cell >= columns && classes[cell - columns] !== own))
    const colour = onBorder ? 0xffffff : colours[own]
    data[4 * cell] = colour >> 16
    data[4 * cell + 1] = (colour >> 8) & 0xff
    data[4 * cell + 2] = colour & 0xff
    data[4 * cell + 3] = 0xff
  }
  return { width: columns, height: rows, data }
}
