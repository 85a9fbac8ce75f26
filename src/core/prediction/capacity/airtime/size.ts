import { InputError } from '../../../util/errors'
import { groupedBy } from '../../../util/groups'
import { formatNumber } from '../../../util/text'
import { hasEnergyGap } from '../../../wifi/carrier-sense'
import { describeChannel } from '../../../wifi/channels'
import { spectralOverlap } from '../../../wifi/spectrum'
import { isDsss } from '../../../wifi/standards'
import type { Plan, Site } from '../../site/site'

/** Each radio keeps figures on every other whose signal reaches into its channel: under 2 GB at this many pairs. */
const MAX_PAIRS = 5_000_000

/** Idle radios count too, since telling them apart takes the tracing that a refusal should spare. */
export function refuseIfTooLarge({ project, neighbours }: Site, plan: Plan): void {
  // With loose pairs, the figures are kept twice.
  const maxPairs = hasEnergyGap(project.network) ? MAX_PAIRS / 2 : MAX_PAIRS
  const channels = [...plan, ...neighbours].flatMap(({ radios }) => radios)
  if (channels.length ** 2 / 2 <= maxPairs) return
  const dsss = isDsss(project.network)
  const alike = [...groupedBy(channels, describeChannel).values()]
  let sources = -channels.length
  for (const senders of alike) {
    for (const listeners of alike) {
      if (spectralOverlap(senders[0], listeners[0], dsss) > 0) sources += senders.length * listeners.length
    }
  }
  if (sources / 2 <= maxPairs) return
  throw new InputError(
    `The airtime model handles up to ${formatNumber(maxPairs)} pairs of radios on the same or adjacent channels, ` +
      `and this plan has ${formatNumber(sources / 2)}. Use more channels, or split the project into several.`,
  )
}
