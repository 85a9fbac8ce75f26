import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { distance } from '#core/geometry/point'
import { newFloor } from '#core/project/create'
import {
  numberedAps,
  numberedByName,
  renamedInWalkingOrder,
  withAddedApsNamed,
  withNewApsNamed,
} from '#core/project/naming/names'
import { provenLowerBound, withProof } from '#core/project/proof'
import { aps, paperProject, walls } from '../../support/projects'

const apsAt = (...places) => aps(...places.map((at) => [at]))
const namesOf = (project) => numberedAps(project).map(({ name }) => name)
const placesOf = (project) =>
  numberedAps(project)
    .sort((a, b) => a.number - b.number)
    .map(({ ap }) => ap.at)
const withAps = (project, accessPoints) => ({ ...project, floors: [{ ...project.floors[0], accessPoints }] })
const closetAt = (at) => [{ id: 'k1', at }]
const place = fc.tuple(fc.nat(60), fc.nat(40))

function building(apNamePattern, ...storeys) {
  const floors = storeys.map(([name, elevationM], i) => ({
    ...newFloor(`f${i}`, name, elevationM),
    accessPoints: apsAt([0, 0], [5, 0]),
  }))
  return { ...paperProject(), apNamePattern, floors }
}

describe('patterns', () => {
  test.each([
    [undefined, 'AP 1|AP 2|AP 3|AP 4'],
    ['  ', 'AP 1|AP 2|AP 3|AP 4'],
    ['W{nnn}', 'W001|W002|W003|W004'],
    ['AP-{level}-{nn}', 'AP-0-01|AP-0-02|AP-1-01|AP-1-02'],
    ['{Floor} {N}', 'Ground 1|Ground 2|$& {n} 1|$& {n} 2'],
    ['HQ', 'HQ-1|HQ-2|HQ-3|HQ-4'],
    ['{site}_', '{site}_1|{site}_2|{site}_3|{site}_4'],
  ])('%j gives %s', (pattern, names) => {
    expect(namesOf(building(pattern, ['Ground', 0], ['$& {n}', 3])).join('|')).toBe(names)
  })

  test.each([
    [
      'elevations',
      [
        ['Roof', 4],
        ['Cellar', -3],
        ['Ground', 0.4],
      ],
      ['1', 'B1', '0'],
    ],
    [
      'numbers in names',
      [
        ['Basement 1', -3],
        ['Floor 1', 0],
        ['2nd', 3],
      ],
      ['B1', '1', '2'],
    ],
    [
      'elevations, where names clash',
      [
        ['Hall 7 low', 0],
        ['Hall 7 high', 3],
      ],
      ['0', '1'],
    ],
  ])('levels come from %s', (_, storeys, levels) => {
    const names = namesOf(building('{level}.{n}', ...storeys))
    expect(names).toEqual(levels.flatMap((level) => [`${level}.1`, `${level}.2`]))
  })

  test('floors that share a name do not share access points’ names', () => {
    expect(namesOf(building('{floor}{n}', ['A', 0], ['a', 3]))).toEqual(['A1', 'A2', 'a3', 'a4'])
  })
})

