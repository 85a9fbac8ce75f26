/** The scale of a page of a PDF or an SVG: what it may be, before the page is looked at. */
import { InputError } from '../../util/errors'
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { listOf } from '../../util/text'
import {
  type DrawingUnit,
  DRAWING_UNIT_NAMES,
  DRAWING_UNITS,
  type ImportOptions,
  METRES_PER_DRAWING_UNIT,
} from '../importer'
import { sidesOf } from '../page/traces'
import {
  type Label,
  LAYER_SEPARATOR,
  METRES_PER_POINT,
  type PaintedPath,
  type VectorPage,
} from '../page/vector-page'
import { roleOf } from '../walls-from-lines/names'
import type { Stroke } from '../walls-from-lines/stroke'
import { type Candidate, type Drawn, type Judgement, judgeScale, type Scale } from './judge'
import { formatRatio, givenScale, reportScale, type Setting, type SettledScale } from './outcome'
import { enlargement, paperDrawnOn, paperOfSize } from './paper'
import { METRIC_SCALES, type PrintedScale, printedScales } from './printed'

/** From 1/4" = 1'-0" to 1" = 50'. */
const IMPERIAL_SCALES = [48, 64, 96, 120, 128, 192, 240, 360, 384, 480, 600]
/** Most metric plans are at one of these. */
const FAVOURITE_SCALES = [50, 100, 200]
/** No plotter prints a longer sheet, so such a page is the building at its own size. */
const MAX_PAPER_M = 5
/** A page with nothing to go by is taken to be at this scale. */
const USUAL_SCALE = 100
/** Up to A4 and Letter: the paper that larger sheets are shrunk to fit. */
const MAX_DESK_PAPER_PT = 850

/** Rough judgements, in proportion to one another. */
const ODDS = {
  anyFactor: 1,
  customary: 0.6,
  fullSize: 30,
  /** A printed scale: on paper that it names, on a large sheet, and on a page that may well be fitted. */
  printed: { onItsPaper: 10, onSheet: 3, onAnyPage: 1 },
}
/** A sheet is most often moved by one or two sizes of paper: the factor on its scale, and the odds of that. */
const REFITS = [
  [Math.SQRT2, 0.3],
  [2, 0.2],
  [Math.SQRT1_2, 0.15],
] as const

interface PageCandidate extends Candidate, Setting {
  readonly printed?: PrintedScale
}

const at = (scale: number, odds: number): PageCandidate => ({
  scale,
  odds,
  metresPerUnit: scale * METRES_PER_POINT,
})

/** `plan` is the marks that may be walls. A scan has a survey of its pixels instead, in points. */
export function pageScale(
  sheet: VectorPage,
  plan: readonly PaintedPath[] | (() => Drawn),
  options: ImportOptions,
  pixelsPerPoint: number,
): SettledScale {
  const { metresPerPixel, scale, units } = options
  if (metresPerPixel) return givenScale({ scale: (metresPerPixel * pixelsPerPoint) / METRES_PER_POINT })
  const ofUnit = units && (sheet.pointsPerUnit || !scale) && scaleOfUnit(sheet, units)
  if (ofUnit && Math.abs((scale ?? ofUnit) / ofUnit - 1) < 1e-6) return givenScale({ scale: ofUnit, units })
  if (scale) return givenScale({ scale })

  const drawn = typeof plan === 'function' ? plan() : drawnOn(sheet, plan)
  const judgeBy = (labels: readonly Label[]): Judgement<PageCandidate> =>
    judgeScale(
      { ...drawn, labels },
      candidatesFor({ ...sheet, labels }, drawn.sizes !== undefined),
      ODDS.anyFactor,
    )
  // What the file itself gives needs no help from what may be misread.
  const own = sheet.labels.filter(({ isRead }) => !isRead)
  const first = judgeBy(own)
  const isEnough = own.length === sheet.labels.length || (first.isEstablished && first.agreeing.length > 0)
  const second = isEnough ? first : judgeBy(sheet.labels)
  const judgement = first.isEstablished && !second.isEstablished ? first : second
  return reportScale(judgement, describe(judgement, printedOn(sheet)), { settingOf, nameOf }, options)
}

function drawnOn({ marks, labels }: VectorPage, plan: readonly PaintedPath[]): Drawn {
  const strokes = strokesOf(marks)
  // Such layers also hold gates and windows, so they are no guide where a CAD drawing's few units are the choice.
  const leaves = [...groupedBy(strokes, ({ group }) => group)].flatMap(([name, own]) =>
    roleOf(name) === 'door' ? own : [],
  )
  return { strokes, plan: strokesOf(plan), leaves, labels }
}

