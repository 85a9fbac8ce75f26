/** The drawing's unit. Headers are often wrong, so the header's word is weighed against the drawing's sizes. */
import { DRAWING_UNITS, type DrawingUnit, type ImportOptions, METRES_PER_DRAWING_UNIT } from '../importer'
import { guessScale } from '../walls-from-lines/index'
import type { Stroke } from '../walls-from-lines/stroke'
import type { Drawing } from './drawing'

/** By their numbers in `$INSUNITS`. */
const UNITS = new Map([
  [1, { name: 'inches', metres: METRES_PER_DRAWING_UNIT.in }],
  [2, { name: 'feet', metres: METRES_PER_DRAWING_UNIT.ft }],
  [4, { name: 'millimetres', metres: METRES_PER_DRAWING_UNIT.mm }],
  [5, { name: 'centimetres', metres: METRES_PER_DRAWING_UNIT.cm }],
  [6, { name: 'metres', metres: METRES_PER_DRAWING_UNIT.m }],
  [7, { name: 'kilometres', metres: 1000 }],
  [10, { name: 'yards', metres: 0.9144 }],
  [14, { name: 'decimetres', metres: 0.1 }],
  // The US survey foot is two millionths longer.
  [21, { name: 'feet', metres: METRES_PER_DRAWING_UNIT.ft }],
])
/** The values of `$LUNITS` that show lengths as feet and inches, and take the unit to be an inch. */
const FEET_AND_INCHES = [3, 4]

/** A rough judgement of how common each unit is in floor plans. */
const ODDS: Record<DrawingUnit, number> = { mm: 1, m: 1, cm: 0.5, in: 0.5, ft: 0.1 }
/** Templates come set to millimetres or inches, so any other unit in a header is one that somebody chose. */
const DELIBERATE_ODDS = 3
/** That a block was scaled to fit a sheet, and not to change its unit. */
const RESIZED_ODDS = 0.5

const unitThatIs = (metres: number): DrawingUnit | undefined =>
  DRAWING_UNITS.find((unit) => METRES_PER_DRAWING_UNIT[unit] === metres)

export interface Unit {
  readonly metres: number
  /** Absent for the rare units that no option names, and where a block was scaled back. */
  readonly units?: DrawingUnit
  readonly assumed: string[]
}

export function declaredMetres({ header }: Drawing): number | undefined {
  const declared = UNITS.get(header.get('$INSUNITS')?.number(70) ?? 0)?.metres
  const isImperial = FEET_AND_INCHES.includes(header.get('$LUNITS')?.number(70) ?? 0)
  return declared ?? (isImperial ? METRES_PER_DRAWING_UNIT.in : undefined)
}

/** `stretch` is how much the block that holds the plan is enlarged. */
export function guessUnit(
  drawing: Drawing,
  strokes: readonly Stroke[],
  { units, scale }: ImportOptions,
  stretch: number,
): Unit {
  if (units) return { metres: METRES_PER_DRAWING_UNIT[units] * (scale ?? 1), units, assumed: [] }
  const declared = declaredMetres(drawing)
  const readings = readingsOf(declared, scale ?? 1, scale ? 1 : stretch)
  const readingAt = (wanted: number | undefined): Reading | undefined =>
    readings.find(({ metres }) => metres === wanted)
  const guess = guessScale(strokes, {
    among: readings.map(({ metres }) => metres),
    declared: declared && declared * (scale ?? 1),
    odds: (metres) => readingAt(metres)?.odds ?? 0,
  })
  const { metres, unitM, isResized } = readingAt(guess?.metresPerUnit) ?? readings[0]
  const header =
    declared === undefined
      ? 'since the file names none'
      : declared === unitM
        ? 'as the file says'
        : `though the file says ${nameOf(declared)}`
  const rival = readingAt(guess?.rival)
  const doubt = guess?.isOdd
    ? 'Those sizes are unusual'
    : rival && !rival.isResized && `The sizes would also fit ${nameOf(rival.unitM)}`
  const assumed = [
    `Took the unit to be ${nameOf(unitM)}, ${header}.${guess ? ` That makes ${guess.reason}.` : ''}`,
    isResized &&
      `The plan is in a block that is scaled by ${Number(stretch.toPrecision(4))}, which was undone.`,
    doubt && `${doubt}. Check a known length.`,
  ]
  return {
    metres,
    units: isResized ? undefined : unitThatIs(unitM),
    assumed: assumed.filter((sentence) => typeof sentence === 'string'),
  }
}

/** A unit that the plan may have been drawn in, and the metres that one of the file's then stands for. */
interface Reading {
  readonly unitM: number
  readonly metres: number
  readonly odds: number
  readonly isResized: boolean
}

/** The first is the one to take where there is nothing to measure. */
function readingsOf(declared: number | undefined, scale: number, stretch: number): Reading[] {
  const plain = [...new Set([declared ?? 1, ...Object.values(METRES_PER_DRAWING_UNIT)])].map((unitM) => {
    const unit = unitThatIs(unitM)
    const isDeliberate = unitM === declared && unit !== 'mm' && unit !== 'in'
    const odds = unitM === declared || !unit ? (isDeliberate ? DELIBERATE_ODDS : 1) : ODDS[unit]
    return { unitM, metres: unitM * scale, odds, isResized: false }
  })
  const resized = plain
    .map(({ unitM, odds }) => ({
      unitM,
      metres: unitM / stretch,
      odds: RESIZED_ODDS * odds,
      isResized: true,
    }))
    .filter(
      ({ metres }) =>
        Number.isFinite(metres) && plain.every((other) => Math.abs(metres / other.metres - 1) > 0.01),
    )
  return [...plain, ...(stretch === 1 ? [] : resized)]
}

function nameOf(unitM: number): string {
  return [...UNITS.values()].find(({ metres }) => metres === unitM)?.name ?? ''
}