describe('stored names', () => {
  test('outlast removing, moving and adding access points', () => {
    const named = renamedInWalkingOrder(paperProject({ accessPoints: apsAt([20, 0], [0, 0], [10, 0]) }))
    expect(placesOf(named)).toEqual([
      [0, 0],
      [10, 0],
      [20, 0],
    ])
    const [third, first] = named.floors[0].accessPoints
    const edited = withAps(named, [third, { ...first, at: [99, 0] }])
    expect(namesOf(edited)).toEqual(['AP 3', 'AP 1'])
    const copy = { ...third, id: 'copy' }
    const grown = withAddedApsNamed(edited, withAps(edited, [...edited.floors[0].accessPoints, copy]))
    expect(numberedAps(grown).map(({ number, name }) => `${number}: ${name}`)).toEqual([
      '3: AP 3',
      '1: AP 1',
      '2: AP 2',
    ])
  })

  test('naming new access points changes neither the order nor how the others are shown', () => {
    const ap = fc.record({
      at: place,
      isNew: fc.boolean(),
      number: fc.option(fc.integer({ min: 1, max: 9 }), { nil: undefined }),
      name: fc.constantFrom(undefined, 'AP 1', 'ap 2', 'Lobby'),
    })
    const labelsOf = (project, isNew) =>
      numberedAps(project).flatMap(({ ap, number, name }) =>
        ap.isNew === isNew ? [[ap.id, number, name]] : [],
      )
    fc.assert(
      fc.property(fc.array(ap, { maxLength: 9 }), (drafts) => {
        const all = drafts.map((draft, i) => ({ ...draft, id: `ap${i}`, radios: [] }))
        const before = paperProject({ accessPoints: all.filter(({ isNew }) => !isNew) })
        const after = withNewApsNamed(withAps(before, all), ({ isNew }) => isNew)
        expect(after.floors[0].accessPoints.map(({ id }) => id)).toEqual(all.map(({ id }) => id))
        expect(labelsOf(after, false)).toEqual(labelsOf(before, false))
        expect(new Set(numberedAps(after).map(({ number }) => number)).size).toBe(all.length)
        const names = namesOf(after).map((name) => name.toLowerCase())
        for (const [, , name] of labelsOf(after, true))
          expect(names.filter((other) => other === name.toLowerCase())).toHaveLength(1)
      }),
    )
  })

  test.each([
    [
      ['Hall AP-16', 'AP 02'],
      [16, 2],
    ],
    [
      ['AP-1-07', 'AP-2-07'],
      [1, 2],
    ],
    [
      ['AP 9', 'Lobby'],
      [1, 2],
    ],
  ])('the imported names %j give the numbers %j', (names, numbers) => {
    const accessPoints = apsAt([0, 0], [5, 0]).map((ap, i) => ({ ...ap, name: names[i] }))
    expect(numberedAps(numberedByName(paperProject({ accessPoints }))).map(({ number }) => number)).toEqual(
      numbers,
    )
  })

  test('renaming keeps a proven bound', () => {
    const locked = apsAt([9, 0], [0, 0]).map((ap) => ({ ...ap, locked: true, name: ap.id }))
    const renamed = renamedInWalkingOrder(withProof(paperProject({ accessPoints: locked }), 2))
    expect([namesOf(renamed), placesOf(renamed)[0]]).toEqual([
      ['AP 2', 'AP 1'],
      [0, 0],
    ])
    expect(provenLowerBound(renamed)).toBe(2)
  })
})

describe('the walk', () => {
  const walked = (floor) => placesOf(renamedInWalkingOrder(paperProject(floor)))

  test('starts at the closet, or at its riser on a floor without one', () => {
    const project = building(undefined, ['Ground', 0], ['First', 3])
    project.floors[0].closets = closetAt([6, 1])
    expect(placesOf(renamedInWalkingOrder(project)).map(([x]) => x)).toEqual([5, 0, 5, 0])
  })

  test('finishes one side of a wall before the other', () => {
    const accessPoints = apsAt([0, 0], [0, 2], [4, 0], [4, 2], [8, 0], [8, 2])
    const rowsOf = (floor) => walked(floor).map(([, y]) => y)
    expect(rowsOf({ accessPoints })).toEqual([0, 2, 2, 0, 0, 2])
    expect(
      rowsOf({
        accessPoints,
        walls: walls('concrete', [
          [-1, 1],
          [9, 1],
        ]),
      }),
    ).toEqual([0, 0, 0, 2, 2, 2])
  })

  test('is near the shortest of all orders, whatever the order in the file', () => {
    const shortestM = (from, left) =>
      left.length &&
      Math.min(
        ...left.map(
          (to) =>
            distance(from, to) +
            shortestM(
              to,
              left.filter((one) => one !== to),
            ),
        ),
      )
    fc.assert(
      fc.property(fc.array(place, { minLength: 7, maxLength: 7 }), ([start, ...places]) => {
        const closets = closetAt(start)
        const walk = walked({ closets, accessPoints: apsAt(...places) })
        const lengthM = walk.reduce((sum, at, i) => sum + distance(walk[i - 1] ?? start, at), 0)
        expect(lengthM).toBeLessThanOrEqual(1.1 * shortestM(start, places))
        expect(walked({ closets, accessPoints: apsAt(...places.toReversed()) })).toEqual(walk)
      }),
    )
  })
})
