/** The covering problem as a mixed-integer programme. */
import type { LinearConstraint, Milp } from './milp'
import type { CostAt, CoverModel } from './model'
import { isBinding } from './reduce'
import { listAt } from './sparse'

/** The first variables are the columns. Each row that may stay unmet adds one, which is 1 if it does. */
export function formulateMilp(model: CoverModel, costAt: CostAt = () => 1): Milp {
  const costs = Array.from(model.spot, (spot) => costAt(spot))
  const isInteger = costs.map(() => true)
  const uncoveredLimits = model.constraints.map(({ slack }) => ({
    variables: [] as number[],
    coefficients: [] as number[],
    atLeast: -slack,
  }))
  const rows = Array.from(model.times, (times, row): LinearConstraint => {
    const variables = [...listAt(model.columnsOf, row)]
    const coefficients = variables.map(() => 1)
    if (isBinding(model, row)) return { variables, coefficients, atLeast: times }
    const uncovered = costs.push(0) - 1
    // With whole columns, a row that needs one is met wholly or not at all.
    isInteger.push(times > 1)
    uncoveredLimits[model.constraint[row]].variables.push(uncovered)
    uncoveredLimits[model.constraint[row]].coefficients.push(-model.weight[row])
    return { variables: [...variables, uncovered], coefficients: [...coefficients, times], atLeast: times }
  })
  return { costs, isInteger, constraints: [...rows, ...uncoveredLimits] }
}
