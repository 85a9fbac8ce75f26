import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { zip } from '#core/files/zip'
import { distance } from '#core/geometry/point'
import { ekahauImporter } from '#core/import/ekahau/import'
import { areaAt, demandPoints, clientCount } from '#core/project/demand'
import { placeOfPixel } from '#core/project/image'
import { headCount } from '#core/project/rooms/head-count'
import { settingErrors } from '#core/wifi/settings'
import { damaged, survivesDamage } from '../../support/damage'
import { blankPng, jsonBytes, withWrongFields } from '../../support/planner-files'
import { hasShared, sharedPath, sharedProject } from '../../support/shared'

const on = (floorPlanId, x, y) => ({ floorPlanId, coord: { x, y } })
const box = (left, top, right, bottom) =>
  [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ].map(([x, y]) => ({ x, y }))
const perBand = (...factors) =>
  ['TWO', 'FIVE', 'SIX'].map((band, i) => ({ band, attenuationFactor: factors[i] }))
/** 3GPP's parabola: 3 dB down at half the beamwidth. */
const lobe = (peakDbi, beamDeg, offDeg) => peakDbi - Math.min(20, 12 * (offDeg / beamDeg) ** 2)
const plane = (alignmentAngle, gainAt, stepDeg = 30) => ({
  alignmentAngle,
  gains: Array.from({ length: 360 / stepDeg }, (_, i) => ({ angle: i * stepDeg, gain: gainAt(i * stepDeg) })),
})
const panel = (stepDeg) => ({
  id: 'panel',
  frequencyBand: 'FIVE',
  directional: true,
  maxGain: 8,
  hplane: plane(0, (angle) => lobe(8, 60, Math.min(angle, 360 - angle)), stepDeg),
  eplane: plane(0, (angle) => lobe(8, 40, Math.min(angle, 360 - angle)), stepDeg),
})

/** Two floors of 8 × 6 m. The upper plan lies on its side, at another scale, and is listed first. */
const TABLES = {
  floorPlans: [
    { id: 'up', name: 'First.png', width: 30, height: 40, metersPerUnit: 0.2 },
    {
      id: 'down',
      name: 'Ground',
      width: 80,
      height: 60,
      metersPerUnit: 0.1,
      imageId: 'svg',
      bitmapImageId: 'a',
      cropMaxX: 70,
    },
  ],
  buildingFloors: [
    { floorPlanId: 'up', buildingId: 'b', floorNumber: 1, height: 2.5, thickness: 0.4, floorTypeId: 'slab' },
    { floorPlanId: 'down', buildingId: 'b', floorNumber: 0, height: 4, thickness: 0.5, floorTypeId: 'slab' },
  ],
  floorTypes: [{ id: 'slab', propagationProperties: perBand(30, 40, 50) }],
  referencePoints: [
    { projections: [on('down', 0, 0), on('up', 0, 40)] },
    { projections: [on('down', 80, 0), on('up', 0, 0)] },
  ],
  wallPoints: [
    { id: 'p', location: on('down', 10, 10) },
    { id: 'q', location: on('down', 50, 10) },
  ],
  wallSegments: [
    { wallPoints: ['p', 'q'], wallTypeId: 'new' },
    { point1Id: 'q', point2Id: 'p', wallTypeId: 'old' },
    { wallPoints: ['p', 'gone'], wallTypeId: 'new' },
    { wallPoints: ['p', 'q'], wallTypeId: 'new', status: 'DELETED' },
  ],
  wallTypes: [
    { id: 'new', name: 'Block', thickness: 0.2, propagationProperties: perBand(20, 30, 40) },
    { id: 'old', name: 'Shelf', totalAttenuation: 2, upperEdge: 1.5 },
  ],
  areas: [
    {
      floorPlanId: 'down',
      area: box(0, 0, 40, 60),
      requirementId: 'voice',
      capacityItems: [{ deviceCount: 20 }, { deviceCount: 10 }],
    },
    { floorPlanId: 'down', area: box(40, 0, 80, 60), requirementId: 'data' },
  ],
  exclusionAreas: [{ floorPlanId: 'down', area: box(0, 0, 20, 20) }],
  attenuationAreas: [{ floorPlanId: 'down', area: box(60, 40, 70, 50), attenuationAreaTypeId: 'rack' }],
  attenuationAreaTypes: [{ id: 'rack', name: 'Rack', propagationProperties: perBand(1, 2, 3), upperEdge: 2 }],
  requirements: [
    {
      id: 'voice',
      name: 'Voice',
      criteria: [
        { type: 'SIGNAL_STRENGTH', value: -70, frequencyBand: 'TWO' },
        { type: 'SIGNAL_STRENGTH', value: -65, frequencyBand: 'FIVE' },
        { type: 'SECONDARY_SIGNAL_STRENGTH', value: -72 },
      ],
    },
    { id: 'data', criteria: [{ type: 'SIGNAL_STRENGTH', value: -75 }] },
  ],
  accessPoints: [
    { id: 'a', name: 'Hall', vendor: 'Acme', model: 'P1', location: on('up', 10, 30), noteIds: ['n'] },
    { id: 'heard', name: 'Next door', mine: false, location: on('down', 70, 5) },
    { id: 'nowhere', name: 'Spare' },
  ],
  simulatedRadios: [
    { accessPointId: 'a', channel: [5, 9], transmitPower: 8 },
    {
      accessPointId: 'a',
      channelByCenterFrequencyDefinedNarrowChannels: [5520, 5500],
      transmitPower: 14,
      antennaTypeId: 'panel',
      antennaDirection: 300,
      antennaTilt: -10,
      antennaHeight: 3,
      antennaMounting: 'WALL',
    },
    { accessPointId: 'a', radioTechnology: 'BLUETOOTH' },
  ],
  antennaTypes: [panel()],
  measuredRadios: [{ accessPointId: 'heard', accessPointMeasurementIds: ['m'] }],
  accessPointMeasurements: [
    { id: 'm', mac: '02:00:00:00:0A:01', channelByCenterFrequencyDefinedNarrowChannels: [5955] },
  ],
  notes: [{ id: 'n', text: 'Above the door' }],
  somethingNew: [{}, {}],
}
const IMAGE = blankPng(160, 120)

