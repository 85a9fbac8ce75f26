/** Ekahau's coverage requirements, as far as Plenum has their like. */
import { patched } from '../../project/edits'
import { RANGES, type Requirements } from '../../project/schema/index'
import { listOf } from '../../util/text'
import type { Notes } from '../notes'
import type { Tables } from './tables'

type Requirement = Tables['requirements'][number]
type Criterion = NonNullable<Requirement['criteria']>[number]
export type Levels = Partial<Pick<Requirements, 'minRssiDbm' | 'minSecondRssiDbm' | 'minSnrDb'>>

/** Where a criterion is set band by band, that of 5 GHz is taken. */
const BAND_ORDER = ['5', undefined, '6', '2.4']

export function levelsOf({ name = 'unnamed', criteria = [] }: Requirement, notes: Notes): Levels {
  const wifi = criteria
    .filter(
      ({ radioTechnology = 'IEEE802_11', value }) => radioTechnology === 'IEEE802_11' && value !== undefined,
    )
    .sort((a, b) => BAND_ORDER.indexOf(a.frequencyBand) - BAND_ORDER.indexOf(b.frequencyBand))
  const first = (type: string): Criterion | undefined => wifi.find((criterion) => criterion.type === type)
  const taken = new Set<Criterion | undefined>()
  function take(
    criterion: Criterion | undefined,
    { min, max }: { min: number; max: number },
    value = criterion?.value,
  ): number | undefined {
    if (value === undefined || value < min || value > max) return undefined
    taken.add(criterion)
    return value
  }

  const audible = first('NUMBER_OF_ACCESS_POINTS')
  const audibleCount = audible?.value ?? 0
  const levels = {
    minRssiDbm: take(first('SIGNAL_STRENGTH'), RANGES.levelDbm),
    minSnrDb: take(first('SIGNAL_TO_NOISE_RATIO'), RANGES.snrDb),
    minSecondRssiDbm:
      take(first('SECONDARY_SIGNAL_STRENGTH'), RANGES.levelDbm) ??
      (audibleCount >= 2 ? take(audible, RANGES.levelDbm, audible?.additionalLimit) : undefined),
  }
  if (audible && taken.has(audible) && audibleCount > 2)
    notes.assumed.say(
      `The requirement "${name}" asks for ${audibleCount} audible access points. Plenum checks for two.`,
    )
  const rest = wifi
    .filter((criterion) => !taken.has(criterion))
    .map(
      ({ type, frequencyBand }) =>
        type.toLowerCase().replaceAll('_', ' ') +
        (frequencyBand && taken.has(first(type)) ? ` on ${frequencyBand} GHz` : ''),
    )
  if (rest.length > 0) notes.leftOut.say(`Of the requirement "${name}": ${listOf([...new Set(rest)])}.`)
  return patched(levels, {})
}

/** An area inherits what it does not set, so what only the project asks for is set to what always holds. */
export function areaLevels(own: Levels, project: Levels): Levels {
  return {
    ...(project.minSecondRssiDbm !== undefined && { minSecondRssiDbm: RANGES.levelDbm.min }),
    ...(project.minSnrDb !== undefined && { minSnrDb: RANGES.snrDb.min }),
    ...own,
  }
}
