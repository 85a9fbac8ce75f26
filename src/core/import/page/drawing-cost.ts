/** A small file can ask for hours of drawing. What it asks for is counted first, alike on every machine. */
import { beyondLimit } from '../../files/limits'
import { formatNumber } from '../../util/text'

/** Plans paint their page over a few times, and illustrated ones some tens. */
const MAX_COATS = 500
const MAX_DASHES = 5_000_000

export class DrawingCost {
  #coats = 0
  #dashes = 0

  constructor(private readonly pageArea: number) {}

  /** For paint, an image, a pattern's tile, or a layer that is drawn apart and then blended in. */
  cover(area: number): void {
    this.#coats += area / this.pageArea || 0
    if (this.#coats > MAX_COATS) {
      throw beyondLimit(
        `This page's fills, images, patterns and masks paint it over more than ${MAX_COATS} times`,
        'Export it again without shading and transparency, or as an image.',
      )
    }
  }

  dash(count: number): void {
    this.#dashes += count
    if (this.#dashes > MAX_DASHES) {
      throw beyondLimit(
        `This page's lines have over ${formatNumber(MAX_DASHES)} dashes`,
        'Export it again with solid lines.',
      )
    }
  }
}
