import { cropOf } from '#core/project/image'
import { toScreen } from '../../editor/camera'
import type { Painter } from '../frame'

export const image: Painter = {
  uses: ['image', 'bitmap'],
  paint(context, { image, bitmap, camera, theme }) {
    if (!image || !bitmap) return
    const { left, top, right, bottom } = cropOf(image)
    const part = [left, top, right - left, bottom - top] as const
    context.save()
    context.translate(...toScreen(camera, image.origin))
    context.rotate((image.rotationDeg * Math.PI) / 180)
    context.scale(image.metresPerPixel * camera.scale, image.metresPerPixel * camera.scale)
    context.setAttr('imageSmoothingQuality', 'medium')
    // Faded, so that what is traced stands out from it.
    context.globalAlpha = theme.isDark ? 0.3 : 0.55
    context.drawImage(bitmap, ...part, ...part)
    context.restore()
  },
}

export const map: Painter = {
  uses: ['map', 'mapOpacity'],
  paint(context, { map: image, mapOpacity, camera, theme }) {
    if (!image) return
    const { origin, cellM, columns, rows } = image.grid
    // In the dark theme walls are light, and would be lost on the map's pale middle.
    context.globalAlpha = theme.isDark ? 0.75 * mapOpacity : mapOpacity
    context.drawImage(
      image.bitmap,
      ...toScreen(camera, origin),
      columns * cellM * camera.scale,
      rows * cellM * camera.scale,
    )
    context.globalAlpha = 1
  },
}
