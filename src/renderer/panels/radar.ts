import type { Channel } from '#core/project/schema/index'
import { hasLongRadarCheck, isDfs } from '#core/wifi/countries/index'

/** What radar asks of a channel, if anything. */
export function radarNote(channel: Channel, country: string | undefined): string | undefined {
  if (!isDfs(channel, country)) return undefined
  return hasLongRadarCheck(channel, country) ? 'DFS, ten-minute radar check' : 'DFS'
}
