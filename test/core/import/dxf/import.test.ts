import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { boundsOf } from '#core/geometry/bounds'
import { dxfImporter } from '#core/import/dxf/import'
import { METRES_PER_DRAWING_UNIT } from '#core/import/importer'
import { damaged, survivesDamage } from '../../../support/damage'
import { hasShared, sharedPath } from '../../../support/shared'
import { lengthOf, office } from '../walls-from-lines/buildings'
import { block, dxf, dxfText, insert, line, polylines, read, readTags } from './files'

const { strokes, centres } = office({ widths: [4, 6], depths: [5, 3], hasOpenings: true })
const plan = { entities: polylines(strokes) }
const room = (layer) => [line(layer, [0, 0], [12, 0]), line(layer, [12, 0], [12, 8])]
const sizeOf = (walls) => {
  const { left, top, right, bottom } = boundsOf(walls.flatMap(({ from, to }) => [from, to]))
  return [right - left, bottom - top]
}

/** With group codes of two bytes, or of one as in release 12. */
function binary(parts, codeBytes) {
  const tags = readTags(parts).map((item, i, all) => {
    const code = all[i - 1]
    if (i % 2 === 0) return Buffer.from([item, 0].slice(0, codeBytes))
    if (code < 10) return Buffer.from(`${item}\0`)
    return Buffer.from((code < 60 ? Float64Array : code < 80 ? Int16Array : Int32Array).of(item).buffer)
  })
  return Buffer.concat([Buffer.from('AutoCAD Binary DXF\r\n\x1a\0'), ...tags])
}

describe('units', () => {
  test.each(Object.entries(METRES_PER_DRAWING_UNIT))(
    '%s, though the header is wrong or silent',
    (units, metres) => {
      for (const declared of [0, units === 'mm' ? 1 : 4]) {
        const { choices, walls, assumed } = read(
          dxf({ units: declared, entities: polylines(strokes, metres) }),
        )
        expect([choices.units, ...sizeOf(walls)]).toEqual([units, 10, 8])
        expect(assumed[0]).toMatch(declared ? /though the file says .* doors 0.9 m wide/ : /names none/)
      }
    },
  )

  test('the option overrules the guess', () => {
    expect(sizeOf(read(dxf({ entities: room('Walls') }), { units: 'ft' }).walls)).toEqual([3.658, 2.438])
  })

  test('y runs down', () => {
    expect(read(dxf({ entities: room('Walls') })).walls[0]).toMatchObject({ from: [0, 8], to: [12, 8] })
  })
})

describe('files as they are saved', () => {
  const text = dxfText(plan)
  test.each([
    ['CRLF and padding', Buffer.from(text.replaceAll('\n', ' \r\n  '))],
    ['CR', Buffer.from(text.replaceAll('\n', '\r'))],
    ['a byte-order mark and a comment', Buffer.from(`\ufeff999\nDrawn by hand\n${text}`)],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['decimal commas', Buffer.from(text.replaceAll('.', ','))],
    ['binary', binary(plan, 2)],
    ['old binary', binary(plan, 1)],
  ])('%s', (_, bytes) => {
    expect(dxfImporter.recognises({ name: 'plan', bytes })).toBe(true)
    expect(lengthOf(read(bytes).walls)).toBeCloseTo(lengthOf(centres))
  })

  test.each([
    ['ANSI_1251', '\xd1\xf2\xe5\xed\xfb', 'Стены'],
    ['ANSI_1250', '\x8cciany', 'Ściany'],
    ['ANSI_936', '\xc7\xbd', '墙'],
    ['ANSI_932', '\x95\xc7', '壁'],
    ['ANSI_1252', 'W\xe4nde', 'Wände'],
    ['DOS850', 'Au\xe1enw\x84nde', 'Außenwände'],
    ['dos850', 'W\x8eNDE', 'WÄNDE'],
    ['DOS850', 'W\xe4nde und T\xfcrst\xfcrze', 'Wände und Türstürze'],
    ['DOS852', '\x97ciany', 'Ściany'],
    ['DOS866', '\x91\xe2\xa5\xad\xeb', 'Стены'],
    ['GB2312', '\xc7\xbd\xcc\xe5', '墙体'],
    ['BIG5', '\xc0\xf0', '牆'],
    ['KSC5601', '\xba\xae\xc3\xbc', '벽체'],
    ['ISO8859-2', '\xa6ciany', 'Ściany'],
    ['MACINTOSH', 'W\x8ande', 'Wände'],
    ['ANSI_1252', '\xc7\xbd\xcc\xe5', '墙体'],
    ['ANSI_1252', '\x8aO\x95\xc7\x90\xfc', '外壁線'],
    ['ANSI_1252', '\xd1\xf2\xe5\xed\xfb', 'Стены'],
    ['ANSI_1252', 'W\xc3\xa4nde', 'Wände'],
    ['ANSI_1252', '\\U+5899', '墙'],
    ['ANSI_1252', '\\M+5C7BD', '墙'],
  ])('a name in %s', (codePage, bytes, name) => {
    const file = dxfText({ header: [9, '$DWGCODEPAGE', 3, codePage], entities: room(bytes) })
    expect(read(Buffer.from(file, 'latin1')).choices.groups).toEqual([
      { name, lengthM: 20, material: 'drywall' },
    ])
  })

  test('a code page that cannot be read is reported', () => {
    const file = dxfText({ header: [9, '$DWGCODEPAGE', 3, 'JOHAB'], entities: room('Walls \xa5b') })
    expect(read(Buffer.from(file, 'latin1')).assumed[0]).toMatch(/letters were guessed/)
  })

  test('other files are not recognised', () => {
    for (const other of ['', '0\n1\n2\n', 'x,y\n0,0', '%PDF-1.7']) {
      expect(dxfImporter.recognises({ name: 'plan.csv', bytes: Buffer.from(other) })).toBe(false)
    }
  })
})

