/** What a card tells the installer, in words. */
import { minus } from '../../../geometry/point'
import { formatLength, formatPlace } from '../../../project/length'
import type { Project } from '../../../project/schema/index'
import { countOf, formatDbm } from '../../../util/text'
import type { Bearing } from '../../installation/bearings'
import { MAX_RUN_M } from '../../installation/cables'
import type { ScheduledAp, ScheduledRadio } from '../../installation/schedule'
import type { Fact } from '../layout/blocks'
import { formatTape } from './closeup'
import { describeDirection, describeMounting, radioLines } from './schedule'

const SIDES = ['right', 'lower right', 'bottom', 'lower left', 'left', 'upper left', 'top', 'upper right']

export interface Instruction extends Fact {
  readonly isWarning?: boolean
}

export function instructionsFor(
  project: Project,
  scheduled: ScheduledAp,
  bearings: readonly Bearing[],
): Instruction[] {
  const { at, heightM, cable } = scheduled
  const radios = radioLines(scheduled)
  const { units } = project
  const mount = [
    ...describeMounting(scheduled),
    `${formatTape(heightM, units)} above the floor`,
    ...describeDirection(scheduled),
  ]
  const place = bearings.map((bearing) => describeBearing(project, scheduled, bearing))
  const facts = [
    {
      label: 'Place',
      value: place.join('\n') || `No wall is in sight. On the plan: ${formatPlace(at, units)}`,
    },
    { label: 'Mount', value: mount.join(', ') },
    {
      label: radios.length > 1 ? 'Radios' : 'Radio',
      value: radios
        .map(({ band, radio }) => (radio ? describeRadio(radio) : `${band} GHz, switched off`))
        .join('\n'),
    },
  ]
  if (!cable) return facts
  const riser = cable.viaRiser ? ` on ${cable.closet.floor.name}` : ''
  const warning = cable.isTooLong ? `: over the limit of ${formatLength(MAX_RUN_M, units, 0)}` : ''
  return [
    ...facts,
    {
      label: 'Cable',
      value: `${formatLength(cable.lengthM, units, 1)} from ${cable.closet.name}${riser}${warning}`,
      isWarning: cable.isTooLong,
    },
  ]
}

function describeBearing(
  { materials, units }: Project,
  { at }: ScheduledAp,
  { wall, foot, distanceM, isSquare }: Bearing,
): string {
  const material = materials.find(({ id }) => id === wall.material)?.name ?? wall.material
  if (distanceM < 0.005) return `On the wall · ${material}`
  const [dx, dy] = minus(foot, at)
  const side = SIDES[(Math.round((4 * Math.atan2(dy, dx)) / Math.PI) + 8) % 8]
  return `${formatTape(distanceM, units)} from the ${isSquare ? 'wall' : 'wall’s end'} at the ${side} · ${material}`
}

function describeRadio(radio: ScheduledRadio): string {
  const { band, channel, primaryChannel, widthMhz, txPowerDbm, radarCheckMinutes } = radio
  const dfs = radarCheckMinutes
    ? `\nDFS: silent for ${countOf(radarCheckMinutes, 'minute')} after it starts`
    : ''
  const primary = primaryChannel === channel ? '' : ` (primary ${primaryChannel})`
  return `${band} GHz, channel ${channel}${primary}, ${widthMhz} MHz, ${formatDbm(txPowerDbm)}${dfs}`
}
