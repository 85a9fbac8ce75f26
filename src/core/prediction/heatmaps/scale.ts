import { formatNumber } from '../../util/text'
import { BAD_TO_GOOD } from '../../wifi/palette'

export interface LegendEntry {
  readonly colour: string
  readonly label: string
  /** The values that the colour stands for, if the label is a word for them. */
  readonly range?: string
}

/** A class that is not drawn. */
export const BLANK = 0xffff

/** Each cell's class, as an index into the legend or BLANK. */
export interface Classes {
  readonly classes: Uint16Array
  readonly legend: readonly LegendEntry[]
}

/** Six classes from bad to good, the same on every map so that any two can be compared. */
export function stepped(
  values: Float32Array,
  steps: readonly number[],
  unit: string,
  worst: string,
): Classes {
  const labels = [worst, 'Weak', 'Fair', 'Good', 'Very good', 'Excellent']
  const legend = labels.map((label, i) => ({
    colour: BAD_TO_GOOD[i],
    label,
    range: i === 0 ? `< ${formatNumber(steps[0])} ${unit}` : `≥ ${formatNumber(steps[i - 1])}`,
  }))
  const classes = new Uint16Array(values.length)
  for (let cell = 0; cell < values.length; cell++) {
    let step = 0
    while (step < steps.length && values[cell] >= steps[step]) step++
    classes[cell] = step
  }
  return { classes, legend }
}
