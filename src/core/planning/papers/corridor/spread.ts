import type { CorridorAp } from './problem'

/**
 * Widens the gaps of a tightly packed plan until it covers the line, and centres it. No gap goes over twice
 * the range. Gaps grow by whole metres where they can, so round settings give round positions.
 */
export function spread(packed: readonly CorridorAp[], lengthM: number, rangeM: number): CorridorAp[] {
  const widestM = 2 * rangeM
  const gapsM = coveredGapsM(packed, widestM)
  const packedM = gapsM.reduce((sum, gapM) => sum + gapM, 0)
  // At best each access point has an equal share of the line, and stands in the middle of it.
  const evenM = Math.floor(lengthM - lengthM / packed.length)
  const spanM = Math.max(packedM, evenM, lengthM - widestM)

  let spareM = spanM - packedM
  const widestFirst = [...gapsM.keys()].sort((a, b) => gapsM[b] - gapsM[a])
  for (const [done, gap] of widestFirst.entries()) {
    const addedM = Math.min(widestM - gapsM[gap], spareM, Math.ceil(spareM / (gapsM.length - done)))
    gapsM[gap] += addedM
    spareM -= addedM
  }

  let atM = Math.max(0, (lengthM - spanM) / 2)
  return packed.map(({ channels }, i) => {
    if (i > 0) atM += gapsM[i - 1]
    return { atM: Math.min(atM, lengthM), channels }
  })
}

/** The gaps once each access point has been drawn to within `widestM` of the next. */
function coveredGapsM(packed: readonly CorridorAp[], widestM: number): number[] {
  const placesM = packed.map(({ atM }) => atM)
  for (let i = placesM.length - 2; i >= 0; i--) placesM[i] = Math.max(placesM[i], placesM[i + 1] - widestM)
  return placesM.slice(1).map((atM, i) => atM - placesM[i])
}
