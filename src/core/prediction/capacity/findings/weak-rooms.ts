/** The rooms that may lack signal once the plan is built. */
import { formatDbm, formatShare } from '../../../util/text'
import type { RoomCoverage } from '../../as-built/coverage'
import { CRITERIA } from '../criteria'
import { type Evidence, type Finding, describePlace, roomNameAt } from './finding'

/** Where the floor as a whole falls short, nearly every room has a part in that. The weakest say where to start. */
const MOST_BLAMED = 8

export function weakRooms(evidence: Evidence): Finding[] {
  const { site, checks, asBuilt } = evidence
  const missed = checks.filter((check) => check.asBuilt && !check.met)
  const isShortInAll = missed.some(({ share, requiredShare }) => share < requiredShare)
  const isMiss = ({ isDark, isShort }: RoomCoverage, rank: number): boolean =>
    isDark || (isShortInAll && isShort && rank < MOST_BLAMED)
  return (asBuilt?.rooms ?? []).flatMap((own, rank): Finding[] => {
    if (!isMiss(own, rank) && !own.isWeak) return []
    const { floorId, at, share, minRssiDbm } = own
    const floor = site.project.floors.find(({ id }) => id === floorId)
    const room = floor && own.id !== null ? roomNameAt(floor, at) : null
    return [
      {
        severity: isMiss(own, rank) ? 'miss' : 'warning',
        kind: 'signal',
        title: `Weak signal${floor ? describePlace(evidence, floor, at) : ''}`,
        detail: `As built, ${formatShare(share)} of it can expect ${formatDbm(minRssiDbm)}; that takes ${CRITERIA.signal.remedy}.`,
        floorId,
        at,
        room,
        apIds: [],
      },
    ]
  })
}
