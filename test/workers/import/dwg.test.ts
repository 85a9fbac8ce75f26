import { readFileSync } from 'node:fs'
import * as cad from '@node-projects/acad-ts'
import { describe, expect, test } from 'vitest'
import { openDwg } from '#core/files/dwg/document'
import { dwgRecords } from '#core/files/dwg/records'
import { boundsOf } from '#core/geometry/bounds'
import { gatherDrawing } from '#core/import/dxf/drawing'
import { expand } from '#core/import/dxf/expand'
import { run } from '#workers/jobs/import'
import { dxf, polylines as dxfPolylines } from '../../core/import/dxf/files'
import { lengthOf, office } from '../../core/import/walls-from-lines/buildings'
import { hasShared, sharedPath } from '../../support/shared'
import { at, dwg, line, make, polylines } from './dwg-files'

const { strokes } = office({ widths: [4, 6], depths: [5, 3], hasOpenings: true })
const plan = dwg(polylines(strokes))
const read = (bytes, name = 'plan.dwg') => run({ name, bytes, options: {} })
const wallsOf = ({ project }) => project.floors.flatMap(({ walls }) => walls)

function expanded(bytes) {
  const drawing = gatherDrawing(dwgRecords(openDwg(bytes)))
  return expand(drawing, drawing.model)
}
/** With y up again, as in the file. */
const extentOf = ({ strokes }) =>
  Object.values(boundsOf(strokes.flatMap(({ points }) => points.map(([x, y]) => [x, -y]))))
const near = (values) => values.map((value) => expect.closeTo(value))

test.each(['AC1014', 'AC1015', 'AC1018', 'AC1021', 'AC1024', 'AC1027', 'AC1032'])(
  'a plan in %s gives the walls of its DXF twin',
  async (version) => {
    const twin = await read(dxf({ entities: dxfPolylines(strokes) }), 'plan.dxf')
    expect(wallsOf(await read(dwg(polylines(strokes), { version })))).toEqual(wallsOf(twin))
  },
)

test('the content tells the format, whatever the name', async () => {
  const twin = await read(dxf({ entities: dxfPolylines(strokes) }), 'plan.dwg')
  expect(wallsOf(await read(plan, 'plan.dxf'))).toEqual(wallsOf(twin))
})

test('storeys at different heights become floors, each with its own names', async () => {
  const file = dwg((add) => {
    add('Text', make(cad.MText, { value: 'Kitchen', height: 0.2, insertPoint: at(1, -2) }))
    add('Text', make(cad.MText, { value: 'Bedroom', height: 0.2, insertPoint: at(1, -2, 3.2) }))
    for (const elevation of [0, 3.2])
      polylines(strokes)((layer, entity) => add(layer, Object.assign(entity, { elevation })))
  })
  const { floors } = (await read(file)).project
  expect(
    floors.map(({ elevationM, rooms }) => [elevationM, ...rooms.flatMap(({ name }) => name ?? [])]),
  ).toEqual([
    [0, 'Kitchen'],
    [3.2, 'Bedroom'],
  ])
})

