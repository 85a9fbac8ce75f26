/** Shrinks a covering problem without changing what its best cover costs. */
import { assembleModel, type CostAt, type CoverModel, type Row } from './model'
import { listAt, supersetsOf } from './sparse'

/** Any cover of the result, taken as spots, is a cover of `model`. */
export function reduceModel(model: CoverModel, costAt: CostAt = () => 1): CoverModel {
  const smaller = rebuilt(model, neededColumns(model, costAt), () => true)
  const smallest = rebuilt(smaller, [...smaller.spot.keys()], isNotImplied(smaller))
  const size = ({ spot, weight }: CoverModel): number => spot.length + weight.length
  return size(smallest) < size(model) ? reduceModel(smallest, costAt) : smallest
}

/** Whether a row is too heavy for any cover to leave unmet. */
export function isBinding({ weight, constraint, constraints }: CoverModel, row: number): boolean {
  return weight[row] > constraints[constraint[row]].slack
}

/** A column can go if as many others as any of its rows needs each reach all that it does, for no more. */
function neededColumns({ spot, times, rowsOf, columnsOf }: CoverModel, costAt: CostAt): number[] {
  const dropped = new Uint8Array(spot.length)
  for (let column = spot.length - 1; column >= 0; column--) {
    const most = listAt(rowsOf, column).reduce((sofar, row) => Math.max(sofar, times[row]), 0)
    const replaces = (other: number): boolean =>
      !dropped[other] && costAt(spot[other]) <= costAt(spot[column])
    const betters = most > 0 ? supersetsOf(rowsOf, columnsOf, column).filter(replaces) : []
    if (betters.length >= most) dropped[column] = 1
  }
  return [...spot.keys()].filter((column) => !dropped[column])
}

/** A row is implied if meeting some binding row always meets it. */
function isNotImplied(model: CoverModel): (row: number) => boolean {
  const { times, rowsOf, columnsOf } = model
  const implied = new Uint8Array(times.length)
  for (let row = 0; row < times.length; row++) {
    if (implied[row] || !isBinding(model, row)) continue
    for (const other of supersetsOf(columnsOf, rowsOf, row))
      if (times[other] <= times[row]) implied[other] = 1
  }
  return (row) => !implied[row]
}

/** Keeps some columns and rows, and merges the rows that are then alike. */
function rebuilt(model: CoverModel, kept: readonly number[], keepsRow: (row: number) => boolean): CoverModel {
  const renumbered = new Int32Array(model.spot.length).fill(-1)
  kept.forEach((column, index) => (renumbered[column] = index))
  const rows = new Map<string, Row>()
  model.times.forEach((times, row) => {
    if (!keepsRow(row)) return
    const constraint = model.constraint[row]
    const columns = listAt(model.columnsOf, row)
      .map((column) => renumbered[column])
      .filter((column) => column >= 0)
    const key = `${constraint} ${times} ${columns.join()}`
    const { group, weight } = rows.get(key) ?? { group: model.group[row], weight: 0 }
    rows.set(key, { group, constraint, times, columns, weight: weight + model.weight[row] })
  })
  const spots = kept.map((column) => model.spot[column])
  return assembleModel(model, spots, [...rows.values()])
}
