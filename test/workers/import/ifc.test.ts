import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { zip } from '#core/files/zip'
import { boundsOf } from '#core/geometry/bounds'
import { polygonAreaM2 } from '#core/geometry/polygon'
import { groupedBy } from '#core/util/groups'
import { run } from '#workers/jobs/import'
import { lengthOf } from '../../core/import/walls-from-lines/buildings'
import { hasShared, sharedPath } from '../../support/shared'
import { along, ifc } from './ifc-files'

const read = (file, options = {}, name = 'house.ifc') => run({ name, bytes: Buffer.from(file), options })
const floorsOf = async (...file) => (await read(...file)).project.floors
const sizeOf = ({ walls }) => {
  const { left, top, right, bottom } = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
  return [right - left, bottom - top]
}
const lengthsOf = ({ walls }) =>
  Object.fromEntries(
    [...groupedBy(walls, ({ material }) => material)].map(([id, own]) => [
      id,
      Number(lengthOf(own).toFixed(1)),
    ]),
  )
const box = (left, bottom, right, top) => [
  [left, bottom],
  [right, bottom],
  [right, top],
  [left, top],
]

/** Outer walls whose centre lines are 10 by 8 m. The south one comes first. */
const shell = ({ wall }, heights, more?) =>
  [
    box(-0.15, -0.15, 10.15, 0.15),
    box(-0.15, 7.85, 10.15, 8.15),
    box(-0.15, 0.15, 0.15, 7.85),
    box(9.85, 0.15, 10.15, 7.85),
  ].map((outline) => wall(outline, heights, more))

/** Its outer walls run from the footings to the parapet. */
function house(model) {
  const { storey, wall, hole, space } = model
  for (const [name, z] of Object.entries({ Footings: -1, Ground: 0, Ceiling: 2.6, Upper: 3, Roof: 6 }))
    storey(name, z)
  const [south] = shell(model, [-1, 6.9], {
    layers: [
      ['Plaster', 0.02],
      ['Concrete', 0.2],
      ['Glass wool', 0.08],
    ],
  })
  hole(south, box(1, -1, 2, 1), [0, 2.1], 'DOOR')
  hole(south, box(6, -1, 8, 1), [3.9, 5.1], 'WINDOW')
  hole(wall(box(3.95, 0.15, 4.05, 7.85), [0, 2.8]), box(3, 5, 5, 6), [0, 2.1])
  space('K\\X2\\00FC\\X0\\che', box(0.15, 0.15, 3.95, 7.85), [0, 2.6])
  space('Garage', box(4.05, 0.15, 9.85, 7.85), [0, 2.6])
  space('Gross area', box(0, 0, 10, 8), [0, 2.6])
  space('Studio', box(0.15, 0.15, 9.85, 7.85), [3, 5.6])
}

function expectHouse(floors) {
  expect(floors.map(({ name, elevationM }) => `${name} ${elevationM}`)).toEqual(['Ground 0', 'Upper 3'])
  expect(floors.map(lengthsOf)).toEqual([
    { concrete: 35, door: 1, drywall: 7 },
    { concrete: 34, window: 2 },
  ])
  expect(floors.map(({ rooms }) => rooms.map(({ name, kind }) => `${name} ${kind}`))).toEqual([
    ['Küche work', 'Garage garage'],
    ['Studio work'],
  ])
  expect(polygonAreaM2(floors[0].rooms[0].polygon)).toBeCloseTo(3.8 * 7.7, 1)
}

test('a house gives its lived-in storeys, with their walls, openings and rooms', async () => {
  const { project, leftOut } = await read(ifc(house))
  expectHouse(project.floors)
  expect(project.floors[0].walls.find(({ material }) => material === 'door')).toMatchObject({
    from: [expect.toBeOneOf([1, 2]), 8],
  })
  expect(leftOut.join(' ')).toMatch(/"Footings", "Ceiling" and "Roof"/)
})

test('it is the same in any unit, anywhere on the map, and lies square on the page', () => {
  const far = fc.integer({ min: -6e6, max: 6e6 })
  const sites = fc.record({
    unit: fc.constantFrom('m', 'mm', 'ft'),
    origin: fc.tuple(far, far, fc.nat(3000)),
    degrees: fc.nat(359),
  })
  const property = fc.asyncProperty(sites, async (site) => {
    const floors = await floorsOf(ifc(house, site))
    expectHouse(floors)
    expect(sizeOf(floors[0]).sort((a, b) => a - b)).toEqual([expect.closeTo(8), expect.closeTo(10)])
  })
  return fc.assert(property, { numRuns: 8 })
})

