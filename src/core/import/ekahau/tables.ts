/** The tables of an `.esx` that Plenum reads. Each is a JSON file with one list; an empty one is left out. */
import { z } from 'zod'
import { parseJson } from '../../files/json'
import { maybe } from '../../files/lenient-json'
import { within } from '../../project/schema/fields'
import { type Band, type RANGES } from '../../project/schema/index'
import { InputError, messageOf } from '../../util/errors'
import type { Notes } from '../notes'
import { parseRecords } from '../other-planners/records'

const BAND_NAMES: Record<string, Band | undefined> = { TWO: '2.4', FIVE: '5', SIX: '6' }

const id = z.string()
const text = maybe(z.string())
const flag = maybe(z.boolean())
const number = maybe(z.number())
const ranged = (quantity: keyof typeof RANGES): z.ZodType<number | undefined> => maybe(within(quantity))
const band = text.transform((name) =>
  name && Object.hasOwn(BAND_NAMES, name) ? BAND_NAMES[name] : undefined,
)
const coord = z.object({ x: within('coordinateM'), y: within('coordinateM') })
const location = z.object({ floorPlanId: id, coord })
const zone = z.object({ floorPlanId: id, name: text, area: z.array(coord).min(3) })
const perMetre = maybe(z.number().nonnegative())

/** Up to 10.3 the loss is one number; from 10.4 there is one for each band. */
const material = z.object({
  id,
  name: text,
  totalAttenuation: ranged('lossDb'),
  attenuationFactor: perMetre,
  propagationProperties: maybe(z.array(z.object({ band, attenuationFactor: perMetre }))),
  thickness: ranged('heightM'),
  lowerEdge: number,
  upperEdge: ranged('heightM'),
})

const plane = maybe(
  z.object({
    alignmentAngle: number,
    gains: z.array(z.object({ angle: z.number(), gain: z.number().min(-1000).max(1000) })),
  }),
)
/** The 20 MHz parts of a channel: as numbers, or in newer files as frequencies. */
const tuned = z.object({
  channel: maybe(z.array(z.number())),
  channelByCenterFrequencyDefinedNarrowChannels: maybe(z.array(z.number())),
})

const TABLES = {
  floorPlans: [
    'floor',
    z.object({
      id,
      name: text,
      width: z.number().min(1).max(1e7),
      height: z.number().min(1).max(1e7),
      metersPerUnit: maybe(z.number().min(0).max(100)),
      imageId: text,
      bitmapImageId: text,
      cropMinX: number,
      cropMinY: number,
      cropMaxX: number,
      cropMaxY: number,
    }),
  ],
  buildingFloors: [
    'floor height',
    z.object({
      floorPlanId: id,
      buildingId: text,
      floorTypeId: text,
      floorNumber: number,
      height: ranged('heightM'),
      thickness: ranged('heightM'),
    }),
  ],
  floorTypes: ['floor type', material],
  referencePoints: ['alignment point', z.object({ projections: z.array(location) })],
  wallPoints: ['wall end', z.object({ id, location })],
  wallSegments: [
    'wall',
    z.object({ wallTypeId: text, point1Id: text, point2Id: text, wallPoints: maybe(z.tuple([id, id])) }),
  ],
  wallTypes: ['wall type', material],
  areas: [
    'area',
    zone.extend({
      requirementId: text,
      capacityItems: maybe(z.array(z.object({ deviceCount: ranged('terminals'), deviceProfileId: text }))),
    }),
  ],
  exclusionAreas: ['exclusion area', zone],
  attenuationAreas: ['attenuation area', zone.extend({ attenuationAreaTypeId: text })],
  attenuationAreaTypes: ['attenuation area type', material],
  requirements: [
    'requirement',
    z.object({
      id,
      name: text,
      isDefault: flag,
      criteria: maybe(
        z.array(
          z.object({
            type: z.string(),
            radioTechnology: text,
            frequencyBand: band,
            function: text,
            value: number,
            additionalLimit: number,
          }),
        ),
      ),
    }),
  ],
  deviceProfiles: [
    'device profile',
    z.object({
      id,
      name: text,
      spatialStreams: number,
      offset24: number,
      offset5: number,
      maxSupportedBandwidth: text,
      deviceProfileTechnology: text,
    }),
  ],
  accessPoints: [
    'access point',
    z.object({
      id,
      name: text,
      mine: flag,
      vendor: text,
      model: text,
      location: maybe(location.partial()),
      noteIds: maybe(z.array(id)),
    }),
  ],
  simulatedRadios: [
    'radio',
    tuned.extend({
      accessPointId: id,
      radioTechnology: text,
      enabled: flag,
      transmitPower: ranged('powerDbm'),
      antennaTypeId: text,
      antennaDirection: number,
      antennaTilt: number,
      antennaHeight: ranged('heightM'),
      antennaMounting: text,
    }),
  ],
  antennaTypes: [
    'antenna type',
    z.object({
      id,
      name: text,
      frequencyBand: band,
      directional: flag,
      maxGain: ranged('gainDbi'),
      hplane: plane,
      eplane: plane,
    }),
  ],
  measuredRadios: ['measured radio', z.object({ accessPointId: id, accessPointMeasurementIds: z.array(id) })],
  accessPointMeasurements: ['measured network', tuned.extend({ id, mac: text })],
  notes: ['note', z.object({ id, text })],
} as const

