/** A place in the project, as OpenIntent writes it. */
import { UNITS } from '../../../files/openintent-schema'
import type { Point } from '../../../geometry/point'
import { pixelAt } from '../../../project/image'
import { METRES_PER } from '../../../project/length'
import type { FloorImage } from '../../../project/schema/index'

/** From the bottom left. */
export function mapPixel(image: FloorImage, at: Point): Point {
  const [x, y] = pixelAt(image, at)
  return [x, image.heightPx - y]
}

export function coordinatesOf(image: FloorImage, at: Point, heightM: number): object[] {
  return inEachUnit(image, mapPixel(image, at), heightM).map((xyz) => ({ coordinate_xyz: xyz }))
}

/** Pixels come first, because some tools read only the first. */
export function inEachUnit(
  { metresPerPixel }: FloorImage,
  [x, y]: Point,
  heightM: number,
): { x: number; y: number; z: number; unit: string }[] {
  const metresPer = { pixels: metresPerPixel, meters: 1, feet: METRES_PER.ft }
  return UNITS.map((unit) => {
    const zoom = metresPerPixel / metresPer[unit]
    return { x: trimmed(x * zoom), y: trimmed(y * zoom), z: trimmed(heightM / metresPer[unit]), unit }
  })
}

/** Without the noise of binary fractions. */
export function trimmed(value: number): number {
  return Number(value.toPrecision(12))
}
