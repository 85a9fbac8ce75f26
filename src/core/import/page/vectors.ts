/** Makes floors of a page's lines, over an image of the page. */
import { boundsOf, padded } from '../../geometry/bounds'
import { cropToBox } from '../../project/image'
import { RANGES } from '../../project/schema/fields'
import type { Floor, FloorImage } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { formatNumber } from '../../util/text'
import type { Imported, ImportRequest } from '../importer'
import { projectFor } from '../project'
import { scaleLabels } from '../rooms/index'
import { pageScale } from '../scale/page'
import { floorsFromLinework } from '../walls-from-lines/index'
import type { Contents } from './contents'
import { mostTellingGrouping, namerFor } from './grouping'
import type { Resolution } from './resolution'
import { sortStrokes } from './sorting'
import { METRES_PER_POINT, type VectorPage } from './vector-page'

export const BACKGROUND_FILE = 'floors/1.png'
/** How much of the page is shown around a plan that is cut out of it. */
const MARGIN_M = 1

export function metresPerPixelAt(scale: number, { pixelsPerPoint }: Resolution): number {
  const metresPerPixel = (scale * METRES_PER_POINT) / pixelsPerPoint
  if (metresPerPixel >= RANGES.metresPerPixel.min && metresPerPixel <= RANGES.metresPerPixel.max)
    return metresPerPixel
  throw new InputError(
    `At 1:${formatNumber(scale, 3)} this page is far from the size of a building. Give another scale.`,
  )
}

export function importVectors(
  request: ImportRequest,
  sheet: VectorPage,
  contents: Contents,
  resolution: Resolution,
): Omit<Imported, 'attachments'> {
  const { options } = request
  const groupBy = options.groupBy ?? mostTellingGrouping(contents.plan)
  const nameOf = namerFor(groupBy, contents.plan)
  const { choices, assumed, doubts } = pageScale(sheet, contents.plan, options, resolution.pixelsPerPoint)
  const { scale } = choices
  const metresPerPixel = metresPerPixelAt(scale, resolution)
  const strokes = sortStrokes(contents, nameOf, scale * METRES_PER_POINT)
  const project = projectFor(request)
  const linework = floorsFromLinework(strokes, {
    options,
    materials: project.materials,
    labels: scaleLabels(sheet.labels, scale * METRES_PER_POINT),
  })

  const floors = linework.floors.map((floor, i): Floor => {
    const [left, top] = linework.origins[i]
    const [widthPx, heightPx] = [resolution.width, resolution.height]
    const image: FloorImage = {
      file: BACKGROUND_FILE,
      widthPx,
      heightPx,
      origin: [0 - left, 0 - top],
      metresPerPixel,
      rotationDeg: 0,
    }
    const isCut = options.region !== undefined || linework.isSplit
    const plan = isCut && boundsOf(floor.walls.flatMap(({ from, to }) => [from, to]))
    return { ...floor, image: plan ? cropToBox(image, padded(plan, MARGIN_M)) : image }
  })
  const { groups, regions } = linework
  return {
    project: { ...project, floors },
    artwork: {
      origins: linework.origins,
      strokes,
      labels: scaleLabels(sheet.labels, scale * METRES_PER_POINT),
    },
    choices: { ...choices, groupBy, groups, regions, split: linework.isSplit, detectWalls: false },
    doubts: [...doubts, ...linework.doubts],
    assumed: [
      ...assumed,
      ...(options.groupBy ? [] : [`Grouped the lines by ${groupBy}.`]),
      ...linework.assumed,
    ],
    leftOut: linework.leftOut,
  }
}
