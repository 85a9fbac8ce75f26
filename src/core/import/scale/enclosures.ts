/** What the rooms that were found in an image at a guessed scale say of the true one. They may have any shape. */
import { type Polygon, polygonAreaM2, polygonContains } from '../../geometry/polygon'
import { readSense } from '../../project/rooms/senses'
import { quantile, sum } from '../../util/statistics'
import { inkLength } from '../page/traces'
import type { Measurement, Reading, UsualSize } from './evidence'
import { areaIn } from './figures'
import type { Writing } from './lines'

export interface Enclosures {
  /** Along the middles of their walls. */
  readonly rooms: readonly Polygon[]
  readonly thickness: number
}

/** Of the root of an area. A total may or may not count the outer walls, a balcony or a garage. */
const ERROR = { room: 0.02, total: 0.035 }
/** The root of the area of a bedroom or a small living room. */
const HOME_ROOM_M = 3.6

/** The room that a label stands in, between the faces of its walls. */
export function readEnclosure({ at }: Writing, { rooms, thickness }: Enclosures): Reading[] {
  const room = rooms.find((polygon) => polygonContains(polygon, at))
  const area = room && polygonAreaM2(room) - (thickness / 2) * inkLength([{ points: room, isClosed: true }])
  return area && area > 0 ? [{ length: Math.sqrt(area), chance: 0.5, error: ERROR.room }] : []
}

/** The largest area that is written outside the rooms may be that of them all. */
export function measureTotal(writings: readonly Writing[], { rooms }: Enclosures): Measurement[] {
  const outside = writings.filter(({ at }) => !rooms.some((room) => polygonContains(room, at)))
  const areaM2 = outside.reduce((most, { text }) => Math.max(most, areaIn(text) ?? 0), 0)
  if (areaM2 === 0 || rooms.length < 3) return []
  const length = Math.sqrt(sum(rooms.map(polygonAreaM2)))
  return [
    { value: Math.sqrt(areaM2), hasUnit: true, readings: [{ length, chance: 0.8, error: ERROR.total }] },
  ]
}

export function homeRoomSize(writings: readonly Writing[], { rooms }: Enclosures): UsualSize | null {
  const sides = rooms.flatMap((room) => {
    const senses = writings
      .filter(({ at }) => polygonContains(room, at))
      .flatMap(({ text }) => readSense(text) ?? [])
    return senses.length === 1 && senses[0] === 'home' ? [Math.sqrt(polygonAreaM2(room))] : []
  })
  if (sides.length < 2) return null
  return {
    size: quantile(sides, 0.4),
    usualM: HOME_ROOM_M,
    spread: 1.2,
    says: (length) => `bedrooms ${length} wide`,
  }
}
