import fc from 'fast-check'
import { UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { applyLayout, layoutOf } from '#core/prediction/site/layout'
import { aps, channel, paperProject, radio, spots, clients } from '../../../../support/projects'

export function plan(project, planner, request = {}, control = UNWATCHED) {
  const problem = poseProblem(project, planner, request)
  const state = planner.search(problem, control, ONLY_SHARD)
  const planned = applyLayout(project, layoutOf(problem.site, state.best.plan))
  const { accessPoints: placed } = planned.floors[0]
  return { ...state, ...evaluate(planned), placed, xs: placed.map(({ at }) => at[0]) }
}

/** Points on a line. In `paperProject`, an access point serves to 597 m and is sensed to 1062 m. */
export const along = (...xs) => xs.map((x) => [x, 0])

export const onChannels = (...numbers) => ({ channels: numbers.map((number) => channel(number)) })

const withAps = (project, places) => ({
  ...project,
  floors: [{ ...project.floors[0], accessPoints: aps(...places.map((at) => [at, radio(1)])) }],
})

/** The baselines' two objectives, from a plain evaluation of access points at these places. */
export function measure(project, places) {
  const { terminals: results, accessPoints, unserved } = evaluate(withAps(project, places))
  return {
    unserved,
    busiest: Math.max(...accessPoints.map((ap) => ap.terminals)),
    meanDbm: results.reduce((sum, { rssiDbm }) => sum + (rssiDbm ?? -105), 0) / results.length,
  }
}

/** Whether 20 dBm arrives at `dbm` or more, by the two-ray formula alone. */
export const reaches = (from, to, dbm) =>
  Math.hypot(to[0] - from[0], to[1] - from[1]) <= 1.5 * 10 ** ((20 - dbm) / 40)

const cellsOverlap = (project, a, b) =>
  project.floors[0].terminals.some(
    ({ at }) => (reaches(a, at, -84) && reaches(b, at, -94)) || (reaches(b, at, -84) && reaches(a, at, -94)),
  )

export const isOverlapFree = (project, placed) =>
  placed.every((a, i) =>
    placed
      .slice(0, i)
      .every((b) => a.radios[0].channel !== b.radios[0].channel || !cellsOverlap(project, a.at, b.at)),
  )

const point = fc.tuple(fc.nat(2200), fc.nat(500))
export const smallProject = fc
  .record({
    candidates: fc.uniqueArray(point, { minLength: 5, maxLength: 6, selector: String }),
    terminals: fc.array(point, { minLength: 1, maxLength: 10, size: 'max' }),
    network: fc.constantFrom(onChannels(1), onChannels(1, 6), onChannels(1, 6, 11)),
  })
  .map((drawn) =>
    paperProject({
      ...drawn,
      candidates: spots(...drawn.candidates),
      terminals: clients(...drawn.terminals),
    }),
  )
