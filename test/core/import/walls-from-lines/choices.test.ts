import { describe, expect, test } from 'vitest'
import { materialNamedBy, roleOf } from '#core/import/walls-from-lines/names'
import { box, lengthOf, line, mapped, office, traced, turnedBy } from './buildings'

const plan = { widths: [4, 5.5, 3.2], depths: [5, 3.4], hasOpenings: true }
const { strokes, centres } = office(plan)
const renamed = (names) => strokes.map((stroke) => ({ ...stroke, group: names[stroke.group] }))
const materialsOf = ({ groups }) => Object.fromEntries(groups.map(({ name, material }) => [name, material]))

describe('names', () => {
  test.each([
    [
      'wall',
      'A-WALL-FULL;I-WALL;site$0$A-WALL;doors-plan|Walls;ExteriorWalls;Interior - Partition;Structural - Bearing',
    ],
    ['wall', 'Lightweight walls;Stair walls;A-EF_25_10-M;A-G251-M;A210;A-22-M;Planta baja muros'],
    [
      'wall',
      'Außenwände;01_WAND;MURS;Cloisons;Paredes;Alvenaria;Muri;Binnenmuren;Ytterväggar;Vegger;Väliseinät',
    ],
    ['wall', 'ŚCIANY;Stěny;Příčky;Стены несущие;Перегородки;DUVAR;Τοίχοι;墙体;外壁;벽체'],
    ['door', 'A-DOOR;Türen;Portes;PUERTAS;Portas;Deuren;Dörrar;Drzwi;Dveře;Двери;KAPI;门;ドア;문;A-315-M'],
    [
      'window',
      'A-GLAZ;Curtain Wall;Fenster;Fenêtres;Ventanas;Janelas;---FINESTRA;Ramen;Okna;Окна;Pencere;窓;Glass',
    ],
    ['opening', 'A-OPENING;Doors and windows;Menuiseries;门窗;建具;창호'],
    ['column', 'S-COLS;Stützen;Pilares'],
    ['fill', 'A-WALL-PATT;Wand Schraffur'],
    [
      'other',
      'A-WALL-IDEN;Wall text;WALL_DIMS;A-WALL-DEMO;A-WALL-FULL-D;Wand Abbruch;S-STEM-WALL;E-POWR-WALL;A-DOOR-TAGS',
    ],
    ['other', 'Furniture;Stairs;Hatch;OutDoor;壁紙;Стены демонтаж'],
    [undefined, '0;Wallpaper;Outdoor;Murals;Wanderweg;Export;Winter garden;E15-311;Portal'],
  ])('%s: %s', (role, names) => {
    expect(names.split(';').filter((name) => roleOf(name) !== role)).toEqual([])
  })

  test('materials', () => {
    const names = ['Wand Stahlbeton', 'Glass partitions', 'Muros ladrillo', 'Стены ГКЛ', 'Walls']
    expect(names.map(materialNamedBy)).toEqual(['concrete', 'glass', 'brick', 'drywall', undefined])
  })
})

