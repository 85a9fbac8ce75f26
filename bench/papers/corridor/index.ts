/** Zhao et al.'s figures 3 to 6, with the exact optimum beside them. */
import { CORRIDOR_METHODS, type CorridorRequest, planCorridor } from '#core/planning/papers/corridor/methods'
import { PAPER_SETTINGS } from '#core/planning/papers/corridor/settings'
import { InputError } from '#core/util/errors'
import { saveFigure } from '../figure'

const LENGTHS_M = [1000, 2000]
const AP_COUNTS = [5, 6, 7, 8, 9, 10, 11, 12]

/** Section 3.2 gives no length. This one puts its nine uniform access points 150 m apart. */
const EXAMPLE: CorridorRequest = {
  lengthM: 1200,
  aps: 9,
  settings: { ...PAPER_SETTINGS, rangeM: 120, interferenceM: [210, 190, 160, 70, 10] },
}

export default function rerun(): void {
  for (const lengthM of LENGTHS_M) {
    const sweep = (options: Partial<CorridorRequest>): (number | null)[] =>
      AP_COUNTS.map((aps) => transmissionsOf({ lengthM, aps, settings: PAPER_SETTINGS, ...options }))
    const rows = CORRIDOR_METHODS.map(({ id, name }) => ({ name, values: sweep({ method: id }) }))

    console.log(`\nSimultaneous transmissions on ${lengthM} m`)
    printRow('Access points', AP_COUNTS)
    for (const { name, values } of rows) printRow(name, values)
    printRow('Exact, silent APs allowed', sweep({ allowSilent: true }))

    saveFigure(`corridor-${lengthM}`, {
      title: `A line of ${lengthM} m`,
      xName: 'Access points available',
      yName: 'Simultaneous transmissions',
      kind: 'bar',
      series: Object.fromEntries(
        rows.map(({ name, values }) => [name, values.map((value, i) => [`${AP_COUNTS[i]}`, value] as const)]),
      ),
    })
  }

  console.log(`\nThe example of figure 3: ${EXAMPLE.aps} access points on ${EXAMPLE.lengthM} m`)
  for (const { id, name } of CORRIDOR_METHODS) printRow(name, [transmissionsOf({ ...EXAMPLE, method: id })])
}

/** Null where the method has no plan. */
function transmissionsOf(request: CorridorRequest): number | null {
  try {
    return planCorridor(request).transmissions
  } catch (error) {
    if (error instanceof InputError) return null
    throw error
  }
}

function printRow(name: string, values: readonly (number | null)[]): void {
  console.log(`  ${name.padEnd(30)}${values.map((value) => `${value ?? '–'}`.padStart(4)).join('')}`)
}