const esxOf = (tables, folder = '') =>
  zip({
    ...Object.fromEntries(
      Object.entries(tables).map(([name, list]) => [`${folder}${name}.json`, jsonBytes({ [name]: list })]),
    ),
    [`${folder}image-a`]: IMAGE,
  })
const read = (bytes, options = {}) => ekahauImporter.read({ name: 'site.esx', bytes, options })

describe('a design', () => {
  const { project, attachments, assumed, leftOut } = read(esxOf(TABLES))
  const [ground, first] = project.floors

  test('has its floors in order, a ceiling and a slab apart', () => {
    expect([ground, first]).toMatchObject([
      { name: 'Ground', elevationM: 0 },
      { name: 'First', elevationM: 4.4, slabLossDb: { '2.4': 12, '5': 16, '6': 20 } },
    ])
  })

  test('has its bitmap at the size of the plan, under a name of its own', () => {
    expect(Object.keys(attachments)).toEqual(['floors/1.png'])
    expect(placeOfPixel(ground.image, [160, 120])).toEqual([8, 6])
    expect(ground.image.crop).toEqual({ left: 0, top: 0, right: 140, bottom: 120 })
  })

  test('has old and new walls, and attenuating areas', () => {
    const lossOf = (wall) =>
      Object.values(project.materials.find(({ id }) => id === wall.material).lossDb).sort()
    expect(ground.walls.map((wall) => [wall.from, wall.to, wall.heightM, lossOf(wall)])).toEqual([
      [[1, 1], [5, 1], undefined, [4, 6, 8]],
      [[5, 1], [1, 1], 1.5, [2, 2, 2]],
    ])
    expect(ground.obstacles).toMatchObject([{ lossDbPerM: { '2.4': 1, '5': 2, '6': 3 }, heightM: 2 }])
  })

  test('has its access point turned with its floor', () => {
    expect(first.accessPoints).toMatchObject([
      {
        name: 'Hall',
        at: [2, 2],
        heightM: 3,
        azimuthDeg: 30,
        tiltDeg: 10,
        notes: 'Above the door',
        radios: [
          { band: '2.4', channel: 7, primary: 5, widthMhz: 40, txPowerDbm: 8 },
          { band: '5', channel: 102, primary: 104, widthMhz: 40, txPowerDbm: 14 },
        ],
      },
    ])
    expect(project.network).toMatchObject({ bands: ['5'], apPowerDbm: 14, apHeightM: 3 })
    expect(settingErrors(project)).toEqual([])
  })

  test('has what was only heard as a neighbour', () => {
    expect(ground.neighbours).toMatchObject([
      { at: [7, 0.5], macs: ['02:00:00:00:0a:01'], radios: [{ band: '6', channel: 1 }] },
    ])
  })

  test('has its requirements, and the clients that it gives an area', () => {
    expect(project.requirements).toMatchObject({ minRssiDbm: -65, minSecondRssiDbm: -72 })
    expect(ground.areas.map((area) => area.requirements)).toEqual([
      undefined,
      { minRssiDbm: -75, minSecondRssiDbm: -100 },
      undefined,
    ])
    expect(ground.areas.map(({ polygon }) => headCount(ground, polygon))).toEqual([30, 2.4, 0])
    expect(assumed.join(' ')).toMatch(/Spread 32 clients.*Suggested \d+ spot/)
  })

  test('tells what it left out', () => {
    expect(leftOut.toSorted()).toEqual([
      '1 access point on no floor.',
      '1 radio for Bluetooth or the like.',
      '1 wall with an end missing.',
      '2 records of the table "somethingNew".',
      'Of the requirement "Voice": signal strength on 2.4 GHz.',
    ])
  })

  test('is the same from inside a folder, under any name', () => {
    const bytes = esxOf(TABLES, '../site/')
    expect(ekahauImporter.recognises({ name: 'site.zip', bytes })).toBe(true)
    expect(read(bytes).project).toEqual(project)
  })
})