describe('groups', () => {
  test('thick and thin walls on one layer get a material each', () => {
    const result = traced(strokes)
    expect(materialsOf(result)).toEqual({
      'A-WALL': 'drywall',
      'A-WALL (thick)': 'brick',
      'A-DOOR': 'door',
      'A-GLAZ': 'window',
    })
    expect(result.assumed).toContain('Took "A-WALL (thick)" as brick, going by a thickness of 18 cm or more.')
    expect(materialsOf(traced(strokes, { materials: { 'a-wall (thick)': 'concrete' } }))).toMatchObject({
      'A-WALL': 'drywall',
      'A-WALL (thick)': 'concrete',
    })
  })

  test('thick walls can be kept without the thin ones', () => {
    const { walls } = traced(strokes, { materials: { 'A-WALL': null, 'A-WALL (thick)': 'concrete' } })
    expect(new Set(walls.map(({ material }) => material))).toEqual(new Set(['concrete', 'door', 'window']))
  })

  test('layers are chosen in any case, and materials overrule them', () => {
    const result = traced(strokes, {
      layers: ['a-wall', 'a-door'],
      materials: { 'A-WALL': 'lift', 'A-DOOR': null, 'A-GLAZ': 'glass' },
    })
    expect(materialsOf(result)).toEqual({ 'A-WALL': 'lift', 'A-DOOR': null, 'A-GLAZ': 'glass' })
    expect(result.leftOut).toEqual(['The lines of "A-DOOR", which gave no walls.'])
  })

  test('the parts of a layer are chosen by the names that they are listed under', () => {
    const mixed = renamed({ 'A-WALL': '0', 'A-DOOR': '0', 'A-GLAZ': '0' })
    const taken = (...layers) => Object.values(materialsOf(traced(mixed, { layers })))
    expect(taken('0 (thick)')).toEqual([null, 'brick', null])
    expect(taken('0 (doors)')).toEqual([null, null, 'door'])
    expect(taken('0', '0 (thick)')).toEqual(['drywall', 'brick', 'door'])
  })

  test('an unknown layer or material is refused with the real ones', () => {
    expect(() => traced(strokes, { layers: ['Wall'] })).toThrow(/no lines in "Wall".*"A-WALL"/)
    expect(() => traced(strokes, { materials: { 'A-WALL': 'straw' } })).toThrow(/"straw".*"drywall"/)
  })

  test("the caller's guess overrules names", () => {
    const guess = (name) => ({ 'A-WALL': 'concrete', 'A-GLAZ': null })[name]
    expect(materialsOf(traced(strokes, {}, guess))).toEqual({
      'A-WALL': 'concrete',
      'A-DOOR': 'door',
      'A-GLAZ': null,
    })
  })

  test.each(['outline', 'single'])(
    'with no telling names, %s walls are told from a frame, a grid and desks',
    (style) => {
      const walls = office({ ...plan, style, hasOpenings: false }).strokes.map((stroke) => ({
        ...stroke,
        group: '1',
      }))
      const frame = [box('2', -10, -10, 30, 20), box('2', -9.8, -9.8, 29.8, 19.8)]
      const grid = [0, 4, 9.5, 12.7].map((x) => line('3', [x, -3], [x, 12]))
      const desks = Array.from({ length: 30 }, (_, i) =>
        box('4', 2 * (i % 6), 1.5 * Math.floor(i / 6), 2 * (i % 6) + 1.6, 1.5 * Math.floor(i / 6) + 0.6),
      )
      const result = traced([...walls, ...frame, ...grid, ...desks])
      expect(lengthOf(result.walls)).toBeCloseTo(lengthOf(centres), 1)
      expect(result.assumed[0]).toMatch(/^Took the lines of "1" for walls/)
    },
  )

  test('hatching gives the walls where nothing else does', () => {
    const { walls } = traced(renamed({ 'A-WALL': 'A-WALL-PATT', 'A-DOOR': 'A-DOOR', 'A-GLAZ': 'A-GLAZ' }))
    expect(lengthOf(walls)).toBeCloseTo(lengthOf(centres), 1)
  })

  test('no lines give an empty floor, and a word about it', () => {
    expect(traced([])).toMatchObject({
      walls: [],
      regions: [],
      assumed: [expect.stringMatching(/^No walls/)],
    })
  })
})

describe('a sheet with two plans', () => {
  // The upper floor lacks the first column of rooms.
  const upper = office({ ...plan, widths: plan.widths.slice(1), outerM: 0.12 }).strokes
  const sheet = mapped(
    [...strokes, ...mapped(upper, turnedBy(0, [34, 1]))],
    turnedBy(0, [600_000, -5_000_000]),
  )

  test('stays whole if asked, near the origin', () => {
    const { floors, regions, doubts } = traced(sheet, { split: false })
    expect(floors).toHaveLength(1)
    expect(regions).toEqual([
      { left: 0, top: 0, right: 12.7, bottom: 8.4 },
      { left: 34, top: 1, right: 42.7, bottom: 9.4 },
    ])
    expect(doubts).toEqual([])
  })

  test('is cut to a region', () => {
    const { walls, origins, leftOut } = traced(sheet, { region: traced(sheet).regions[1] })
    expect(lengthOf(walls)).toBeCloseTo(3 * 8.7 + 3 * 8.4, 1)
    expect(origins[0][0]).toBeCloseTo(600_034)
    expect(leftOut).toEqual(['71.7 m of wall outside the region.'])
    expect(lengthOf(traced(sheet, { region: { left: -1, top: -1, right: 3, bottom: 2 } }).walls)).toBeCloseTo(
      5,
      1,
    )
    expect(() => traced(sheet, { region: { left: 20, top: 0, right: 25, bottom: 5 } })).toThrow(
      /holds no walls/,
    )
  })

  test('is split into floors that stand on each other', () => {
    const { floors } = traced(sheet, { split: true })
    expect(floors.map(({ elevationM }) => elevationM)).toEqual([0, 3.5])
    expect(Math.min(...floors[1].walls.map(({ from }) => from[0]))).toBe(4)
  })

  test('loses a line that was left at the origin', () => {
    const { regions, leftOut } = traced([...sheet, line('A-WALL', [0, 0], [1, 0])], { split: false })
    expect(regions).toEqual(traced(sheet).regions)
    expect(leftOut).toEqual(['The lines of "Dimensions and grid lines", which gave no walls.'])
  })
})
