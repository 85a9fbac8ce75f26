/** The unit of a CAD drawing: what it may be, before the drawing is looked at. Headers are often wrong. */
import type { Drawing } from '../dxf/drawing'
import type { Expanded } from '../dxf/expand'
import {
  DRAWING_UNIT_NAMES,
  DRAWING_UNITS,
  type DrawingUnit,
  type ImportOptions,
  METRES_PER_DRAWING_UNIT,
} from '../importer'
import { type Candidate, judgeScale, type Scale } from './judge'
import { formatRatio, givenScale, reportScale, type Setting, type SettledScale } from './outcome'
import { printedScales } from './printed'

const { mm, cm, m, ft, in: inch } = METRES_PER_DRAWING_UNIT
/** By their numbers in `$INSUNITS`. The last is the US survey foot, which is two millionths longer. */
const DECLARED: Partial<Record<number, number>> = {
  1: inch,
  2: ft,
  4: mm,
  5: cm,
  6: m,
  7: 1000,
  10: 0.9144,
  14: 0.1,
  21: ft,
}
const NAMES = new Map<number, string>([
  ...DRAWING_UNITS.map((unit) => [METRES_PER_DRAWING_UNIT[unit], DRAWING_UNIT_NAMES[unit]] as const),
  [1000, 'kilometres'],
  [0.9144, 'yards'],
  [0.1, 'decimetres'],
])
/** The values of `$LUNITS` that show lengths as feet and inches, and take the unit to be an inch. */
const FEET_AND_INCHES = [3, 4]
/** Of a model that is drawn at the size of its paper, and does not say at which scale. */
const PAPER_SCALES = [50, 100, 200]

/** Rough judgements, in proportion to one another. */
const ODDS = {
  unit: { mm: 1, m: 1, cm: 0.5, in: 0.5, ft: 0.1 },
  /** Templates come set to millimetres or inches, so any other unit in a header is one that somebody chose. */
  declared: { byTemplate: 6, byChoice: 40 },
  atPaperScale: 0.02,
  anyFactor: 0.1,
  /** These are factors on a unit's odds: the plan's block was scaled to fit a sheet, or is drawn at a printed scale. */
  resized: 0.1,
  atPrintedScale: 0.1,
}

type CadCandidate = Candidate & Required<Setting>

export const metresOf = ({ units = 'm', scale }: Setting): number => METRES_PER_DRAWING_UNIT[units] * scale

const at = (units: DrawingUnit, scale: number, odds: number): CadCandidate => ({
  units,
  scale,
  odds,
  metresPerUnit: metresOf({ units, scale }),
})

export function declaredMetres({ header }: Drawing): number | undefined {
  const declared = DECLARED[header.get('$INSUNITS')?.number(70) ?? 0]
  const isImperial = FEET_AND_INCHES.includes(header.get('$LUNITS')?.number(70) ?? 0)
  return declared ?? (isImperial ? inch : undefined)
}

export function cadScale(drawing: Drawing, expanded: Expanded, options: ImportOptions): SettledScale {
  const { units, scale } = options
  if (units) return givenScale({ units, scale: scale ?? 1 })
  const { strokes, hidden, dimensions, mainStretch } = expanded
  const shown = strokes.filter(({ group }) => !hidden.has(group))
  const labels = expanded.labels.filter(({ isHidden }) => !isHidden)
  const drawn = { strokes: shown.length > 0 ? shown : strokes, labels, dimensions }

  const declared = declaredMetres(drawing)
  const plain = unitsFor(declared)
  const times = (factor: number, odds: number): CadCandidate[] =>
    plain.map((one) => at(one.units, one.scale * factor, one.odds * odds))
  const printed = new Set(printedScales(labels).map((one) => one.scale))
  const candidates = scale
    ? times(scale, 1)
    : [
        ...plain,
        ...(mainStretch > 0 && Math.abs(mainStretch - 1) > 0.01 ? times(1 / mainStretch, ODDS.resized) : []),
        ...[...printed].flatMap((ratio) => times(ratio, ODDS.atPrintedScale / printed.size)),
        ...PAPER_SCALES.flatMap((ratio) => [
          at('mm', ratio, ODDS.atPaperScale),
          at('m', ratio, ODDS.atPaperScale),
        ]),
      ]
  const judgement = judgeScale(drawn, candidates, scale ? 0 : ODDS.anyFactor)

  const settingOf = ({ metresPerUnit, candidate = plain[0] }: Scale<CadCandidate>): Setting => ({
    units: candidate.units,
    scale: Number((metresPerUnit / METRES_PER_DRAWING_UNIT[candidate.units]).toPrecision(12)),
  })
  const nameOf = (one: Scale<CadCandidate>): string => {
    const { units: unit = 'm', scale: ratio } = settingOf(one)
    return (
      (ratio === 1 || one.metresPerUnit === declared ? NAMES.get(one.metresPerUnit) : undefined) ??
      `${DRAWING_UNIT_NAMES[unit]} at ${formatRatio(ratio)}`
    )
  }
  const header =
    declared === undefined
      ? 'since the file names none'
      : declared === judgement.metresPerUnit / (scale ?? 1)
        ? 'as the file says'
        : `though the file says ${NAMES.get(declared)}`
  const isResized = mainStretch !== 1 && Math.abs(settingOf(judgement).scale * mainStretch - 1) < 1e-6
  const block = isResized
    ? ` The plan is in a block that is scaled by ${Number(mainStretch.toPrecision(4))}, which was undone.`
    : ''
  const taken = `Took the unit to be ${nameOf(judgement)}, ${header}.${block}`
  return reportScale(judgement, taken, { settingOf, nameOf }, options)
}

/** The declared unit, or else the metre, comes first: it is taken where there is nothing to measure. */
function unitsFor(declared: number | undefined): CadCandidate[] {
  const own = DRAWING_UNITS.find((unit) => METRES_PER_DRAWING_UNIT[unit] === (declared ?? 1))
  const { byTemplate, byChoice } = ODDS.declared
  const odds = !declared ? ODDS.unit.m : own === 'mm' || own === 'in' ? byTemplate : byChoice
  return [
    own ? at(own, 1, odds) : at('m', declared ?? 1, odds),
    ...DRAWING_UNITS.filter((unit) => unit !== own).map((unit) => at(unit, 1, ODDS.unit[unit])),
  ]
}
