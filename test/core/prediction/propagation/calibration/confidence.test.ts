import { describe, expect, test } from 'vitest'
import { cellAt } from '#core/geometry/grid'
import { plannersFor } from '#core/planning/methods'
import { settingsFromFloor } from '#core/planning/papers/corridor/floor'
import { UNWATCHED } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { analyse, evaluate } from '#core/prediction/capacity/evaluate'
import { describeCheck } from '#core/prediction/capacity/requirements'
import { LivePrediction } from '#core/prediction/heatmaps/live'
import {
  probabilityOfMeeting,
  marginDb,
  uncertaintyOf,
} from '#core/prediction/propagation/calibration/confidence'
import { installedSite } from '#core/prediction/site/compile'
import { applyLayout, layoutOf } from '#core/prediction/site/layout'
import { aps, paperProject, radio, spots, clients } from '../../../../support/projects'

test('margins and chances are those of the normal table', () => {
  const quantiles = [
    [0.5, 0],
    [0.9, 1.28155],
    [0.95, 1.64485],
    [0.999, 3.09023],
  ]
  for (const [share, z] of quantiles) {
    expect(marginDb(paperProject(), share)).toBeCloseTo(8 * z, 3)
    expect(probabilityOfMeeting(-67 + 5 * z, -67, 5)).toBeCloseTo(share, 5)
    expect(probabilityOfMeeting(-67 - 5 * z, -67, 5)).toBeCloseTo(1 - share, 5)
  }
  expect(probabilityOfMeeting(-Infinity, -67, 5)).toBe(0)
})

test('a calibration gives the error of its model, for the bands and the model that it was fitted to', () => {
  const [model, after] = [5, 3].map((rmsDb) => ({ count: 100, meanDb: 0, rmsDb }))
  const calibration = { model: 'two-ray', bands: [{ band: '2.4', offsetDb: 0 }], errors: { model, after } }
  const sigmaOf = (project) => uncertaintyOf({ ...project, calibration }).sigmaDb
  expect(sigmaOf(paperProject())).toBe(5)
  expect(sigmaOf(paperProject({ network: { bands: ['2.4', '5'] } }))).toBe(8)
  expect(sigmaOf({ ...paperProject(), propagation: { model: 'log-distance' } })).toBe(8)
})

// In free space the level is −20.2 − 20 · log10(d): −56.7 dBm, which 90% takes, at 67 m, and −67 dBm at 219 m.
describe('a confidence of 90%', () => {
  const requirements = { minRssiDbm: -67, coverage: 1, confidence: 0.9 }
  const places = [
    [60, 0],
    [75, 0],
    [200, 0],
    [240, 0],
  ]
  const project = paperProject({
    requirements,
    accessPoints: aps([[0, 0], radio(1)]),
    terminals: clients(...places),
  })
  const labelsOf = (layer) => {
    const { classes, legend, grid } = new LivePrediction()
      .revise(project)
      .map({ floor: project.floors[0], layer, cellM: 1 })
    return places
      .map((at) => cellAt(grid, at))
      .map(([column, row]) => legend[classes[row * grid.columns + column]])
  }

  test('is a margin in the evaluation, and is named in its words', () => {
    const analysis = analyse(installedSite(project))
    expect(analysis.evaluation.coverage).toBe(0.25)
    expect(describeCheck(analysis.evaluation.checks[0])).toBe(
      'Signal of −67 dBm or more for 100% of clients, with 90% confidence (−56.7 dBm predicted)',
    )
    expect(analysis.evaluation.findings[0].detail).toContain('too low for 90% confidence')
  })

  test('passes on the map where the chance reaches it', () => {
    expect(labelsOf('pass').map(({ label }) => label.startsWith('Meets'))).toEqual([
      true,
      false,
      false,
      false,
    ])
    expect(labelsOf('confidence').map(({ range }) => range)).toEqual(['≥ 90%', '≥ 75%', '≥ 50%', '< 50%'])
  })

  test('gives way to an area’s own', () => {
    const polygon = [
      [70, -5],
      [210, -5],
      [210, 5],
      [70, 5],
    ]
    const areas = [{ id: 'a1', polygon, requirements: { confidence: 0.5 } }]
    expect(evaluate({ ...project, floors: [{ ...project.floors[0], areas }] }).coverage).toBe(0.75)
  })

  test('shortens a corridor’s range', () => {
    const { rangeM } = settingsFromFloor(project, project.floors[0], [
      [0, 0],
      [100, 0],
    ])
    expect(Math.abs(rangeM - 67)).toBeLessThan(2)
  })

  test.each(plannersFor('plan').map((planner) => [planner.id, planner]))(
    'makes %s use more than the one access point that would do without it',
    (_, planner) => {
      const line = paperProject({
        requirements,
        candidates: spots([0, 0], [90, 0], [180, 0]),
        terminals: clients([1, 0], [179, 0]),
      })
      const problem = poseProblem(line, planner, {})
      const { best, lowerBoundAps = 2 } = planner.search(problem, UNWATCHED, { index: 0, count: 1 })
      const evaluation = evaluate(applyLayout(line, layoutOf(problem.site, best.plan)))
      expect([evaluation.aps > 1, lowerBoundAps, evaluation.meetsRequirements]).toEqual([true, 2, true])
    },
  )
})