/** A picture is put on its page at any size, so no ratio is customary for it. */
function candidatesFor(sheet: VectorPage, isScan: boolean): PageCandidate[] {
  const printed = printedOn(sheet)
  const isFullSize =
    sheet.pointsPerUnit && !sheet.isSizeAssumed && sidesOf(sheet)[1] * METRES_PER_POINT > MAX_PAPER_M
  const refitted = printed
    .slice(0, 1)
    .flatMap((one) => REFITS.map(([factor, odds]) => at(Number((one.scale * factor).toPrecision(4)), odds)))
  return [
    ...(isFullSize ? [at(1, ODDS.fullSize)] : []),
    ...printed,
    ...refitted,
    at(USUAL_SCALE, 1e-9),
    ...(isScan ? [] : customaryFor(sheet)),
  ]
}

/** For a scan whose pixels are not looked at. Null unless its text layer tells its scale. */
export function scanScale(
  sheet: VectorPage,
  options: ImportOptions,
  pixelsPerPoint: number,
): SettledScale | null {
  const settled = pageScale(sheet, [], options, pixelsPerPoint)
  return settled.choices.isUnscaled && printedScales(sheet.labels).length === 0 ? null : settled
}

const strokesOf = (marks: readonly PaintedPath[]): Stroke[] =>
  marks.map(({ points, isClosed, isCurved, isFilled, weightPt, layer }) => ({
    points,
    isClosed,
    isCurved,
    width: isFilled ? 0 : weightPt,
    group: layer?.split(LAYER_SEPARATOR).at(-1) ?? '',
  }))

function settingOf({ metresPerUnit, candidate }: Scale<PageCandidate>): Setting {
  const scale = candidate?.scale ?? Number((metresPerUnit / METRES_PER_POINT).toPrecision(4))
  return { scale, units: candidate?.units }
}

function nameOf(scale: Scale<PageCandidate>): string {
  const units = scale.candidate?.units
  return units ? DRAWING_UNIT_NAMES[units] : formatRatio(settingOf(scale).scale)
}

function scaleOfUnit({ pointsPerUnit }: VectorPage, units: DrawingUnit): number {
  if (!pointsPerUnit)
    throw new InputError('A PDF has no drawing unit. Give its scale instead, such as 100 for 1:100.')
  return METRES_PER_DRAWING_UNIT[units] / (pointsPerUnit * METRES_PER_POINT)
}

/** The likeliest first. They share the odds of a printed scale by how near each is to words for a floor plan. */
function printedOn(sheet: VectorPage): PageCandidate[] {
  const all = printedScales(sheet.labels).sort((a, b) => b.relevance - a.relevance)
  const weights = all.map(({ relevance }) => 4 ** relevance)
  const { onItsPaper, onSheet, onAnyPage } = ODDS.printed
  const isSheet = !sheet.isSizeAssumed && sidesOf(sheet)[1] > MAX_DESK_PAPER_PT
  const total = sum(weights)
  return all.map((printed, i) => {
    const { scale, paper } = printed
    const odds = paper && !sheet.isSizeAssumed ? onItsPaper : isSheet ? onSheet : onAnyPage
    return { ...at(scale / (paper ? enlargement(paper, sheet) : 1), (odds * weights[i]) / total), printed }
  })
}

/** The ratios that go with the paper, or the units that an SVG on no paper may be drawn in. */
function customaryFor(sheet: VectorPage): PageCandidate[] {
  const paper = paperOfSize(sheet) && (paperDrawnOn(sheet) ?? paperOfSize(sheet))
  const ratios = paper && !/^A\d/.test(paper.name) ? IMPERIAL_SCALES : METRIC_SCALES
  const weighed =
    sheet.pointsPerUnit && !paper
      ? DRAWING_UNITS.map((units) => ({ ...at(scaleOfUnit(sheet, units), units === 'ft' ? 0.3 : 1), units }))
      : ratios.map((scale) => at(scale, FAVOURITE_SCALES.includes(scale) ? 6 : 1))
  const total = sum(weighed.map(({ odds }) => odds))
  return weighed.map((one) => ({ ...one, odds: (ODDS.customary * one.odds) / total }))
}

function describe(taken: Scale<PageCandidate>, printed: readonly PageCandidate[]): string {
  const { scale } = settingOf(taken)
  const isTaken = (one: PageCandidate): boolean => Math.abs(one.scale / scale - 1) < 0.02
  const used = printed.find(isTaken)?.printed
  const others = [...new Set(printed.flatMap((one) => (isTaken(one) ? [] : (one.printed?.text ?? []))))]
  const said = listOf(others.slice(0, 8))
  if (scale === 1) return 'Took the drawing to be at full size.'
  const what = taken.candidate?.units ? 'unit' : 'scale'
  if (!used) return `Took the ${what} as ${nameOf(taken)}${said && `, though the sheet says ${said}`}.`
  const sentence =
    Math.abs(used.scale / scale - 1) < 0.02
      ? `Took the printed scale, ${used.text}`
      : `Took the scale as ${nameOf(taken)}, since the printed ${used.text} holds on ${used.paper?.name} and the page has another size`
  return `${sentence}${said && ` (the sheet also says ${said})`}.`
}
