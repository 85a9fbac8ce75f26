/** The images of the summary: one floor large, or every floor small. */
import type { Floor } from '../../../project/schema/index'
import { drawGround, type FloorView } from '../../drawing/floor'
import { drawLegend } from '../../drawing/legend'
import { drawMap } from '../../drawing/map'
import { centreOf, type Drawing, INK, PAPER, type Shape } from '../../drawing/shapes'
import { scaleToFit, viewportAt } from '../../drawing/viewport'
import type { ReportData } from '../data'
import { row, stack } from '../layout/boxes'
import type { Size } from '../layout/page-flow'
import { lineHeight, STYLES, type Typesetter } from '../layout/type'
import { drawPanel, framed } from './panel'

const GAP = 10
const LEGEND_ROOM = 30
/** A smaller floor shows nothing. */
const LEAST_THUMBNAIL = 44

function signalView(data: ReportData, floor: Floor): FloorView {
  const hasMap = data.schedule.length > 0 && data.settings.maps.length > 0
  return { ...data.viewOf(floor), map: hasMap ? data.mapOf(floor, 'signal') : undefined }
}

/** The floor with the most access points. */
export function drawShowpiece(type: Typesetter, data: ReportData, { width, height }: Size): Drawing {
  const floor = data.project.floors.reduce((best, one) =>
    one.accessPoints.length > best.accessPoints.length ? one : best,
  )
  const view = signalView(data, floor)
  const caption = type.text(
    view.map ? `${floor.name} · Predicted ${view.map.title.replace('Signal', 'signal')}` : floor.name,
    STYLES.label,
    width,
    2,
  )
  const { drawing } = drawPanel(view, data.extentOf(floor), { width, height: height - caption.height - 3 })
  return stack([caption, drawing], 3)
}

/** All at one scale, in the grid that makes that largest. Null if they would be too small to read. */
export function drawThumbnails(type: Typesetter, data: ReportData, size: Size): Drawing | null {
  const { floors } = data.project
  const extents = floors.map((floor) => data.extentOf(floor))
  const captionHeight = lineHeight(STYLES.label)
  const [grid] = floors
    .map((_, i) => {
      const [columns, rows] = [i + 1, Math.ceil(floors.length / (i + 1))]
      const width = (size.width + GAP) / columns - GAP
      const room = (size.height - LEGEND_ROOM) / rows - GAP - captionHeight
      const scale = Math.min(...extents.map((extent) => scaleToFit(extent, width, room, 3)))
      const height = 6 + scale * Math.max(...extents.map(({ top, bottom }) => bottom - top))
      return { columns, rows, width, height, scale }
    })
    .sort((a, b) => b.scale - a.scale)
  if (Math.min(grid.width, grid.height) < LEAST_THUMBNAIL) return null

  const views = floors.map((floor) => signalView(data, floor))
  const viewports = extents.map((extent) => viewportAt(centreOf(extent), grid.scale, grid.width, grid.height))
  const dot = (at: readonly [number, number]): Shape[] => [
    { kind: 'circle', at, radius: 2.2, fill: INK, stroke: PAPER, width: 0.6 },
  ]
  const cells = views.map((view, i) => {
    const dots = view.floor.accessPoints.flatMap(({ at }) => dot(viewports[i].toPage(at)))
    const plan = framed([...drawGround(view, viewports[i]).shapes, ...dots], viewports[i])
    return stack([type.text(view.floor.name, STYLES.label, grid.width, 1), plan])
  })
  const { map } = views[0]
  const key = map ? [...drawMap(map, viewports[0], true).key, { text: 'Access point', symbol: dot }] : []
  const lines = Array.from({ length: grid.rows }, (_, i) =>
    row(cells.slice(i * grid.columns, (i + 1) * grid.columns), GAP),
  )
  return stack([...lines, drawLegend(key, 0, size.width, type.measure)], GAP)
}
