/** The walls of an image become one floor, or one for each storey that it shows. */
import { type Bounds, boundsBetween, padded } from '../../geometry/bounds'
import { minus, type Point, toMillimetre } from '../../geometry/point'
import { newFloor } from '../../project/create'
import { cropToBox } from '../../project/image'
import type { Floor, FloorImage, Wall } from '../../project/schema/index'
import type { ImportOptions } from '../importer'
import type { Label } from '../page/vector-page'
import type { Floors } from '../walls-from-lines/floors'
import { findPlans } from '../walls-from-lines/plans'
import { judgeSheet, splitSheet } from '../walls-from-lines/sheet/index'
import { findTitles } from '../walls-from-lines/sheet/titles'
import { extentOf } from '../walls-from-lines/wall-segment'

/** A brochure sets its plans closer together than a drawing does, by up to this factor. */
const CLOSER = 5
/** How much of the image is shown around a plan that is cut out of it. */
const MARGIN_M = 1

/** The walls and labels are in metres from the image's corner. */
export function floorsOfImage(
  image: FloorImage,
  walls: readonly Wall[],
  labels: readonly Label[],
  { region, split }: ImportOptions,
): Omit<Floors, 'leftOut'> {
  const regions = region || walls.length === 0 ? [] : plansAmong(walls, labels)
  const whole = { floors: [{ ...newFloor('f1', 'Ground floor', 0), image, walls }], origins: [image.origin] }
  if (regions.length < 2 || split === false)
    return { ...whole, regions, isSplit: false, doubts: [], assumed: [] }

  const segments = walls.map(({ from, to, material }) => ({ from, to, group: material, thicknessM: 0 }))
  const hinges = walls.filter(({ material }) => material === 'door').map(({ from }) => from)
  const { parts, ...division } = (split ? splitSheet : judgeSheet)(segments, regions, { labels, hinges })
  if (!division.isSplit) return { ...whole, ...division, regions }
  let count = 0
  const floors = parts.map(({ name, elevationM, origin, walls: own }, level): Floor => {
    const place = (point: Point): Point => toMillimetre(minus(point, origin))
    const placed = own.map(({ from, to, group }) => ({
      id: `w${++count}`,
      from: place(from),
      to: place(to),
      material: group,
    }))
    return {
      ...newFloor(`f${level + 1}`, name, elevationM),
      image: cropToBox({ ...image, origin: place([0, 0]) }, padded(extentOf(placed), MARGIN_M)),
      walls: placed,
    }
  })
  return { ...division, floors, origins: parts.map(({ origin }) => origin), regions }
}

/** Plans that nearly touch are apart only if their titles name different storeys. */
function plansAmong(walls: readonly Wall[], labels: readonly Label[]): Bounds[] {
  const times = ([x, y]: Point, factor: number): Point => [factor * x, factor * y]
  const close = findPlans(
    walls.map(({ from, to }) => ({ from: times(from, CLOSER), to: times(to, CLOSER) })),
  ).map(({ left, top, right, bottom }) =>
    padded(boundsBetween(times([left, top], 1 / CLOSER), times([right, bottom], 1 / CLOSER)), 1e-6),
  )
  const levels = new Set(findTitles(close, labels).flatMap((title) => title?.level ?? []))
  return levels.size > 1 ? close : findPlans(walls)
}