test('the space between two gables is no floor, unless it has a window', async () => {
  const namesOf = async (hasWindow) => {
    const file = ifc((model) => {
      for (const [name, z] of Object.entries({ Ground: 0, Attic: 3 })) model.storey(name, z)
      model.hole(shell(model, [0, 3])[0], box(1, -1, 2, 1), [0, 2.1], 'DOOR')
      const [gable] = [0, 10].map((x) => model.wall(box(x - 0.15, 0, x + 0.15, 8), [3, 6]))
      model.space('Loft', box(0.15, 0.15, 9.85, 7.85), [3, 5])
      if (hasWindow) model.hole(gable, box(-1, 3, 1, 4), [4, 5], 'WINDOW')
    })
    return (await floorsOf(file)).map(({ name }) => name)
  }
  expect(await namesOf(false)).toEqual(['Ground'])
  expect(await namesOf(true)).toEqual(['Ground', 'Attic'])
})

test('spaces that all lie on the ground go to the storeys that list them', async () => {
  const floors = await floorsOf(
    ifc((model) => {
      for (const [name, z] of Object.entries({ Kitchen: 0, Studio: 3 })) {
        const [south] = shell(model, [z, z + 3])
        model.hole(south, box(1, -1, 2, 1), [z, z + 2.1], 'DOOR')
        model.listUnder(model.storey(`At ${z}`, z), model.space(name, box(0.15, 0.15, 9.85, 7.85), [0, 2.6]))
      }
    }),
  )
  expect(floors.map(({ rooms }) => rooms.map(({ name }) => name))).toEqual([['Kitchen'], ['Studio']])
})

test('a model without spaces gets rooms and people too', async () => {
  const [floor] = await floorsOf(ifc((model) => shell(model, [0, 3])))
  expect(floor).toMatchObject({ rooms: [{ kind: 'work' }], density: expect.anything() })
})

describe('files as they are saved', () => {
  const plain = ifc(house).replace('\\X2\\00FC\\X0\\', 'ü')
  test.each([
    ['UTF-8, with a mark and CRLF', `\ufeff${plain.replaceAll('\n', '\r\n')}`, 'house'],
    ['Windows-1252', Buffer.from(plain, 'latin1'), 'house.ifc'],
    ['UTF-16', Buffer.from(`\ufeff${plain}`, 'utf16le'), 'house.ifc'],
    ['zipped', zip({ 'house.ifc': Buffer.from(plain) }), 'house.ifczip'],
  ])('%s', async (_, file, name) => expectHouse(await floorsOf(file, {}, name)))
})

describe('storeys', () => {
  test('a few steps apart are one floor', async () => {
    const file = ifc((model) => {
      for (const [name, z] of Object.entries({ Hall: 0, Lounge: 0.9 })) model.storey(name, z)
      shell(model, [0, 3.5])
      model.wall(along([5, 0], [5, 8], 0.1), [0.9, 3.5])
    })
    expect((await floorsOf(file)).map(lengthsOf)).toEqual([{ brick: 36, drywall: 8 }])
  })

  test('are found from the walls where the model has none', async () => {
    const file = ifc((model) =>
      [0, 3.2]
        .map((z) => shell(model, [z, z + 3]))
        .map(([south], i) => model.hole(south, box(6, -1, 8, 1), [3.2 * i + 1, 3.2 * i + 2], 'WINDOW')),
    )
    expect((await floorsOf(file)).map(({ elevationM }) => elevationM)).toEqual([0, 3.2])
  })
})