test.each([
  [panel(1), { gainDbi: 8, horizontalBeamDeg: 61, verticalBeamDeg: 41, frontToBackDb: 20 }],
  [
    { id: 'panel', eplane: plane(270, (angle) => lobe(4, 50, Math.min(angle, 360 - angle) - 115), 5) },
    { gainDbi: 4, horizontalBeamDeg: 360, verticalBeamDeg: 50, tiltDeg: 25 },
  ],
])('an antenna pattern gives back the figures that it was made from', (type, antenna) => {
  const { project } = read(esxOf({ ...TABLES, antennaTypes: [type] }))
  expect(project.apTypes.at(-1)).toMatchObject({ name: 'Acme P1', mounting: 'wall', antenna })
})

test('an unscaled floor waits for its scale', () => {
  const bytes = esxOf({ ...TABLES, floorPlans: [{ ...TABLES.floorPlans[1], metersPerUnit: undefined }] })
  const [unscaled, scaled] = [read(bytes), read(bytes, { metresPerPixel: 0.2 })]
  expect(unscaled.choices.isUnscaled).toBe(true)
  expect(clientCount(unscaled.project.floors[0])).toBe(0)
  expect(scaled.choices).toMatchObject({ isUnscaled: false, metresPerPixel: 0.2 })
  expect(scaled.project.floors[0].walls[0].to).toEqual([10, 2])
})

test('the user may give a wall type another material, or none', () => {
  const { project, choices, leftOut } = read(esxOf(TABLES), { materials: { Block: 'brick', Shelf: null } })
  expect(project.floors[0].walls.map(({ material }) => material)).toEqual(['brick'])
  expect(choices.groups).toContainEqual({ name: 'Shelf', lengthM: 4, material: null })
  expect(leftOut).toContain('1 wall of the type "Shelf".')
})

test('another building is out of range', () => {
  const buildingFloors = TABLES.buildingFloors.map((storey, i) => ({ ...storey, buildingId: `b${i}` }))
  expect(read(esxOf({ ...TABLES, buildingFloors })).project.floors[1].slabLossDb['2.4']).toBe(200)
})

test.each([
  [zip({ 'project.xml': jsonBytes('') }), /old XML format/],
  [esxOf({ floorPlans: [{ id: 'a', height: 1 }] }), /no floor plan.*"width" is missing/],
  [zip({ 'floorPlans.json': Buffer.from('{"floorPlans": [') }), /floorPlans.json is damaged.*cut short/],
  [jsonBytes({}), /is a zip/],
])('what cannot be read says why', (bytes, message) => {
  expect(() => read(bytes)).toThrow(message)
})

test('a damaged file gives a result or a message', () => survivesDamage(damaged(esxOf(TABLES)), read, 30))

test('wrong fields give a result or a message', () =>
  survivesDamage(withWrongFields(TABLES).map(esxOf), read, 40))

test.skipIf(!hasShared)(
  'the hospital matches its independent conversion, and has demand in its areas',
  () => {
    const { project } = read(readFileSync(sharedPath('real/ekahau/hospital.esx')))
    const reference = sharedProject('real/hospital.json')
    const wallsOf = ({ floors, materials }) =>
      floors[0].walls.map(({ from, to, material }) => [
        from,
        to,
        materials.find(({ id }) => id === material).lossDb,
      ])
    expect(wallsOf(project)).toEqual(wallsOf(reference))

    const [floor] = project.floors
    expect(
      [floor.walls, floor.areas, floor.obstacles, floor.accessPoints].map(({ length }) => length),
    ).toEqual([834, 66, 73, 48])
    for (const { at } of reference.floors[0].accessPoints)
      expect(floor.accessPoints.some((ap) => distance(ap.at, at) < 0.002)).toBe(true)
    expect(demandPoints(floor).length).toBeGreaterThan(500)
    expect(demandPoints(floor).filter(({ at }) => areaAt(floor, at)?.excluded ?? !areaAt(floor, at))).toEqual(
      [],
    )
    expect(floor.candidates.length).toBeGreaterThan(100)
  },
)
