import { describe, expect, test } from 'vitest'
import { compare, errorsOf, rankingOf } from '../../../../../bench/airtime/accuracy'
import { benchmarkCases, generatedCases } from '../../../../../bench/airtime/cases'

function expectCloseTotals(comparisons) {
  for (const standard of ['n', 'ax']) {
    const { median, p90 } = errorsOf(comparisons, standard).total
    expect(median).toBeLessThan(0.05)
    expect(p90).toBeLessThan(0.15)
  }
}

describe('against ns-3', () => {
  test('the benchmark plans have close totals, and are ranked alike', () => {
    const comparisons = benchmarkCases().map(compare)
    expectCloseTotals(comparisons)
    const { pairs, agreed } = rankingOf(comparisons)
    expect(agreed / pairs).toBeGreaterThanOrEqual(0.97)
  })

  test('the generated plans have close totals at −82 dBm', () => {
    expectCloseTotals(generatedCases('−82 dBm, development').map(compare))
  })

  test('and at −62 dBm', () => {
    const { median, p90 } = errorsOf(generatedCases('−62 dBm, development').map(compare)).total
    expect(median).toBeLessThan(0.05)
    expect(p90).toBeLessThan(0.15)
  })
})