describe('what is left out', () => {
  const file = dxf({
    layers: [
      [2, 'Old walls', 70, 1],
      [2, 'Other walls', 62, -7],
    ],
    blocks: [block('Wing', [0, 0], ...room('Walls'))],
    entities: [
      ...room('Walls'),
      insert('Old walls', 'Wing', [0, 20]),
      line('Other walls', [0, 5], [3, 5]),
      [...line('Walls', [0, 50], [9, 50]), 67, 1],
      [...line('Walls', [0, 60], [9, 60]), 60, 1],
      insert('0', 'Site', [0, 0]),
      ...['TEXT', 'MTEXT', 'DIMENSION'].map((type) => [0, type]),
    ],
  })

  test('is listed by kind', () => {
    const { walls, leftOut, assumed } = read(file)
    expect(lengthOf(walls)).toBe(20)
    expect(assumed).toContain('Passed over the layers that are frozen or off: "Old walls" and "Other walls".')
    expect(leftOut).toEqual([
      'The lines of "Old walls" and "Other walls", which gave no walls.',
      '1 invisible object and 1 dimension.',
      '1 entity in paper space.',
      expect.stringMatching(/^The contents of "Site"/),
    ])
  })

  test.each([
    ['walls of an add-on', { entities: [[0, 'AEC_WALL']] }, /1 wall of an architectural add-on/],
    ['many proxies', { entities: Array(5).fill([0, 'ACAD_PROXY_ENTITY']) }, /add-on objects/],
    [
      'an external reference',
      {
        blocks: [[0, 'BLOCK', 2, 'Level 2', 70, 4, 0, 'ENDBLK']],
        entities: [insert('0', 'Level 2', [0, 0])],
      },
      /other files for "Level 2"/,
    ],
  ])('is a doubt if it may be walls: %s', (_, parts, doubt) => {
    const { doubts } = read(dxf({ ...parts, entities: [...plan.entities, ...parts.entities] }))
    expect(doubts[0].text).toMatch(doubt)
  })

  test('can be asked for', () => {
    expect(lengthOf(read(file, { layers: ['other WALLS'] }).walls)).toBe(3)
  })
})

