/** Settles how many metres of building a point of the page is. */
import { InputError } from '../../util/errors'
import { groupedBy } from '../../util/groups'
import { formatNumber, listOf } from '../../util/text'
import { type DrawingUnit, DRAWING_UNITS, type ImportOptions, METRES_PER_DRAWING_UNIT } from '../importer'
import { guessScale } from '../walls-from-lines/index'
import type { Stroke } from '../walls-from-lines/stroke'
import type { Contents } from './contents'
import { dimensionedScales } from './dimensions'
import { namerFor } from './grouping'
import { hatching } from '../clutter/hatching'
import { enlargement, paperOfSize } from './paper'
import { METRIC_SCALES, type PrintedScale, printedScales } from './printed'
import { sidesOf, strokeOf, without } from './traces'
import { METRES_PER_POINT, type PaintedPath, type VectorPage } from './vector-page'

/** From 1/4" = 1'-0" to 1" = 50'. */
const IMPERIAL_SCALES = [48, 64, 96, 120, 128, 192, 240, 360, 384, 480, 600]
/** No plotter prints a longer sheet, so such a page is the building at its own size. */
const MAX_PAPER_M = 5
/** What a page spans on the ground: A3 at 1:100, or A1 at 1:50. */
const USUAL_PAGE_M = 42

export interface PageScale {
  /** The page is drawn at 1 to this. */
  readonly scale: number
  readonly units?: DrawingUnit
  /** It is a guess that may be out by half. */
  readonly isRough?: boolean
  readonly assumed: readonly string[]
}

const ratio = (scale: number): string => `1:${formatNumber(scale, scale < 100 ? 1 : 0)}`

/** Null if nothing tells the scale. */
export function pageScale(
  sheet: VectorPage,
  { plan, dimensions, isScan }: Contents,
  options: ImportOptions,
  pixelsPerPoint: number,
): PageScale | null {
  const { metresPerPixel, scale, units } = options
  if (metresPerPixel) return { scale: (metresPerPixel * pixelsPerPoint) / METRES_PER_POINT, assumed: [] }
  if (scale) return { scale, assumed: [] }
  if (units) return { scale: scaleOfUnit(sheet, units), units, assumed: [] }
  if (sheet.pointsPerUnit && !sheet.isSizeAssumed && sidesOf(sheet)[1] * METRES_PER_POINT > MAX_PAPER_M)
    return {
      scale: 1,
      assumed: ['Took the drawing to be at full size, since its page is as large as a building.'],
    }
  const strokes = isScan ? [] : measurable(sheet, plan)
  const printed = fromPrint(sheet, strokes)
  const among = dimensionedScales(sheet, dimensions.spans, sheet.labels)
  const dimensioned = among.length > 0 && guessScale(strokes, { among })
  if (!dimensioned) return printed ?? fromGeometry(sheet, strokes)
  const measured = dimensioned.metresPerUnit / METRES_PER_POINT
  if (!printed || printed.isRough)
    return {
      scale: measured,
      assumed: [`Took the scale from the figures on the dimension lines: ${ratio(measured)}.`],
    }
  if (among.some((metres) => Math.abs(metres / METRES_PER_POINT / printed.scale - 1) < 0.02)) return printed
  const doubt = `The figures on the dimension lines imply ${ratio(measured)}. Give that scale if the sheet was resized.`
  return { ...printed, assumed: [...printed.assumed, doubt] }
}

/** In points, and without hatching, whose lines would pass for walls that are very close together. */
function measurable(sheet: VectorPage, plan: readonly PaintedPath[]): Stroke[] {
  const nameOf = namerFor('layer', plan)
  const hatches = hatching(plan, USUAL_PAGE_M / sidesOf(sheet)[1])
  return without(plan, hatches).map((mark) => strokeOf(mark, nameOf(mark)))
}

function scaleOfUnit({ pointsPerUnit }: VectorPage, units: DrawingUnit): number {
  if (!pointsPerUnit)
    throw new InputError('A PDF has no drawing unit. Give its scale instead, such as 100 for 1:100.')
  return METRES_PER_DRAWING_UNIT[units] / (pointsPerUnit * METRES_PER_POINT)
}

function fromPrint(sheet: VectorPage, strokes: readonly Stroke[]): PageScale | null {
  const onPage = ({ scale, paper }: PrintedScale): number => scale / (paper ? enlargement(paper, sheet) : 1)
  const printed = printedScales(sheet.labels).sort(
    (a, b) =>
      b.relevance - a.relevance || Math.abs(onPage(a) / a.scale - 1) - Math.abs(onPage(b) / b.scale - 1),
  )
  const best = printed.filter(({ relevance }) => relevance === printed[0].relevance)
  if (best.length === 0) return null
  const among = [...groupedBy(best, (one) => Math.round(50 * Math.log(onPage(one)))).values()].map(
    ([one]) => one,
  )
  const likeliest =
    among.length > 1 && guessScale(strokes, { among: among.map((one) => onPage(one) * METRES_PER_POINT) })
  const used =
    among.find((one) => likeliest && onPage(one) * METRES_PER_POINT === likeliest.metresPerUnit) ?? best[0]
  const scale = onPage(used)
  const others = new Set(
    printed.filter((one) => Math.abs(onPage(one) / scale - 1) > 0.02).map(({ text }) => text),
  )
  const isRough = sheet.isSizeAssumed === true && scale === used.scale
  const assumed = [
    scale === used.scale
      ? `Took the printed scale, ${used.text}.`
      : `Took the scale as ${ratio(scale)}, since the printed ${used.text} holds on ${used.paper?.name} and the page has another size.`,
    others.size > 0 && `The sheet also says ${listOf([...others].slice(0, 8))}, taken to be for other views.`,
    isRough && 'The file gives no paper size, so took 96 pixels to the inch. Check a known length.',
  ]
  return { scale, isRough, assumed: assumed.filter((sentence) => sentence !== false) }
}

function fromGeometry(sheet: VectorPage, strokes: readonly Stroke[]): PageScale | null {
  const free = guessScale(strokes)
  if (!free) return null
  const paper = paperOfSize(sheet)
  const rounds: { scale: number; units?: DrawingUnit }[] =
    sheet.pointsPerUnit && !paper
      ? DRAWING_UNITS.map((units) => ({ scale: scaleOfUnit(sheet, units), units }))
      : (paper && !/^A\d/.test(paper.name) ? IMPERIAL_SCALES : METRIC_SCALES).map((scale) => ({ scale }))
  const miss = ({ scale }: { scale: number }): number =>
    Math.abs(Math.log((scale * METRES_PER_POINT) / free.metresPerUnit))
  const nearest = rounds.reduce((a, b) => (miss(b) < miss(a) ? b : a))
  const { scale, units } =
    miss(nearest) < Math.log(nearest.units ? 1.6 : 1.2)
      ? nearest
      : { scale: free.metresPerUnit / METRES_PER_POINT, units: undefined }
  const { reason } = guessScale(strokes, { among: [scale * METRES_PER_POINT] }) ?? free
  const guess = units ? `the unit as ${units}` : ratio(scale)
  return {
    scale,
    units,
    isRough: true,
    assumed: [
      `No scale could be read on the page. Guessed ${guess}, which makes ${reason}. Check a known length.`,
    ],
  }
}
