import fc from 'fast-check'
import { expect, test } from 'vitest'
import writeXlsx from 'write-excel-file/node'
import { unzip, zip } from '#core/files/zip'
import { tableImporter } from '#core/import/table/import'
import { writeCsv } from '#core/output/export/csv'
import { scheduleTable } from '#core/output/export/tables'
import { buildSchedule } from '#core/output/installation/schedule'
import { newFloor, newProject } from '#core/project/create'
import { demandPoints } from '#core/project/demand'
import { damaged, survivesDamage } from '../../../support/damage'
import { radio, spots, walls } from '../../../support/projects'

const read = (content, { name = 'table.csv', into = undefined, ...options } = {}) =>
  tableImporter.read({ name, bytes: Buffer.from(content), options, into })
const floorOf = async (...request) => (await read(...request)).project.floors[0]

const office = {
  ...newProject(),
  floors: [
    {
      ...newFloor('f1', 'Ground', 0),
      walls: walls('brick', [
        [0, 0],
        [20, 10],
      ]),
      candidates: spots([1, 1]),
    },
    newFloor('f2', 'First', 3),
  ],
}

test.each([
  [
    'a row per radio',
    'AP Name,X,Y,Height,Band,Channel,Width,Tx Power,MAC\nHall,1.5,2,3,2.4,6,20,10,0200.0000.000A\nHall,1.5,2,3,5,44,80,20,',
  ],
  [
    'merged cells',
    'sep=;\nname;x;y;z;channel;bw;power (mW);bssid\nHall;1,5;2;300 cm;6;20 MHz;10;02-00-00-00-00-0a\n;;;;5220;80;100;',
  ],
  [
    'a row per access point',
    'name\tx_mm\ty_mm\theight (m)\t2.4 GHz channel\tpower_2g\tChannel 5\twidth5GHz\t5 GHz power (dBm)\tmac\nHall\t1500\t2000\t3\t6\t10 dBm\t44\t80\t20\t02000000000a',
  ],
])('access points from %s', async (_, text) => {
  const { project, choices, leftOut } = await read(text)
  expect(project.floors[0].accessPoints).toEqual([
    {
      id: 'ap1',
      name: 'Hall',
      at: [1.5, 2],
      heightM: 3,
      type: 'ceiling',
      macs: ['02:00:00:00:00:0a'],
      radios: [radio(6, '2.4', 20, 10), { ...radio(42, '5', 80, 20), primary: 44 }],
    },
  ])
  expect([choices.content, leftOut]).toEqual(['aps', []])
})

test.each(['m', 'ft'])('a schedule in %s comes back', async (units) => {
  const accessPoints = [
    {
      id: 'ap1',
      name: '=Hall',
      at: [-3.048, 6.096],
      heightM: 3.048,
      type: 'directional',
      azimuthDeg: 45,
      tiltDeg: 10,
      notes: '- on the beam,\n"high"',
      macs: ['02:00:00:00:00:01', '02:00:00:00:00:02'],
      radios: [
        { ...radio(7, '2.4', 40, -2), primary: 9 },
        { ...radio(63, '6', 320, 11.5), primary: 53 },
      ],
    },
    { id: 'ap2', name: 'Büro', at: [0, 0], heightM: 0, radios: [] },
  ]
  const project = { ...office, floors: [office.floors[0], { ...office.floors[1], accessPoints }] }
  const imported = await read(writeCsv(scheduleTable(buildSchedule(project), units)), { into: office })
  expect(imported.isMerged).toBe(true)
  expect(imported.project).toEqual(project)
})

test.each([
  ['x,y\n1,2', 'table.csv', 'spots'],
  ['x,y\n1,2', 'openOffice_desks.csv', 'terminals'],
  ['name,x,y\nAP-1,1,2', 'table.csv', 'aps'],
  ['x,y,users\n1,2,3\n7.3,4,1', 'table.csv', 'terminals'],
  ['x,y,users\n1,1,3\n3,1,1\n1,3,0\n3,3,2', 'table.csv', 'density'],
  ['1,2,3,4\n5,6,7,8', 'table.csv', 'density'],
])('%j in %s holds %s, and says so', async (text, name, content) => {
  const { choices, assumed } = await read(text, { name })
  expect(choices.content).toBe(content)
  expect(assumed[0]).toMatch(/^Read as .*, because /)
})

test('options overrule the guesses, and what is not read is listed', async () => {
  const { project, leftOut, assumed } = await read('x (m),y (m),channel,colour\n10,20,6,red', {
    into: office,
    content: 'terminals',
    units: 'ft',
    floor: 'first',
  })
  expect(project.floors[1].terminals).toEqual([{ id: 't1', at: [3.048, 6.096] }])
  expect([assumed, leftOut]).toEqual([[], ['The columns "channel" and "colour".']])
})

test('spots join those of the project, and one far outside is pointed out', async () => {
  const { project, assumed } = await read('id,x,y,floor\nc1,2,3,GROUND\npole,2,-300,f1', { into: office })
  expect(project.floors[0].candidates.map(({ id }) => id)).toEqual(['c1', 'c2', 'pole'])
  expect(assumed.join()).toMatch(/1 row fell far outside "Ground"/)
})

test('a new project has the floors that the table names, lowest first', async () => {
  const { project, isMerged } = await read(
    'x,y,floor\n1,1,Level 10\n1,1,Level 2\n1,1,B1\n2,2,level 2\n1,1,Ground',
  )
  expect(project.floors.map(({ name, candidates }) => [name, candidates.length])).toEqual([
    ['B1', 1],
    ['Ground', 1],
    ['Level 2', 2],
    ['Level 10', 1],
  ])
  expect(isMerged).toBe(false)
})

