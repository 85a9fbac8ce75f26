/** Weighs all the evidence on a drawing's scale at once. docs/reference/import-scale.md gives the method. */
import { formatLength } from '../../project/length'
import type { Dimension } from '../dxf/dimensions'
import type { Label } from '../page/vector-page'
import type { Stroke } from '../walls-from-lines/stroke'
import { measureBars } from './bars'
import { measureDimensions, measureFigures } from './dimensions'
import { type Enclosures, measureTotal } from './enclosures'
import {
  cellOf,
  CELLS,
  cellsIn,
  countAgreeing,
  scaleAt,
  type Support,
  supportOfMeasurements,
  supportOfSize,
  type UsualSize,
} from './evidence'
import { isWriting, LineIndex, linesOf } from './lines'
import { measureRooms } from './rooms'
import { usualSizes } from './sizes'

/** All in the drawing's own units. */
export interface Drawn {
  readonly strokes: readonly Stroke[]
  /** Those that may be walls, where some are known to be a frame or lettering. */
  readonly plan?: readonly Stroke[]
  /** Those that are said to be doors. */
  readonly leaves?: readonly Stroke[]
  readonly labels: readonly Label[]
  readonly dimensions?: readonly Dimension[]
  /** Where they were not measured on the strokes. */
  readonly sizes?: readonly UsualSize[]
  readonly enclosures?: Enclosures
}

/** A scale that the file states, or that is customary. */
export interface Candidate {
  readonly metresPerUnit: number
  /** How likely it is before the drawing is looked at. */
  readonly odds: number
}

/** `candidate` is absent for a scale that is none of them. */
export interface Scale<Known> {
  readonly metresPerUnit: number
  readonly candidate?: Known
}

export interface Judgement<Known> extends Scale<Known> {
  /** No one statement, figure or usual size is enough for this: it takes a second that agrees. */
  readonly isEstablished: boolean
  /** The best of the candidates and measured scales that are clearly different. */
  readonly runnerUp?: Scale<Known>
  /** Such as "the scale bar". */
  readonly agreeing: readonly string[]
  /** Figures that agree among themselves on another scale. */
  readonly dissent?: Scale<Known> & { readonly name: string }
  /** Such as "doors 0.81 m wide". */
  readonly sizes: readonly string[]
}

/** The chance of being right that it takes. */
const ESTABLISHED = 0.9
/** Any figure that is read from pixels may be misread, so it takes this many different ones that agree. */
const MIN_READ_FIGURES = 3
/** A statement is not confirmed by a drawing that fits a scale this many times off better. */
const FAR = 2
/** Scales within the first factor are the same for a plan's purposes, and those beyond the second are rivals. */
const [SAME, RIVAL] = [1.05, 1.12]
/** The odds of all scales that are no candidate are spread as over this factor, from 1:20 to 1:1000. */
const FREE_RANGE = 50
/** The support at which figures are said to agree with a scale, and to insist on one. */
const [AGREES, INSISTS] = [1.5, 7]

