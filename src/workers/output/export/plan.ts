/** The plan as SVG and as PNG. */
import { strToU8 } from 'fflate'
import type { ProjectFile } from '#core/files/project-file'
import type { FloorView } from '#core/output/drawing/floor'
import type { Drawing } from '#core/output/drawing/shapes'
import type { Exported, SheetRequest } from '#core/output/export/formats'
import { mapperOf, whyNoMap } from '#core/output/export/maps'
import { drawSheet } from '#core/output/export/sheet'
import { pageSizeOf, writeSvg } from '#core/output/export/svg'
import { cableRuns } from '#core/output/installation/cables'
import { reportSettingsOf } from '#core/output/report/settings'
import { mapLayer } from '#core/prediction/heatmaps/layers'
import { mapBounds, mapGrid } from '#core/prediction/heatmaps/map'
import { floorNamed } from '#core/project/lookup'
import { loadImages } from '../attached'
import { rasterise } from './raster'
import { measure } from './typefaces'

/** A sheet of more floors has coarser maps, with no more cells in all than this many have. */
const FINE_MAPS = 3
const PIXELS_PER_UNIT = 3
/** Below this the names cannot be read. */
const LEAST_PIXELS_PER_UNIT = 1.2
const MAX_PIXELS = 36_000_000

export async function planSvg(file: ProjectFile, request: SheetRequest): Promise<Exported> {
  const { drawing, title, warnings } = await planOf(file, request)
  return { bytes: strToU8(writeSvg(drawing, title)), warnings }
}

export async function planPng(file: ProjectFile, request: SheetRequest): Promise<Exported> {
  const { drawing, title, warnings } = await planOf(file, request)
  const { width, height } = pageSizeOf(drawing)
  const pixelsPerUnit = Math.min(PIXELS_PER_UNIT, Math.sqrt(MAX_PIXELS / (width * height)))
  if (pixelsPerUnit < LEAST_PIXELS_PER_UNIT)
    warnings.push(
      'The sheet is too large for its names to be legible. Export one floor at a time, or as SVG.',
    )
  const png = await rasterise(writeSvg(drawing, title), Math.round(width * pixelsPerUnit))
  return { ...png, warnings: [...warnings, ...png.warnings] }
}

async function planOf(
  file: ProjectFile,
  { floor: floorName, layer, band }: SheetRequest,
): Promise<{ drawing: Drawing; title: string; warnings: string[] }> {
  const project = { ...file.project, units: reportSettingsOf(file.project).units }
  const floors = floorName === undefined ? project.floors : [floorNamed(project, floorName)]
  const layerId = (layer ?? band) === undefined ? undefined : mapLayer(layer).id
  const noMap = layerId && whyNoMap(project, band)
  const drawFloorMap = layerId && !noMap ? mapperOf(project) : undefined
  const coarsening = Math.max(1, Math.sqrt(floors.length / FINE_MAPS))
  // Cables would be lost on a map.
  const runs = drawFloorMap ? [] : cableRuns(project)

  const warnings = noMap ? [noMap] : []
  const { underlays, warnings: missing } = await loadImages({ floors }, file.attachments)
  const views = floors.map((floor): FloorView => ({
    project,
    floor,
    image: underlays.get(floor.id),
    map: drawFloorMap?.({
      floor,
      layer: layerId,
      band,
      cellM: coarsening * mapGrid(mapBounds(project, floor)).cellM,
    }),
    cables: runs.flatMap((run) => (run.floor === floor && run.cable ? [run.cable.route] : [])),
    tags: ['name', 'channels'],
    measure,
  }))
  const title = [project.name, floors.length === 1 && floors[0].name, views[0].map?.title]
    .filter(Boolean)
    .join(' · ')
  return { drawing: drawSheet(views), title, warnings: [...warnings, ...missing] }
}
