import fc from 'fast-check'
import { UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { aps, channel, paperProject, radio, clients } from '../../../../support/projects'

/** 802.11b in open space, with every access point on channel 1. */
export function openProject(apsAt, usersAt, channels = [1, 2, 3, 4, 5, 6], fields = {}) {
  return paperProject({
    network: { channels: channels.map((number) => channel(number)) },
    accessPoints: aps(...apsAt.map((at) => [at, radio(1)])),
    terminals: clients(...usersAt),
    ...fields,
  })
}

export function assign(planner, project, request = {}, control = UNWATCHED) {
  const problem = poseProblem(project, planner, { task: 'assign', ...request })
  const state = planner.search(problem, control, ONLY_SHARD)
  const plan = state.best.plan.toSorted((a, b) => a.spot - b.spot)
  const channels = plan.flatMap(({ radios }) => radios.map((one) => one.channel))
  return { ...state, problem, plan, channels, cost: 0 - state.best.score }
}

/** Every list of `length` of the values. */
export function* tuples(values, length) {
  if (length === 0) yield []
  else for (const rest of tuples(values, length - 1)) for (const value of values) yield [...rest, value]
}

/** A square small enough for everyone to hear everyone. */
export function scenes(maxAps) {
  const point = fc.tuple(fc.nat(400), fc.nat(400))
  return fc.record({
    apsAt: fc.array(point, { minLength: 2, maxLength: maxAps }),
    usersAt: fc.array(point, { minLength: 1, maxLength: 10 }),
  })
}