test.each([
  ['places', 'x,y,count\n2.5,2.5,1\n7.5,2.5,0.5\n17.5,7.5,3', undefined],
  ['a block with coordinates', ';2,5;7,5;12,5;17,5\n2,5;1;0,5;;\n7,5;;;;3', undefined],
  ['a bare block, stretched over the floor', 'People\n\n1;0,5;0;0\n0;0;0;3\n', office],
])('density from %s', async (_, text, into) => {
  expect((await floorOf(text, { into, content: 'density' })).density).toEqual({
    origin: [0, 0],
    cellM: 5,
    rows: [
      [1, 0.5, 0, 0],
      [0, 0, 0, 3],
    ],
  })
})

test('no client is lost, wherever the places are', () => {
  const metres = fc.integer({ min: -5000, max: 5000 }).map((cm) => cm / 100)
  const property = fc.asyncProperty(
    fc.array(fc.tuple(metres, metres, fc.nat(9)), { minLength: 1 }),
    fc.constantFrom('density', 'terminals'),
    async (rows, content) => {
      const floor = await floorOf(['x,y,count', ...rows].join('\n'), { content })
      expect(demandPoints(floor).reduce((sum, { count }) => sum + count, 0)).toBe(
        rows.reduce((sum, row) => sum + row[2], 0),
      )
    },
  )
  return fc.assert(property, { numRuns: 30 })
})

test.each([
  ['1,2\n3,4', /header row with the columns x and y/],
  ['east,north,up,n\n1,2,3,4\n5,6,7,8', /header row with the columns x and y/],
  ['1,n/a,3,4\n5,6,7,8\n1,1,1,1', /Line 1: count is "n\/a"/],
  ['x,y\n', /no rows/],
  ['x,y,rssi\n1,2,-60', /survey/],
  ['x,y,floor\n1,2,Roof', /Line 2: there is no floor "Roof"/],
  ['x,y,band,channel\n1,2,5,6', /Line 2: channel is "6", which is no channel on 5 GHz/],
  ['x,y,channel,width\n1,2,36,30', /Line 2: width is "30"/],
  ['x,y,height\n1,2,-3', /Line 2: height is "-3", which is not between 0 and 1,000 m/],
  ['x,y,mac\n1,2,12:34', /Line 2: mac is "12:34"/],
  ['x,y,count\n1,2,0.5', /Line 2: count is "0.5".*as density/],
  ['x,y,X (ft)\n1,2,3', /"x" and "X \(ft\)" both give/],
])('%j is refused', async (text, message) => {
  await expect(read(text, { into: office })).rejects.toThrow(message)
})

const workbook = await writeXlsx([
  {
    sheet: 'Spots',
    data: [
      ['x', 'y'],
      [1, 2],
    ],
  },
  { sheet: 'Desks', data: [['Plan'], ['X', 'Y', 'Users'], [0.1 + 0.2, 4, 2]] },
]).toBuffer()
const SHEET = 'xl/worksheets/sheet1.xml'
const withSheet = (bytes) => zip({ ...unzip(workbook), [SHEET]: bytes })

test('a workbook gives the sheet that is asked for, and lists the others', async () => {
  expect(tableImporter.recognises({ name: 'download', bytes: workbook })).toBe(true)
  const { project, leftOut } = await read(workbook, { content: 'terminals' })
  expect(project.floors[0].terminals.map(({ at }) => at)).toEqual([
    [0.3, 4],
    [0.3, 4],
  ])
  expect(leftOut).toEqual(['The sheet "Spots".'])
})

test('an error in a workbook is not an empty cell', async () => {
  const sheet = Buffer.from(unzip(workbook)[SHEET])
    .toString()
    .replace(/<c r="B2".*?<\/c>/, '<c r="B2" t="e"><v>#N/A</v></c>')
  await expect(read(withSheet(Buffer.from(sheet)))).rejects.toThrow(/Line 2: y is "#N\/A"/)
})

test('of two headings for one column, the more usual is read', async () => {
  const { project, leftOut } = await read('hostname,name,x,y\nwap01,Main\u00a0hall,1,2', { content: 'aps' })
  expect([project.floors[0].accessPoints[0].name, leftOut]).toEqual(['Main hall', ['The column "hostname".']])
})

test('a stray cell in the far corner is refused before the sheet is filled', async () => {
  const sheet = Buffer.from(unzip(workbook)[SHEET]).toString().replace('r="B2"', 'r="XFD900000"')
  await expect(read(withSheet(Buffer.from(sheet)))).rejects.toThrow(/spans over/)
})

test.each([
  [
    'schedule',
    damaged(
      Buffer.from(
        'name,floor,x,y,band,channel,width,power,mac,model\n"A, b",1,1.5,2,5,36,40,14,020000000001,M\nC,2,3,4,2.4,1,20,9,,\n',
      ),
    ),
  ],
  ['grid', damaged(Buffer.from(';1;3;5;7\n1;0;2;1,5;0\n3;4;0;1;1\n'))],
  ['workbook', damaged(workbook)],
  ['sheet in a sound workbook', damaged(unzip(workbook)[SHEET]).map(withSheet)],
])('a damaged %s gives a result or a message', (_, files) => survivesDamage(files, read, 40))

test('a code page that may be wrong is shown by a line of the file', async () => {
  const cyrillic = Buffer.from('name,x,y\nHall,1,2\n\xd5\xee\xeb\xeb,3,4', 'latin1')
  expect((await read(cyrillic)).assumed.join()).toContain('If "Õîëë" on line 3 is wrong, save the file as')
})