/** `freeOdds` are those that the drawing was resized by any factor at all. With nothing to go by, the first candidate is taken. */
export function judgeScale<Known extends Candidate>(
  drawn: Drawn,
  candidates: readonly Known[],
  freeOdds: number,
): Judgement<Known> {
  const { strokes, plan = strokes, leaves = [], labels, dimensions = [], enclosures } = drawn
  const [index, writings] = [new LineIndex(linesOf(strokes)), labels.filter(isWriting)]
  const sizes = drawn.sizes ?? usualSizes(plan, leaves, writings, index)
  const measures = Object.entries({
    'the dimensions': [...measureDimensions(dimensions), ...measureFigures(writings, index)],
    'the scale bar': measureBars(writings, index),
    'the sizes in the rooms’ labels': measureRooms(writings, index, enclosures),
    'the stated floor area': enclosures ? measureTotal(writings, enclosures) : [],
  })
    .filter(([, measurements]) => measurements.length > 0)
    .map(([name, measurements]) => ({ name, measurements, support: supportOfMeasurements(measurements) }))

  const supports = [...sizes.map(supportOfSize), ...measures.map(({ support }) => support)]
  const chances = chancesOf(supports, candidates, freeOdds)
  const bestWhere = (isAllowed: (cell: number) => boolean): Scale<Known> | undefined =>
    supports.length > 0 ? bestOf(chances, candidates, isAllowed) : undefined
  const best = bestWhere(() => true) ?? {
    metresPerUnit: candidates[0].metresPerUnit,
    candidate: candidates[0],
  }
  const own = cellOf(best.metresPerUnit)
  const named = new Set(candidates.map(({ metresPerUnit }) => cellOf(metresPerUnit)))
  const isRival = (cell: number): boolean =>
    Math.abs(cell - own) > cellsIn(RIVAL) &&
    (named.has(cell) || measures.some(({ support }) => support[cell] >= AGREES))
  const dissent = measures
    .filter(({ support }) => support[own] < AGREES)
    .flatMap(({ name, support }) => {
      const scale = bestWhere((cell) => support[cell] > INSISTS && Math.abs(cell - own) > cellsIn(SAME))
      return scale ? [{ ...scale, name }] : []
    })
    .at(0)
  const runnerUp = bestWhere(isRival)
  const rival = runnerUp ? cellOf(runnerUp.metresPerUnit) : own
  const isOutvoted =
    Math.abs(rival - own) > cellsIn(FAR) && supportAt(supports, rival) > supportAt(supports, own)
  const isLikely = supports.length > 0 && !isOutvoted && chanceAround(chances, own) >= ESTABLISHED
  const isConfirmed =
    !labels.some(({ isRead }) => isRead) ||
    countAgreeing(
      measures.flatMap(({ measurements }) => measurements),
      best.metresPerUnit,
    ) >= MIN_READ_FIGURES
  return {
    ...best,
    isEstablished: isLikely && isConfirmed,
    runnerUp,
    agreeing: measures.filter(({ support }) => support[own] >= AGREES).map(({ name }) => name),
    dissent,
    sizes: sizes.map(({ size, says }) => {
      const metres = size * best.metresPerUnit
      return says(formatLength(metres, 'm', metres < 2 ? 2 : 0))
    }),
  }
}

const supportAt = (supports: readonly Support[], cell: number): number =>
  supports.reduce((sum, support) => sum + support[cell], 0)

/** Bayes's rule, cell by cell. */
function chancesOf(
  supports: readonly Support[],
  candidates: readonly Candidate[],
  freeOdds: number,
): Float64Array {
  const odds = new Float64Array(CELLS).fill(freeOdds / cellsIn(FREE_RANGE))
  for (const candidate of candidates) odds[cellOf(candidate.metresPerUnit)] += candidate.odds
  const weights = odds.map((prior, cell) => prior * Math.exp(supportAt(supports, cell)))
  const total = weights.reduce((a, b) => a + b)
  return weights.map((weight) => weight / total)
}

function chanceAround(chances: Float64Array, cell: number): number {
  const reach = cellsIn(SAME)
  return chances.subarray(Math.max(0, cell - reach), cell + reach + 1).reduce((a, b) => a + b, 0)
}

/** The likeliest cell of the likeliest stretch. The first candidate there is taken exactly. */
function bestOf<Known extends Candidate>(
  chances: Float64Array,
  candidates: readonly Known[],
  isAllowed: (cell: number) => boolean,
): Scale<Known> | undefined {
  let [best, most] = [-1, 0]
  for (let cell = 0; cell < CELLS; cell++) {
    const isPeak =
      chances[cell] > 0 && !(chances[cell - 1] > chances[cell] || chances[cell + 1] > chances[cell])
    // Peaks that share a stretch are told apart by their own chances.
    const chance = isPeak && isAllowed(cell) ? chanceAround(chances, cell) + chances[cell] : 0
    if (chance > most) [best, most] = [cell, chance]
  }
  if (best < 0) return undefined
  const candidate = candidates.find(({ metresPerUnit }) => cellOf(metresPerUnit) === best)
  return { metresPerUnit: candidate?.metresPerUnit ?? scaleAt(best), candidate }
}
