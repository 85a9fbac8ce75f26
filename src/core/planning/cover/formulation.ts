/** The covering problem as a mixed-integer programme. */
import type { Constraint, Milp } from './milp'
import type { CostAt, CoverModel } from './model'
import { isBinding } from './reduce'
import { listAt } from './sparse'

/** The first variables are the columns. Each row that may stay unmet adds one, which is 1 if it does. */
export function milpOf(model: CoverModel, costAt: CostAt = () => 1): Milp {
  const costs = Array.from(model.spot, (spot) => costAt(spot))
  const whole = costs.map(() => true)
  const budgets = model.quotas.map(({ slack }) => ({
    variables: [] as number[],
    coefficients: [] as number[],
    atLeast: -slack,
  }))
  const rows = Array.from(model.times, (times, row): Constraint => {
    const variables = [...listAt(model.columnsOf, row)]
    const coefficients = variables.map(() => 1)
    if (isBinding(model, row)) return { variables, coefficients, atLeast: times }
    const excuse = costs.push(0) - 1
    // With whole columns, a row that needs one is met wholly or not at all.
    whole.push(times > 1)
    budgets[model.quota[row]].variables.push(excuse)
    budgets[model.quota[row]].coefficients.push(-model.weight[row])
    return { variables: [...variables, excuse], coefficients: [...coefficients, times], atLeast: times }
  })
  return { costs, whole, constraints: [...rows, ...budgets] }
}
