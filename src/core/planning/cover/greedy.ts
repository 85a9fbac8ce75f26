import { CoverCounts } from './counts'
import type { CoverModel } from './model'

/** Fills the column that helps most clients until all constraints are met, then empties any that is not needed. */
export function greedyColumns(model: CoverModel): number[] {
  const counts = new CoverCounts(model)
  const open = new Set(model.constraints.keys())
  while (!counts.isCover()) {
    for (const constraint of open) {
      if (counts.isShort(constraint)) continue
      open.delete(constraint)
      model.constraint.forEach((own, row) => {
        if (own === constraint) counts.reprice(row, 0)
      })
    }
    counts.fill(bestToFill(counts))
  }
  for (const column of [...counts.filled]) {
    counts.empty(column)
    if (!counts.isCover()) counts.fill(column)
  }
  return counts.filled
}

function bestToFill({ gain, isFilled }: CoverCounts): number {
  let best = isFilled.indexOf(0)
  for (let column = best; column < gain.length; column++) {
    if (!isFilled[column] && gain[column] > gain[best]) best = column
  }
  return best
}