/** Tables that describe the design, and have no counterpart in Plenum. */
const UNREAD: Record<string, string | undefined> = {
  pictureNotes: 'pinned note',
  cableNotes: 'cable note',
  interferers: 'interferer',
  surveyLookups: 'survey walk',
  tagKeys: 'tag',
}

/** Libraries, settings and history. */
const NOT_OF_THE_DESIGN = /^(project.*|images|buildings|.*Profiles|networkCapacitySettings|survey-.*)$/

const heading = z.object({
  project: z.object({ name: text, title: text, customer: text, responsiblePerson: text }),
})

export type Tables = { readonly [Name in keyof typeof TABLES]: readonly z.output<(typeof TABLES)[Name][1]>[] }
export type MaterialType = z.output<typeof material>
export type Tuned = z.output<typeof tuned>
export type Entries = ReadonlyMap<string, Uint8Array>

export function readTables(entries: Entries, notes: Notes): Tables {
  const tables = Object.entries(TABLES).map(([name, [noun, schema]]) => [
    name,
    parseRecords(listIn(entries, name), schema, noun, notes),
  ])
  for (const entry of entries.keys()) {
    const name = entry.replace(/\.json$/, '')
    if (name === entry || Object.hasOwn(TABLES, name) || NOT_OF_THE_DESIGN.test(name)) continue
    const noun = Object.hasOwn(UNREAD, name) ? UNREAD[name] : undefined
    notes.leftOut.count(
      noun ?? 'record',
      noun ? '' : `of the table "${name}"`,
      listIn(entries, name, []).length,
    )
  }
  return Object.fromEntries(tables) as Tables
}

export function readHeading(entries: Entries): z.output<typeof heading>['project'] | undefined {
  return heading.safeParse(jsonIn(entries, 'project')).data?.project
}

export function byId<T extends { readonly id: string }>(
  records: readonly T[],
): ReadonlyMap<string | undefined, T> {
  return new Map(records.map((record) => [record.id, record]))
}

function listIn(entries: Entries, name: string, otherwise?: unknown[]): unknown[] {
  const list = Object.values(jsonIn(entries, name) ?? [[]]).find(Array.isArray) ?? otherwise
  if (!list) throw new InputError(`This Ekahau project is damaged: its ${name}.json holds no list.`)
  return list.filter((record) => (record as { status?: unknown } | null)?.status !== 'DELETED')
}

function jsonIn(entries: Entries, name: string): object | undefined {
  const bytes = entries.get(`${name}.json`)
  try {
    return bytes && (parseJson(bytes, 'a table') as object)
  } catch (error) {
    throw new InputError(`This Ekahau project's ${name}.json is damaged. ${messageOf(error)}`)
  }
}
