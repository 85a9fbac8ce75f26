/** What one kind of evidence says of every possible scale. docs/reference/import-scale.md gives the method. */
import { groupedBy } from '../../util/groups'
import { METRES_PER_DRAWING_UNIT } from '../importer'

/** The scales that are tried, in metres per unit, are a quarter of a percent apart. */
const [LEAST, MOST, STEP] = [1e-6, 1e4, 0.0025]
export const CELLS = Math.ceil(Math.log(MOST / LEAST) / STEP)

export const cellOf = (metresPerUnit: number): number => Math.round(Math.log(metresPerUnit / LEAST) / STEP)
export const scaleAt = (cell: number): number => LEAST * Math.exp(cell * STEP)
/** How many cells a factor spans. */
export const cellsIn = (factor: number): number => Math.round(Math.log(factor) / STEP)

/** For each cell, the logarithm of a likelihood. */
export type Support = Float64Array

/** Something that is much the same size in every building. */
export interface UsualSize {
  /** In the drawing's units. */
  readonly size: number
  readonly usualM: number
  /** The factor by which it varies. */
  readonly spread: number
  /** It was found in pixels, and may be something else altogether. */
  readonly isUnsure?: boolean
  readonly says: (length: string) => string
}

/** A size that is mistaken is out by about this factor, and one in twelve of the unsure ones is. */
const MISTAKEN = { spread: 2.5, support: -2.5 }

/** Student's t with 4 degrees of freedom, so that one odd size can be outvoted. */
export function supportOfSize({ size, usualM, spread, isUnsure }: UsualSize): Support {
  const [usual, width, wide] = [cellOf(usualM / size), cellsIn(spread), cellsIn(MISTAKEN.spread)]
  const student = (deviations: number): number => -2.5 * Math.log1p(deviations ** 2 / 4)
  return new Float64Array(CELLS).map((_, cell) =>
    Math.max(
      student((cell - usual) / width),
      isUnsure ? MISTAKEN.support + student((cell - usual) / wide) : -Infinity,
    ),
  )
}

/** One thing in the drawing that a figure may be the length of. */
export interface Reading {
  /** In the drawing's units. */
  readonly length: number
  /** The chance that this is what the figure means, if it means anything. */
  readonly chance: number
  /** The standard error, as a share of the length. */
  readonly error: number
}

/** A written length. It is in metres if it has a unit. */
export interface Figure {
  readonly value: number
  readonly hasUnit: boolean
}

export interface Measurement extends Figure {
  readonly readings: readonly Reading[]
}

const { mm, cm, m, ft, in: inch } = METRES_PER_DRAWING_UNIT
/** What figures without a unit may be in, and how likely each is. */
const BARE_UNITS = [
  [mm, 0.5],
  [cm, 0.4],
  [m, 0.5],
  [ft, 0.1],
  [inch, 0.05],
] as const
/** The shares of a drawing's figures that may be no lengths at all, such as room numbers, or be misread. */
const STRAY_SHARES = [0.2, 0.5, 0.8, 0.93]
/** A stray figure implies a scale anywhere in a range of this width, in natural logarithms. */
const STRAY_RANGE = 2
/** Figures share their faults, so no number of them is surer than this. */
const MAX_SUPPORT = 12
/** Figures within this factor count as one: a row of equal rooms with rising numbers proves nothing. */
const ALIKE = 1.03
/** A less likely reading of a figure fits some scale by chance. */
const LIKELY = 0.1

/** Zero where the figures fit no better than by chance. */
export function supportOfMeasurements(measurements: readonly Measurement[]): Support {
  const usable = measurements.filter(({ value, readings }) => value > 0 && readings.length > 0)
  const definite = usable.filter(({ hasUnit }) => hasUnit)
  const support = agreementOf(definite, 1)
  for (const [unitM, chance] of definite.length < usable.length ? BARE_UNITS : []) {
    agreementOf(usable, unitM).forEach((agreement, cell) => {
      if (agreement > 0) support[cell] = Math.max(support[cell], agreement + Math.log(chance))
    })
  }
  return support
}

function agreementOf(measurements: readonly Measurement[], unitM: number): Support {
  const best = new Float64Array(CELLS)
  if (measurements.length === 0) return best
  const metresOf = ({ value, hasUnit }: Figure): number => (hasUnit ? value : value * unitM)
  const alike = groupedBy(measurements, (one) => Math.round(Math.log(metresOf(one)) / Math.log(ALIKE)))
  const fits = [...alike.values()].map((own) => fitOf(own, metresOf))
  for (const stray of STRAY_SHARES) {
    const sums = new Float64Array(CELLS).fill(fits.length * Math.log(stray))
    for (const fit of fits)
      for (const [cell, ratio] of fit) sums[cell] += Math.log1p((ratio * (1 - stray)) / stray)
    for (let cell = 0; cell < CELLS; cell++) best[cell] = Math.max(best[cell], sums[cell])
  }
  const peak = best.reduce((a, b) => Math.max(a, b))
  return peak > MAX_SUPPORT ? best.map((sum) => (sum * MAX_SUPPORT) / peak) : best
}

/** By cell: how much likelier these figures are as true lengths at that scale than as strays. */
function fitOf(alike: readonly Measurement[], metresOf: (figure: Figure) => number): Map<number, number> {
  const fit = new Map<number, number>()
  for (const measurement of alike) {
    for (const { length, chance, error } of measurement.readings) {
      const [middle, width] = [cellOf(metresOf(measurement) / length), error / STEP]
      const height = (STRAY_RANGE * chance) / (alike.length * error * Math.sqrt(2 * Math.PI))
      const last = Math.min(CELLS - 1, middle + 3.5 * width)
      for (let cell = Math.max(0, Math.ceil(middle - 3.5 * width)); cell <= last; cell++)
        fit.set(cell, (fit.get(cell) ?? 0) + height * Math.exp(-(((cell - middle) / width) ** 2) / 2))
    }
  }
  return fit
}

/** How many different figures are likely to be true lengths at a scale. */
export function countAgreeing(measurements: readonly Measurement[], metresPerUnit: number): number {
  const counts = BARE_UNITS.map(([unitM]) => {
    const fitting = measurements.flatMap(({ value, hasUnit, readings }) => {
      const metres = hasUnit ? value : value * unitM
      const fits = ({ length, chance, error }: Reading): boolean =>
        chance >= LIKELY &&
        Math.abs(Math.log(metres / (length * metresPerUnit))) < Math.min(2.5 * error, 0.05)
      return readings.some(fits) ? [Math.round(Math.log(metres) / Math.log(ALIKE))] : []
    })
    return new Set(fitting).size
  })
  return Math.max(...counts)
}

/** The likeliest few, with chances that add up to one at most. */
export function likeliestOf<Read extends Reading>(readings: readonly Read[]): Read[] {
  const kept = readings.toSorted((a, b) => b.chance - a.chance).slice(0, 8)
  const total = kept.reduce((sum, { chance }) => sum + chance, 0)
  return kept.map((reading) => ({ ...reading, chance: reading.chance / Math.max(1, total) }))
}

/** At most `count`, evenly spread. */
export function sampleOf<T>(items: readonly T[], count: number): T[] {
  const step = Math.ceil(items.length / count)
  return items.filter((_, i) => i % step === 0)
}
