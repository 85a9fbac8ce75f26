/** The fixed things on a floor: its zones and its walls. */
import { boundsBetween, padded } from '../../geometry/bounds'
import type { Floor, Project } from '../../project/schema/index'
import { wallWeight } from '../../wifi/palette'
import { joinParts, type Part, swatch } from './legend'
import { INK, MUTED, overlap, RULE, type Shape } from './shapes'
import type { Viewport } from './viewport'

/** Line weights suit this many page units per metre, and grow with the root of the scale. */
const USUAL_SCALE = 10
/** Walls that block less than this are drawn in grey, so that the structure stands out. */
const HEAVY_WEIGHT = 1.6

export function drawZones({ openings = [], obstacles = [], areas = [] }: Floor, { toPage }: Viewport): Part {
  const kinds = [
    { zones: openings, text: 'Opening in the slab', paint: { stroke: MUTED, width: 0.6, dash: 1.2 } },
    { zones: obstacles, text: 'Attenuating area', paint: { fill: MUTED, opacity: 0.2 } },
    {
      zones: areas.filter((area) => area.excluded),
      text: 'Left out',
      paint: { fill: RULE, stroke: MUTED, width: 0.4, opacity: 0.6 },
    },
    {
      zones: areas.filter((area) => !area.excluded && area.requirements),
      text: 'Own requirements',
      paint: { stroke: '#5b4ab5', width: 0.8, dash: 3 },
    },
  ]
  return joinParts(
    ...kinds
      .filter(({ zones }) => zones.length > 0)
      .map(({ zones, text, paint }): Part => ({
        shapes: zones.map(({ polygon }) => ({ kind: 'polygon', corners: polygon.map(toPage), ...paint })),
        key: [{ text, symbol: swatch(paint) }],
      })),
  )
}

export function drawWalls(
  { materials }: Project,
  { walls }: Floor,
  { shown, scale, toPage }: Viewport,
): Shape[] {
  const near = padded(shown, 1)
  const inView = walls.filter(({ from, to }) => overlap(boundsBetween(from, to), near))
  const growth = Math.min(1.6, Math.max(0.35, Math.sqrt(scale / USUAL_SCALE)))
  return materials
    .toSorted((a, b) => wallWeight(a) - wallWeight(b))
    .flatMap((material): Shape[] => {
      const lines = inView
        .filter((wall) => wall.material === material.id)
        .map(({ from, to }) => [toPage(from), toPage(to)] as const)
      const weight = wallWeight(material)
      const paint = { stroke: weight < HEAVY_WEIGHT ? MUTED : INK, width: growth * (0.6 * weight - 0.25) }
      return lines.length > 0 ? [{ kind: 'lines', lines, ...paint }] : []
    })
}
