import type { Context } from 'konva/lib/Context'
import { boundsOf } from '#core/geometry/bounds'
import type { Polygon } from '#core/geometry/polygon'
import type { Opening, Wall } from '#core/project/schema/index'
import { wallWeight } from '#core/wifi/palette'
import { type Camera, toFloor, toScreen } from '../../editor/camera'
import { type Frame, type Ink, inked, type Painter, tracePath, writeTag } from '../frame'
import { materialColour } from '../materials'

interface ZoneLook {
  readonly polygon: Polygon
  readonly text: string
  readonly inks: readonly Ink[]
}

function zonesOf({
  floor: { openings = [], obstacles = [], areas = [] },
  theme: { muted, accent, surface },
}: Frame): ZoneLook[] {
  const look = ({ polygon, name }: Opening, fallback: string, ...inks: Ink[]): ZoneLook => ({
    polygon,
    text: name || fallback,
    inks,
  })
  return [
    ...openings.map((zone) =>
      look(zone, 'Opening', { fill: surface, opacity: 0.25 }, { stroke: muted, width: 1.5, dash: [2, 3] }),
    ),
    ...obstacles.map((zone) => look(zone, 'Attenuating', { fill: muted, opacity: 0.28 }, { stroke: muted })),
    ...areas.map((zone) =>
      zone.excluded
        ? look(zone, 'Left out', { fill: surface, opacity: 0.7 }, { stroke: muted, dash: [6, 4] })
        : look(
            zone,
            zone.noAps ? 'No APs' : 'Area',
            { fill: accent, opacity: 0.05 },
            { stroke: accent, width: 1.5, dash: [6, 4] },
          ),
    ),
  ]
}

export const zones: Painter = {
  uses: ['floor'],
  paint(context, frame) {
    for (const { polygon, inks } of zonesOf(frame)) {
      for (const ink of inks)
        inked(context, ink, () => tracePath(context, frame.camera, [...polygon, polygon[0]]))
    }
  },
}

/** At the top of each zone that is wide enough on screen to hold its name. */
export const zoneNames: Painter = {
  uses: ['floor'],
  paint(context, frame) {
    for (const { polygon, text } of zonesOf(frame)) {
      const bounds = boundsOf(polygon.map((corner) => toScreen(frame.camera, corner)))
      if (!bounds || bounds.right - bounds.left < 7 * text.length) continue
      const y = Math.min(bounds.top + 14, (bounds.top + bounds.bottom) / 2)
      writeTag(context, text, [(bounds.left + bounds.right) / 2, y], frame.theme)
    }
  },
}

export const ghost: Painter = {
  uses: ['ghost'],
  paint(context, { ghost: below = [], camera, theme }) {
    inked(context, { stroke: theme.accent, width: 5, opacity: 0.16 }, () =>
      traceWalls(context, camera, below),
    )
  },
}

export const walls: Painter = {
  uses: ['walls', 'materials'],
  paint(context, { walls: all, materials, camera, theme }) {
    const zoom = Math.min(2.5, Math.max(0.6, Math.sqrt(camera.scale / 14)))
    materials.forEach((material, index) => {
      const ink = { stroke: materialColour(material, index, theme), width: wallWeight(material) * zoom }
      inked(context, ink, () =>
        traceWalls(
          context,
          camera,
          all.filter((wall) => wall.material === material.id),
        ),
      )
    })
  },
}

/** Those that are out of view are left out. */
function traceWalls(context: Context, camera: Camera, some: readonly Wall[]): void {
  const [[left, top], [right, bottom]] = [
    toFloor(camera, [-8, -8]),
    toFloor(camera, [camera.width + 8, camera.height + 8]),
  ]
  for (const { from, to } of some) {
    const isOut =
      Math.max(from[0], to[0]) < left ||
      Math.min(from[0], to[0]) > right ||
      Math.max(from[1], to[1]) < top ||
      Math.min(from[1], to[1]) > bottom
    if (!isOut) tracePath(context, camera, [from, to])
  }
}
