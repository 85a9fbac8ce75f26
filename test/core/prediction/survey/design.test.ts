import fc from 'fast-check'
import { expect, test } from 'vitest'
import { productOf, Sums } from '#core/prediction/survey/fit/design'

const UNKNOWNS = 8
const whole = fc.integer({ min: -9, max: 9 })
const dot = (a, b) => a.reduce((sum, value, i) => sum + value * b[i], 0)

test('shared sums multiply as the full matrix does', () => {
  const dense = fc.array(whole, { minLength: UNKNOWNS, maxLength: UNKNOWNS })
  fc.assert(
    fc.property(fc.array(dense, { minLength: 1 }), fc.array(fc.nat()), dense, (different, repeats, x) => {
      const sumOfRow = [...different.keys(), ...repeats.map((repeat) => repeat % different.length)]
      const sums = new Sums(sumOfRow.length, different.length, UNKNOWNS)
      sumOfRow.forEach((sum, row) => {
        if (sums.assign(row, sum)) different[sum].forEach((factor, j) => factor && sums.addTerm(j, factor))
      })
      const rows = sumOfRow.map((sum) => different[sum])
      const columns = x.map((_, j) => rows.map((row) => row[j]))

      const y = productOf({ rows: rows.length, parts: [sums] }, Float64Array.from(x))
      const [back, diagonal] = [new Float64Array(UNKNOWNS), new Float64Array(UNKNOWNS)]
      sums.addTransposedProduct(y, back)
      sums.addDiagonal(y, diagonal)
      expect([...y]).toEqual(rows.map((row) => dot(row, x)))
      expect([...back]).toEqual(columns.map((column) => dot(column, y)))
      expect([...diagonal]).toEqual(
        columns.map((column) =>
          dot(
            column.map((factor) => factor ** 2),
            y,
          ),
        ),
      )
    }),
  )
})
