import { cellCentre } from '../../geometry/grid'
import type { Point } from '../../geometry/point'
import { areaAt, demandPoints } from '../../project/demand'
import { ROOM_USES } from '../../project/rooms/kinds'
import { roomHolding } from '../../project/rooms/locate'
import type { Area, Requirements, Room } from '../../project/schema/index'
import { BAD_TO_GOOD } from '../../wifi/palette'
import { noiseDbm } from '../../wifi/rates'
import { isPainted } from '../as-built/places'
import { UNSERVED } from '../capacity/association'
import { CRITERIA } from '../capacity/criteria'
import { probabilityOfMeeting, uncertaintyOf } from '../propagation/calibration/confidence'
import { requirementsIn, statedRequirements } from '../site/terms'
import { builtChances } from './as-built'
import type { Field } from './field'
import { roomGrid } from './room-grid'
import { BLANK, type Classes } from './scale'

const CRITERION_IDS = ['signal', 'secondSignal', 'snr', 'throughput'] as const
type Criterion = (typeof CRITERION_IDS)[number]

const FAILURES: Record<Criterion, { colour: string; label: string }> = {
  signal: { colour: BAD_TO_GOOD[0], label: 'Signal too weak' },
  secondSignal: { colour: BAD_TO_GOOD[1], label: 'No second AP' },
  snr: { colour: BAD_TO_GOOD[2], label: 'SNR too low' },
  throughput: { colour: '#762a83', label: 'Too slow' },
}

function readingAt(field: Field, criterion: Criterion, cell: number): number {
  switch (criterion) {
    case 'signal':
      return field.signals.signalDbm[cell]
    case 'secondSignal':
      return field.signals.secondDbm[cell]
    case 'throughput':
      return field.receptions.mbps[cell]
    case 'snr': {
      const { serving, rssiDbm, transmitters } = field.association
      return serving[cell] === UNSERVED
        ? -Infinity
        : rssiDbm[cell] - noiseDbm(transmitters[serving[cell]].radio.widthMhz)
    }
  }
}

/** The terms outside all of a floor's areas, and in each. */
type Terms = ReadonlyMap<Area | undefined, Requirements>

function termsOn({ inputs: { site, floor } }: Field, termsIn: typeof requirementsIn): Terms {
  return new Map([undefined, ...(floor.areas ?? [])].map((area) => [area, termsIn(site.project, area)]))
}

/** Classes each cell under the terms that hold there. An area that is left out stays blank, as does an empty room that needs no signal. */
function classesUnder(
  field: Field,
  terms: Terms,
  classOf: (cell: number, requirements: Requirements | undefined, at: Point, room?: Room) => number,
): Uint16Array {
  const { floor, grid } = field.inputs
  const unjudged = new Set(floor.rooms?.filter(({ kind }) => !ROOM_USES[kind].needsSignal))
  for (const { at } of unjudged.size > 0 ? demandPoints(floor) : [])
    unjudged.delete(roomHolding(floor, at) as Room)
  const rooms = roomGrid(floor, grid)
  return new Uint16Array(field.size).map((_, cell) => {
    const at = cellCentre(grid, cell % grid.columns, Math.floor(cell / grid.columns))
    const area = areaAt(floor, at)
    const room = rooms[cell]
    return area?.excluded || (room && unjudged.has(room)) ? BLANK : classOf(cell, terms.get(area), at, room)
  })
}

/** Whether each cell meets the requirements that hold there, or else the first that it misses. */
export function verdicts(field: Field): Classes {
  const terms = termsOn(field, requirementsIn)
  const required = CRITERION_IDS.filter((id) =>
    [...terms.values()].some((all) => all[CRITERIA[id].field] !== undefined),
  )
  const classes = classesUnder(field, terms, (cell, requirements) => {
    const isMissed = (id: Criterion): boolean =>
      readingAt(field, id, cell) < (requirements?.[CRITERIA[id].field] ?? -Infinity)
    return 1 + required.findIndex(isMissed)
  })
  return {
    classes,
    legend: [
      { colour: BAD_TO_GOOD[4], label: 'Meets the requirements' },
      ...required.map((id) => FAILURES[id]),
    ],
  }
}

const CHANCES = [
  { from: 0, label: 'Unlikely', range: '< 50%' },
  { from: 0.5, label: 'Even', range: '≥ 50%' },
  { from: 0.75, label: 'Fair', range: '≥ 75%' },
  { from: 0.9, label: 'Likely', range: '≥ 90%' },
  { from: 0.95, label: 'Very likely', range: '≥ 95%' },
  { from: 0.99, label: 'Near certain', range: '≥ 99%' },
]

const CHANCE_LEGEND = CHANCES.map(({ label, range }, i) => ({ colour: BAD_TO_GOOD[i], label, range }))

const classOfChance = (chance: number): number => CHANCES.findLastIndex(({ from }) => chance >= from)

/** The chance that each cell meets the least sure of its requirements. Throughput is taken as predicted. */
export function chances(field: Field): Classes {
  const { sigmaDb } = uncertaintyOf(field.inputs.site.project)
  const classes = classesUnder(field, termsOn(field, statedRequirements), (cell, requirements) => {
    let chance = 1
    for (const id of CRITERION_IDS) {
      const required = requirements?.[CRITERIA[id].field]
      if (required === undefined) continue
      const reading = readingAt(field, id, cell)
      const own =
        id === 'throughput' ? Number(reading >= required) : probabilityOfMeeting(reading, required, sigmaDb)
      chance = Math.min(chance, own)
    }
    return classOfChance(chance)
  })
  return { classes, legend: CHANCE_LEGEND }
}

/** The chance that each cell has the required signal as built. A floor with rooms is blank where it is not judged. */
export function chancesAsBuilt(field: Field): Classes {
  const { floor } = field.inputs
  const chanceAt = builtChances(field)
  const classes = classesUnder(field, termsOn(field, statedRequirements), (cell, requirements, at, room) => {
    const isOutside = floor.rooms?.length && !room && !isPainted(floor, at)
    return requirements && !isOutside ? classOfChance(chanceAt(cell, requirements.minRssiDbm)) : BLANK
  })
  return { classes, legend: CHANCE_LEGEND }
}