describe('refusals', () => {
  const chain = (length, copies) =>
    Array.from({ length }, (_, i) =>
      block(
        `B${i}`,
        [0, 0],
        ...Array(copies).fill(i + 1 < length ? insert('0', `B${i + 1}`, [1, 1]) : room('0')[0]),
      ),
    )
  const using = (blocks, ...tags) => dxf({ blocks, entities: [insert('0', 'B0', [0, 0], ...tags)] })

  test.each([
    ['an empty file', Buffer.from(''), /not a DXF file/],
    ['half a file', dxf(plan).slice(0, 900), /cut short/],
    [
      'a word for a number',
      dxf({ entities: [line('0', [0, 'nan'], [1, 1])] }),
      /line \d+: the LINE there has "nan"/,
    ],
    ['no lines', dxf({ entities: [[0, 'AEC_WALL']] }), /no lines.*Explode/],
    ['a block bomb', using(chain(20, 10)), /more than 2,000,000 entities/],
    [
      'a huge array of nothing',
      using([block('B0', [0, 0])], 70, 30_000, 71, 30_000),
      /more than 2,000,000 entities/,
    ],
    ['deep nesting', using(chain(33, 1)), /more than 32 deep/],
    ['a cycle', using([block('B0', [0, 0], insert('0', 'b0', [1, 1]))]), /"b0" contains itself/],
  ])('%s', (_, bytes, message) => {
    expect(() => read(bytes)).toThrow(message)
  })

  test('nesting up to the limit is read', () => {
    expect(read(using(chain(32, 1))).walls).toHaveLength(1)
  })
})

describe('damage', () => {
  const parts = {
    blocks: [
      block('Door', [0, 0], [0, 'ARC', 10, 0, 20, 0, 40, 0.9, 50, 0, 51, 90], line('0', [0, 0], [0, 0.9])),
    ],
    entities: [
      ...polylines(office({ widths: [4], depths: [5], style: 'boxes' }).strokes),
      insert('Doors', 'Door', [1, 0], 41, 1, 42, 1, 50, 0, 70, 2, 71, 1, 44, 2, 230, 1),
      [0, 'SPLINE', 8, 'Walls', 71, 1, 40, 0, 40, 0, 40, 1, 40, 1, 41, 1, 41, 1, 10, 0, 20, 1, 10, 3, 20, 2],
      [
        0,
        'POLYLINE',
        8,
        'Walls',
        70,
        1,
        0,
        'VERTEX',
        10,
        0,
        20,
        0,
        42,
        1,
        0,
        'VERTEX',
        10,
        4,
        20,
        0,
        0,
        'SEQEND',
      ],
      [
        0,
        'HATCH',
        8,
        'Walls',
        92,
        1,
        72,
        3,
        10,
        0,
        20,
        0,
        11,
        1,
        21,
        0,
        40,
        0.5,
        50,
        0,
        51,
        90,
        73,
        1,
        75,
        0,
      ],
      [
        0,
        'MLINE',
        8,
        'Walls',
        71,
        3,
        11,
        0,
        21,
        0,
        12,
        1,
        13,
        0,
        23,
        1,
        74,
        2,
        41,
        0.1,
        41,
        0,
        11,
        5,
        21,
        0,
        74,
        1,
        41,
        0,
      ],
    ],
  }

  test('to the bytes gives a project or a message', () =>
    survivesDamage(fc.oneof(damaged(dxf(parts)), damaged(binary(parts, 2))), read, 100))

  test('to the numbers gives a project or a message', () => {
    const tags = readTags(parts)
    const places = [...tags.keys()].filter((i) => i % 2 === 1 && typeof tags[i] === 'number')
    const change = fc.tuple(
      fc.constantFrom(...places),
      fc.constantFrom(0, -1, 0.5, 64, 1e-300, 1e-9, 3e6, 1e20, -1e99),
    )
    const files = fc
      .array(change, { minLength: 1, maxLength: 5 })
      .map((changes) => Buffer.from(Object.assign([...tags], Object.fromEntries(changes)).join('\n')))
    return survivesDamage(files, read, 50)
  })
})

test('progress rises to 1', () => {
  const steps = []
  read(dxf(plan), {}, { onProgress: (done) => steps.push(done) })
  expect(steps.length).toBeGreaterThan(2)
  expect(steps).toEqual([...steps.slice(0, -1).sort(), 1])
})

test.skipIf(!hasShared).each([
  ['house-us', 'in', 1, [20.2, 14.3]],
  ['office', 'cm', 1, [94.9, 59.1]],
  ['school', 'm', 5, [504]],
])('the real drawing %s comes out at its true size', (name, units, plans, size) => {
  const { choices, walls } = read(readFileSync(sharedPath(`real/cad/${name}.dxf`)), { split: false })
  expect([choices.units, choices.regions.length]).toEqual([units, plans])
  size.forEach((metres, axis) => expect(Math.abs(sizeOf(walls)[axis] / metres - 1)).toBeLessThan(0.02))
})
