import type { Choices, ImportOptions } from './importer'

export function canRescale({ scale, metresPerPixel }: Choices): boolean {
  return scale !== undefined || metresPerPixel !== undefined
}

/** The changes to the options that make an import `factor` times as large, and keep the same part of it. */
export function rescaling(
  { units, scale, metresPerPixel }: Choices,
  { region }: ImportOptions,
  factor: number,
): ImportOptions {
  return {
    units,
    scale: scale && scale * factor,
    metresPerPixel: scale === undefined ? metresPerPixel && metresPerPixel * factor : undefined,
    region: region && {
      left: region.left * factor,
      top: region.top * factor,
      right: region.right * factor,
      bottom: region.bottom * factor,
    },
  }
}
