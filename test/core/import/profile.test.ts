import { expect, test } from 'vitest'
import { withGuessedProfile } from '#core/import/profile'
import { newProject } from '#core/project/create'
import { guessProfile } from '#core/wifi/profiles/guess'
import { aps, radio, walls } from '../../support/projects'

const projectWith = (floor) => ({ ...newProject(), floors: [{ ...newProject().floors[0], ...floor }] })
const importOf = (floor) => ({
  project: projectWith(floor),
  attachments: {},
  choices: {},
  assumed: [],
  leftOut: [],
})

/** In a row, each `[kind, m², name]`. */
function rooms(...listed) {
  let right = 0
  return listed.map(([kind, areaM2, name], i) => {
    const left = right
    right += areaM2 / 10
    return {
      id: `r${i}`,
      kind,
      name,
      polygon: [
        [left, 0],
        [right, 0],
        [right, 10],
        [left, 10],
      ],
    }
  })
}

test.each([
  ['home', { rooms: rooms(['work', 120, 'Living room'], ['work', 140, 'Bedroom'], ['garage', 60]) }],
  ['office', { rooms: rooms(['work', 2000, 'Bedroom'], ['corridor', 300]) }],
  ['office', { rooms: rooms(['work', 400], ['classroom', 60], ['store', 40]) }],
  ['classroom', { rooms: rooms(['classroom', 480], ['work', 300, 'Hall'], ['corridor', 400]) }],
  ['warehouse', { rooms: rooms(['work', 3000, 'Warehouse'], ['work', 100, 'Office']) }],
  [
    'home',
    {
      walls: walls('brick', [
        [0, 0],
        [12, 9],
      ]),
    },
  ],
  [
    'office',
    {
      walls: walls('brick', [
        [0, 0],
        [40, 20],
      ]),
    },
  ],
  ['office', {}],
])('the guess is %s', (profile, floor) => expect(guessProfile(projectWith(floor))).toBe(profile))

test('a drawing gets the whole profile, and says so', () => {
  const { project, assumed } = withGuessedProfile(importOf({}))
  expect(project).toMatchObject({ requirements: { profile: 'office' }, network: { bands: ['2.4', '5'] } })
  expect(assumed).toEqual([expect.stringMatching(/Office profile, which is a guess/)])
})

test('a design keeps its network, and is asked nothing on a band that it lacks', () => {
  const given = importOf({ accessPoints: aps([[0, 0], radio(36, '5')]) })
  const { network, requirements } = withGuessedProfile(given).project
  expect(network).toBe(given.project.network)
  expect([requirements.minSnrDb, requirements.byBand]).toEqual([25, undefined])
})

test('rows that are added to a project leave its requirements alone', () => {
  const given = { ...importOf({}), isMerged: true }
  expect(withGuessedProfile(given)).toBe(given)
})