describe('walls', () => {
  const inShell = async (build) => (await floorsOf(ifc((model) => [shell(model, [0, 3]), build(model)])))[0]
  const arc = (radiusM) =>
    Array.from({ length: 17 }, (_, i) => [
      5 + radiusM * Math.cos((i * Math.PI) / 16),
      2 + radiusM * Math.sin((i * Math.PI) / 16),
    ])

  test.each([
    ['a curved one', ({ wall }) => wall([...arc(3.05), ...arc(2.95).reverse()], [0, 3]), { drywall: 9.4 }],
    [
      'one that turns a corner',
      ({ wall }) =>
        wall(
          [
            [2, 1.95],
            [6.05, 1.95],
            [6.05, 5],
            [5.95, 5],
            [5.95, 2.05],
            [2, 2.05],
          ],
          [0, 3],
        ),
      { drywall: 7 },
    ],
    ['a lining', ({ wall }) => wall(box(0.15, 0.15, 9.85, 0.2), [0, 3]), {}],
    ['a lintel', ({ wall }) => wall(along([5, 0], [5, 8], 0.1), [2.2, 3]), {}],
    [
      'one named for its material',
      ({ wall }) => wall(along([5, 0], [5, 8], 0.1), [0, 3], { name: 'Glaswand:123456' }),
      { glass: 8 },
    ],
    [
      'a curtain wall',
      ({ curtainWall }) =>
        curtainWall(
          [0, 2, 4, 6].map((y) => along([5, y + 0.03], [5, y + 1.97], 0.03)),
          [0, 3],
        ),
      { window: 8 },
    ],
    [
      'a column',
      ({ element }) => element('COLUMN', '', box(4, 4, 4.5, 4.4), [0, 3], '$', '$'),
      { concrete: 0.5 },
    ],
  ])('%s', async (_, build, lengths) => {
    expect(lengthsOf(await inShell(build))).toEqual({ brick: 36, ...lengths })
  })

  test('a low one keeps its height', async () => {
    const { walls } = await inShell(({ wall }) => wall(along([5, 2], [5, 6], 0.1), [0, 1.1]))
    expect(walls.filter(({ heightM }) => heightM)).toMatchObject([{ heightM: 1.1, material: 'drywall' }])
  })

  test('knee walls close an attic', async () => {
    const attic = ifc(({ wall }) => {
      for (const x of [0, 10]) wall(along([x, 0], [x, 8], 0.3), [0, 4])
      for (const y of [0, 8]) wall(along([0, y], [10, y], 0.3), [0, 0.8])
    })
    const [{ walls, rooms }] = await floorsOf(attic)
    expect([walls.filter(({ heightM }) => heightM), rooms.length]).toEqual([[], 1])
  })

  test('take the materials that the options give', async () => {
    const [ground] = await floorsOf(ifc(house), { materials: { concrete: 'thick-concrete', Walls: null } })
    expect(lengthsOf(ground)).toEqual({ 'thick-concrete': 35, door: 1 })
  })

  test('that have lost their shape are a doubt', async () => {
    const { doubts } = await read(ifc(house).replace(/^#\d+=IFCEXTRUDEDAREASOLID.*\n/m, ''))
    expect(doubts[0].text).toMatch(/shape of 1 wall could not be read/)
  })
})

test.each([
  ['another kind of file', 'Dear Sir', /not an IFC file/],
  ['ifcXML', '<?xml version="1.0"?><ifcXML/>', /ifcXML/],
  ['half a file', ifc(house).slice(0, 5000), /cut short/],
  ['an old schema', ifc(house).replace("'IFC4'", "'IFC2X_FINAL'"), /"IFC2X_FINAL".*IFC2X3 or IFC4/],
  ['a model without walls', ifc(({ storey }) => storey('Ground', 0)), /has no walls/],
  ['a zip of something else', zip({ 'notes.txt': Buffer.from('a') }), /holds no IFC/],
])('%s is refused', async (_, file, message) => {
  await expect(read(file)).rejects.toThrow(message)
})

test.skipIf(!hasShared).each([
  ['house', { Erdgeschoss: 0, Dachgeschoss: 2.7 }, [12, 10], 7, ['Bad', 'Küche', 'Galerie']],
  // Its 21st space is the roof.
  ['duplex', { 'Level 1': 0, 'Level 2': 3.1 }, [8.8, 17.8], 20, ['Foyer', 'Bathroom 2', 'Bedroom 1']],
])('the real model %s gives its storeys and named rooms', async (name, storeys, outerM, count, names) => {
  const floors = await floorsOf(readFileSync(sharedPath(`real/bim/${name}.ifc`)))
  expect(floors.map(({ name, elevationM }) => [name, elevationM])).toEqual(Object.entries(storeys))
  // Centre lines lie one wall's thickness closer than the outer faces.
  sizeOf(floors[0]).forEach((metres, axis) => expect(outerM[axis] - metres).toBeCloseTo(0.35, 0.5))
  const rooms = floors.flatMap(({ rooms }) => rooms.flatMap(({ name }) => name ?? []))
  expect(rooms).toHaveLength(count)
  expect(rooms).toEqual(expect.arrayContaining(names))
})
