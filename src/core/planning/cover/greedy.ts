import type { CoverModel } from './model'
import { Tally } from './tally'

/** Fills the column that helps most clients until all quotas are met, then empties any that is not needed. */
export function greedyColumns(model: CoverModel): number[] {
  const tally = new Tally(model)
  const open = new Set(model.quotas.keys())
  while (!tally.isCover()) {
    for (const quota of open) {
      if (tally.isShort(quota)) continue
      open.delete(quota)
      model.quota.forEach((own, row) => {
        if (own === quota) tally.reprice(row, 0)
      })
    }
    tally.fill(bestToFill(tally))
  }
  for (const column of [...tally.filled]) {
    tally.empty(column)
    if (!tally.isCover()) tally.fill(column)
  }
  return tally.filled
}

function bestToFill({ gain, isFilled }: Tally): number {
  let best = isFilled.indexOf(0)
  for (let column = best; column < gain.length; column++) {
    if (!isFilled[column] && gain[column] > gain[best]) best = column
  }
  return best
}
