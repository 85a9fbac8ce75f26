import fc from 'fast-check'
import { expect } from 'vitest'
import { InputError } from '#core/util/errors'

/** Copies of a file that are cut short, or have bytes changed, dropped or doubled. */
export function damaged(bytes: Uint8Array) {
  const place = fc.nat(bytes.length - 1)
  const span = fc.tuple(place, fc.integer({ min: 1, max: 200 }))
  const joined = (...parts: Uint8Array[]) => new Uint8Array(Buffer.concat(parts))
  return fc.oneof(
    place.map((end) => bytes.slice(0, end)),
    fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 8 }).map((changes) => {
      const copy = joined(bytes)
      for (const [at, value] of changes) copy[at] = value
      return copy
    }),
    span.map(([at, length]) => joined(bytes.subarray(0, at), bytes.subarray(at + length))),
    span.map(([at, length]) => joined(bytes.subarray(0, at + length), bytes.subarray(at))),
  )
}

/** `read` may refuse a damaged file, but only with a message that is meant for the user. */
export function survivesDamage(
  files: fc.Arbitrary<Uint8Array>,
  read: (bytes: Uint8Array) => unknown,
  numRuns = 100,
) {
  const property = fc.asyncProperty(files, async (bytes) => {
    try {
      await read(bytes)
    } catch (error) {
      expect(error).toBeInstanceOf(InputError)
    }
  })
  return fc.assert(property, { numRuns })
}
