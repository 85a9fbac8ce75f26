import fc from 'fast-check'
import { encodePng } from '#core/files/png'

export const jsonBytes = (value) => new Uint8Array(Buffer.from(JSON.stringify(value)))

export const blankPng = (width, height) =>
  encodePng({ width, height, data: new Uint8ClampedArray(4 * width * height) })

const ODD_VALUES = [undefined, null, true, '', 'x', '__proto__', 0, -1, 1e-9, 0.5, 9e6, 1e300, [], [null], {}]

function pathsIn(value, path = []) {
  const children = typeof value === 'object' && value ? Object.keys(value) : []
  return children.flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
}

/** Copies of a document in which a few fields are missing, or hold something else. */
export function withWrongFields(document) {
  const change = fc.tuple(fc.constantFrom(...pathsIn(document)), fc.constantFrom(...ODD_VALUES))
  return fc.array(change, { minLength: 1, maxLength: 4 }).map((changes) => {
    const copy = structuredClone(document)
    for (const [path, value] of changes) {
      const parent = path.slice(0, -1).reduce((node, key) => node?.[key], copy)
      if (typeof parent === 'object' && parent) parent[path.at(-1)] = structuredClone(value)
    }
    return copy
  })
}
