import { expect, test } from 'vitest'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { analyseFailures } from '#core/prediction/capacity/failures'
import { installedSite } from '#core/prediction/site/compile'
import { aps, paperProject, radio, clients, walls } from '../../../support/projects'

const project = paperProject({
  network: { standard: 'n' },
  requirements: { minRssiDbm: -65, coverage: 0.8 },
  walls: walls('concrete', [
    [60, -50],
    [60, 50],
  ]),
  density: { origin: [0, -10], cellM: 20, rows: [[2, 0.5, 3, 1, 4, 2]] },
  terminals: clients([900, 0], [5000, 0]),
  accessPoints: aps([[10, 0], radio(1)], [[30, 0], radio(1)], [[100, 0], radio(6)], [[890, 0], radio(11)]),
})

test.each(['airtime', 'restrainer'])('a failure equals the project without that AP, under %s', (model) => {
  const [floor] = project.floors
  const whole = evaluate(project, model)
  const failures = analyseFailures(installedSite(project), model)
  expect(failures).toEqual(
    floor.accessPoints.map(({ id }, index) => {
      const accessPoints = floor.accessPoints.toSpliced(index, 1)
      const rest = evaluate({ ...project, floors: [{ ...floor, accessPoints }] }, model)
      return {
        number: index + 1,
        id,
        coverageLost: expect.closeTo(whole.coverage - rest.coverage, 9),
        terminalsUncovered: expect.closeTo((whole.coverage - rest.coverage) * whole.terminalCount, 9),
        terminalsUnserved: rest.unserved - whole.unserved,
        mbpsLost: expect.closeTo(whole.totalMbps - rest.totalMbps, 9),
        meetsRequirements: rest.meetsRequirements,
      }
    }),
  )
  expect(failures[0]).toMatchObject({ terminalsUncovered: 0, meetsRequirements: true })
  expect(failures[3]).toMatchObject({ terminalsUncovered: 1, terminalsUnserved: 1 })
})

test('a project with no clients loses nothing, and one with no access points has no failures', () => {
  const lone = paperProject({ accessPoints: aps([[0, 0], radio(1)]) })
  expect(analyseFailures(installedSite(lone))).toMatchObject([{ coverageLost: 0, mbpsLost: 0 }])
  expect(analyseFailures(installedSite(paperProject()))).toEqual([])
})
