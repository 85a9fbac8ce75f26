/** The losses of Ekahau's wall, area and floor types. */
import { type Band, type LossByBand, RANGES } from '../../project/schema/index'
import { toHundredths } from '../../util/rounding'
import { onEveryBand } from '../other-planners/design'
import type { MaterialType } from './tables'

/** Where a band has no figure, these stand in for it, in this order. */
const NEAREST: Record<Band, readonly Band[]> = {
  '2.4': ['2.4', '5', '6'],
  '5': ['5', '6', '2.4'],
  '6': ['6', '5', '2.4'],
}

/** The loss through so many metres of it. Undefined if the file does not tell. */
export function lossThrough(
  material: MaterialType | undefined,
  thicknessM: number | undefined,
): LossByBand | undefined {
  const given = material?.propagationProperties ?? []
  const dbPerM = (band: Band): number | undefined =>
    NEAREST[band].flatMap((near) => given.find((one) => one.band === near)?.attenuationFactor ?? []).at(0)
  const totalDb = material?.totalAttenuation
  const hasBands = dbPerM('5') !== undefined && thicknessM !== undefined
  if (!hasBands && totalDb !== undefined) return onEveryBand(totalDb)

  const flat = dbPerM('5') ?? material?.attenuationFactor
  if (flat === undefined || thicknessM === undefined) return undefined
  const lossDb = (band: Band): number =>
    Math.min(RANGES.lossDb.max, toHundredths((dbPerM(band) ?? flat) * thicknessM))
  return { '2.4': lossDb('2.4'), '5': lossDb('5'), '6': lossDb('6') }
}
