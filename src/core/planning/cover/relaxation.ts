/**
 * A bound from the linear relaxation, by primal-dual steps with diagonal step sizes. Any multipliers give a valid
 * Lagrangian bound, so unlike a simplex run this can stop at any moment, converged or not.
 */
import type { Milp } from './milp'
import { packLists } from './sparse'

const STEPS = 4000
const STEPS_PER_LOOK = 50

export function relaxedBound({ costs, constraints }: Milp, shouldStop: () => boolean): number {
  const { start, index } = packLists(constraints.map(({ variables }) => variables))
  const coefficient = Float64Array.from(constraints.flatMap(({ coefficients }) => coefficients))
  const atLeast = Float64Array.from(constraints, (constraint) => constraint.atLeast)
  const rowNorm = Float64Array.from(constraints, ({ coefficients }) =>
    coefficients.reduce((sum, value) => sum + Math.abs(value), 0),
  )
  const columnNorm = new Float64Array(costs.length)
  index.forEach((variable, at) => (columnNorm[variable] += Math.abs(coefficient[at])))

  const value = new Float64Array(costs.length)
  const extrapolated = new Float64Array(costs.length)
  const reducedCost = new Float64Array(costs.length)
  const multiplier = new Float64Array(constraints.length)

  /** Moves the multipliers, then the values. Returns the bound that the new multipliers prove. */
  function step(): number {
    let bound = 0
    reducedCost.set(costs)
    for (let row = 0; row < multiplier.length; row++) {
      const end = start[row + 1]
      let shortfall = atLeast[row]
      for (let at = start[row]; at < end; at++) shortfall -= coefficient[at] * extrapolated[index[at]]
      const price = (multiplier[row] = Math.max(0, multiplier[row] + shortfall / (rowNorm[row] || 1)))
      if (price === 0) continue
      bound += price * atLeast[row]
      for (let at = start[row]; at < end; at++) reducedCost[index[at]] -= price * coefficient[at]
    }
    for (let variable = 0; variable < value.length; variable++) {
      const moved = value[variable] - reducedCost[variable] / (columnNorm[variable] || 1)
      const next = Math.min(1, Math.max(0, moved))
      extrapolated[variable] = 2 * next - value[variable]
      value[variable] = next
      bound += Math.min(0, reducedCost[variable])
    }
    return bound
  }

  let best = 0
  for (let done = 0; done < STEPS; done++) {
    if (done % STEPS_PER_LOOK === 0 && shouldStop()) break
    best = Math.max(best, step())
  }
  return best
}
