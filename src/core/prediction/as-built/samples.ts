/** The places that are judged as built, grouped by the requirements that govern them and by room. */
import type { Point, Position } from '../../geometry/point'
import { areaAt, clientCount } from '../../project/demand'
import type { Area, Band, Floor, Project, Requirements, Room } from '../../project/schema/index'
import { areaLabel, type Audience, bandsInUse, mainAudiences, statedRequirements } from '../site/terms'
import type { Scope } from '../site/site'
import { placesOn } from './places'

const MOST_PER_FLOOR = 4000
const MOST_IN_ALL = 24_000

/** Where no room is drawn, squares of this side stand in for rooms. */
export const SQUARE_M = 5

/** The floor that one set of requirements governs. */
export interface Part {
  readonly area: Scope['area']
  readonly bands?: readonly Band[]
  readonly minRssiDbm: number
  readonly coverage: number
  readonly weight: number
}

/** What lies in one part of one room, or of one square. */
export interface Zone {
  readonly part: number
  readonly floorId: string
  readonly room: Room | undefined
  readonly weight: number
  readonly areaM2: number
}

export interface Samples {
  readonly parts: readonly Part[]
  readonly zones: readonly Zone[]
  /** Each floor's samples are those from `start` up to `end`. */
  readonly floors: readonly { readonly id: string; readonly start: number; readonly end: number }[]
  readonly positions: readonly Position[]
  readonly weight: Float64Array
  readonly zone: Int32Array
  readonly requiredDbm: Float64Array
  /** As `bandMask` gives them. A place has a sample for each set of bands that its clients use. */
  readonly bands: Uint8Array
}

type Growing<T> = { -readonly [K in keyof T]: T[K] }

export const squareOf = ([x, y]: Point | Position): string =>
  `${Math.floor(x / SQUARE_M)} ${Math.floor(y / SQUARE_M)}`

/** All that `sampleFloors` depends on. */
export function samplingInputs({ requirements, network, floors }: Project): unknown {
  const used = floors.map((floor) => [
    floor.id,
    floor.elevationM,
    floor.density,
    floor.terminals,
    floor.rooms,
    floor.areas,
  ])
  return [
    requirements,
    network.terminalHeightM,
    network.only24Share,
    network.clientTypes,
    network.bands,
    used,
  ]
}

function termsIn(project: Project, area: Area | undefined): Requirements & { audiences: Audience[] } {
  const stated = statedRequirements(project, area)
  return { ...stated, audiences: mainAudiences(project.network, stated) }
}

/** With nobody to serve there is nothing to judge, and no samples. */
export function sampleFloors(project: Project): Samples {
  const { terminalHeightM } = project.network
  const parts = new Numbering<Area | undefined, Growing<Part>>()
  const zones = new Numbering<string, Growing<Zone>>()
  const samples: { position: Position; weight: number; zone: number; requiredDbm: number; bands: number }[] =
    []
  const terms = new Map<Area | undefined, ReturnType<typeof termsIn>>()

  function addFloor(floor: Floor): void {
    const rooms = new Map(floor.rooms?.map((room, index) => [room, index]))
    const most = Math.min(MOST_PER_FLOOR, MOST_IN_ALL / project.floors.length)
    for (const { at, room, areaM2, weight } of placesOn(floor, most)) {
      const holder = areaAt(floor, at)
      const area = holder?.requirements && holder
      const own = terms.get(area) ?? termsIn(project, area)
      terms.set(area, own)
      const { asBuilt, minRssiDbm, coverage, bands, audiences } = own
      if (holder?.excluded || !asBuilt || audiences.length === 0) continue
      const part = parts.of(area, () => ({
        area: area ? areaLabel(floor, area) : null,
        bands: bands && bandsInUse(project, bands),
        minRssiDbm,
        coverage,
        weight: 0,
      }))
      const key = `${part} ${room ? rooms.get(room) : squareOf(at)} ${floor.id}`
      const zone = zones.of(key, () => ({ part, floorId: floor.id, room, weight: 0, areaM2: 0 }))
      parts.items[part].weight += weight
      zones.items[zone].weight += weight
      zones.items[zone].areaM2 += areaM2
      const position: Position = [...at, floor.elevationM + terminalHeightM]
      for (const { mask, share } of audiences)
        samples.push({ position, weight: weight * share, zone, requiredDbm: minRssiDbm, bands: mask })
    }
  }

  const floors = (project.floors.some((floor) => clientCount(floor) > 0) ? project.floors : []).map(
    (floor) => {
      const start = samples.length
      addFloor(floor)
      return { id: floor.id, start, end: samples.length }
    },
  )
  return {
    parts: parts.items,
    zones: zones.items,
    floors: floors.filter(({ start, end }) => end > start),
    positions: samples.map(({ position }) => position),
    weight: Float64Array.from(samples, ({ weight }) => weight),
    zone: Int32Array.from(samples, ({ zone }) => zone),
    requiredDbm: Float64Array.from(samples, ({ requiredDbm }) => requiredDbm),
    bands: Uint8Array.from(samples, ({ bands }) => bands),
  }
}

/** Numbers things in the order in which they are first asked for. */
class Numbering<Key, Item> {
  readonly items: Item[] = []
  private readonly numbers = new Map<Key, number>()

  of(key: Key, create: () => Item): number {
    const number = this.numbers.get(key) ?? this.items.push(create()) - 1
    this.numbers.set(key, number)
    return number
  }
}