describe('entities', () => {
  const xy = (x, y) => new cad.XY(x, y)
  const hatch = (edge) => make(cad.Hatch, { paths: [make(cad.HatchBoundaryPath, { edges: [edge] })] })

  test.each([
    [
      'a mirrored arc',
      make(cad.Arc, {
        center: at(5, 0),
        radius: 2,
        startAngle: -Math.PI / 2,
        endAngle: Math.PI / 2,
        normal: at(0, 0, -1),
      }),
      [-7, -2, -5, 2],
    ],
    [
      'half an ellipse',
      make(cad.Ellipse, { majorAxisEndPoint: at(0, 4), radiusRatio: 0.5, endParameter: Math.PI }),
      [-2, -4, 0, 4],
    ],
    [
      'a spline',
      make(cad.Spline, {
        degree: 2,
        knots: [0, 0, 0, 1, 1, 1],
        controlPoints: [at(0, 0), at(1, 2), at(2, 0)],
      }),
      [0, 0, 2, 1],
    ],
    [
      'a hatch with a bulge',
      hatch(make(cad.HatchBoundaryPathPolyline, { isClosed: true, vertices: [at(0, 0, 1), at(4, 0, 0)] })),
      [0, -2, 4, 0],
    ],
    [
      'a multiline',
      make(cad.MLine, {
        vertices: [0, 5].map((x) =>
          make(cad.MLineVertex, {
            position: at(x, 0),
            direction: at(1, 0),
            miter: at(0, 1),
            segments: [0.1, -0.1].map((aside) => make(cad.MLineSegment, { parameters: [aside, 0] })),
          }),
        ),
      }),
      [0, -0.1, 5, 0.1],
    ],
  ])('%s', (_, entity, extent) => {
    expect(extentOf(expanded(dwg((add) => add('Walls', entity))))).toEqual(near(extent))
  })

  test('text and dimensions', () => {
    const file = dwg((add) => {
      add('Text', make(cad.MText, { value: '{\\LStore}', insertPoint: at(1, 2), attachmentPoint: 5 }))
      add('Sizes', make(cad.DimensionLinear, { secondPoint: at(3, 4), rotation: Math.PI / 2, text: '4 m' }))
    })
    expect(expanded(file)).toMatchObject({
      labels: [{ text: 'Store', at: [1, -2], layer: 'Text' }],
      dimensions: [{ length: expect.closeTo(4), override: '4 m' }],
    })
  })

  const wing = (change) =>
    dwg((add) => {
      const block = new cad.BlockRecord('Wing')
      add('0', line([0, 0], [60, 0]), block)
      change(add('Walls', Object.assign(new cad.Insert(block), { insertPoint: at(5, 0) })))
    })

  test('an array of blocks', () => {
    const file = wing((insert) =>
      Object.assign(insert, { rotation: Math.PI / 2, rowCount: 2, rowSpacing: 3 }),
    )
    expect(extentOf(expanded(file))).toEqual(near([2, 0, 5, 60]))
  })

  test('an attribute stays where the file has it', () => {
    const name = make(cad.AttributeEntity, { tag: 'NAME', value: 'Store', height: 1, insertPoint: at(6, 2) })
    const file = wing((owner) => {
      owner.attributes.push(Object.assign(name, { owner, handle: 9000 }))
      owner.attributes.seqend = make(cad.Seqend, { owner, handle: 9001 })
    })
    expect(expanded(file).labels).toMatchObject([{ text: 'Store', at: [8, -2.5] }])
  })

  test('a clipped block', () => {
    const file = wing((insert) => {
      const filter = make(cad.SpatialFilter, {
        name: 'SPATIAL',
        boundaryPoints: [xy(5, -1), xy(25, 1)],
        displayBoundary: true,
      })
      filter.inverseInsertTransform.m03 = -5
      const filters = new cad.CadDictionary('ACAD_FILTER')
      insert.xDictionary = new cad.CadDictionary()
      insert.xDictionary.add(filters)
      filters.add(filter)
    })
    expect(extentOf(expanded(file))).toEqual(near([5, 0, 25, 0]))
  })
})

test.each([
  ['DOS850', 'Au\xe1enw\x84nde', 'Außenwände'],
  ['ANSI_1251', '\xd1\xf2\xe5\xed\xfb', 'Стены'],
  ['GB2312', '\xc7\xbd\xcc\xe5', '墙体'],
])('a name in %s', (codePage, bytes, name) => {
  // The library writes few code pages, so the bytes go in as Latin-1 and the header's page is set afterwards.
  const file = dwg((add) => add(bytes, line([0, 0], [9, 0])), { version: 'AC1015' })
  file[0x13] = { DOS850: 12, ANSI_1251: 29, GB2312: 31 }[codePage]
  expect(expanded(file).strokes[0].group).toBe(name)
})

describe('refusals', () => {
  const changed = (at, ...values) =>
    Object.assign(plan.slice(), ...values.map((value, i) => ({ [at + i]: value })))
  const old = dwg(polylines(strokes), { version: 'AC1015' })

  test.each([
    ['another kind of file', Buffer.from('Dear Sir'), /not a DWG file/],
    ['release 12', changed(4, ...Buffer.from('09')), /too old/],
    ['a future release', changed(4, ...Buffer.from('40')), /AC1040, which is newer/],
    ['a password', changed(0x18, 1), /has a password/],
    ['a signature alone', plan.slice(0, 20), /cut short/],
    ['half a file', plan.slice(0, plan.length / 2), /cut short/],
    ['half an old file', old.slice(0, old.length / 2), /cut short/],
    ['an old file with bytes added', Buffer.concat([old.slice(0, 2000), old.slice(1993)]), /out of place/],
    ['a changed byte', changed(plan.length >> 1, ~plan[plan.length >> 1]), /fails its checksum/],
  ])('%s', async (_, bytes, message) => {
    await expect(read(bytes)).rejects.toThrow(message)
  })
})

test.skipIf(!hasShared).each(['office', 'school'])(
  'the real drawing %s gives the walls of its DXF twin',
  async (name) => {
    const lengths = []
    for (const file of [`${name}.dwg`, `${name}.dxf`]) {
      const { project } = await read(readFileSync(sharedPath(`real/cad/${file}`)), file)
      lengths.push(lengthOf(project.floors.flatMap(({ walls }) => walls)))
    }
    expect(Math.abs(lengths[0] / lengths[1] - 1)).toBeLessThan(0.02)
  },
)
