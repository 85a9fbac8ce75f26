/** Sparse, weighted least squares with a normal prior on each unknown. */
import { type Design, productOf, residualsOf } from './design'

export interface System {
  readonly design: Design
  readonly target: Float64Array
  /** Per row, the inverse of its variance. 0 leaves the row out. */
  readonly weight: Float64Array
  /** Per unknown, the mean and the inverse variance of its prior. */
  readonly mean: Float64Array
  readonly precision: Float64Array
}

const MAX_STEPS = 1000

/**
 * Moves `x` to the most likely unknowns, by conjugate gradients with Jacobi's preconditioner. It stops once the
 * gradient promises less than `tolerance`, in units of χ².
 */
export function solve(system: System, x: Float64Array, tolerance: number): void {
  const { design, target, weight, mean, precision } = system
  const diagonal = precision.slice()
  for (const part of design.parts) part.addDiagonal(weight, diagonal)
  const gradient = x.map((value, j) => precision[j] * (mean[j] - value))
  const perRow = residualsOf(design, target, x)
  addPull(system, perRow, gradient)

  const scaled = new Float64Array(x.length)
  const direction = new Float64Array(x.length)
  const image = new Float64Array(x.length)
  for (let step = 0, lastPromise = Infinity; step < MAX_STEPS; step++) {
    for (let j = 0; j < x.length; j++) scaled[j] = gradient[j] / diagonal[j]
    const promise = dot(gradient, scaled)
    if (promise < tolerance) return
    const carried = promise / lastPromise
    for (let j = 0; j < x.length; j++) {
      direction[j] = scaled[j] + carried * direction[j]
      image[j] = precision[j] * direction[j]
    }
    addPull(system, productOf(design, direction, perRow), image)
    const stride = promise / dot(direction, image)
    addScaled(stride, direction, x)
    addScaled(-stride, image, gradient)
    lastPromise = promise
  }
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0
  for (let j = 0; j < a.length; j++) sum += a[j] * b[j]
  return sum
}

function addScaled(factor: number, x: Float64Array, sum: Float64Array): void {
  for (let j = 0; j < x.length; j++) sum[j] += factor * x[j]
}

/** Adds designᵀ · weight · perRow, and uses up `perRow`. */
function addPull({ design, weight }: System, perRow: Float64Array, sum: Float64Array): void {
  for (let row = 0; row < perRow.length; row++) perRow[row] *= weight[row]
  for (const part of design.parts) part.addTransposedProduct(perRow, sum)
}
