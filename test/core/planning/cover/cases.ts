import { patching } from '#core/planning/papers/ling-yeung/patching'
import { poseProblem } from '#core/planning/problem'
import { Random } from '#core/util/random'
import { aps, channel, paperProject, radio, spots, clients, walls } from '../../../support/projects'

export const pose = (project, seed = 1) => poseProblem(project, patching, { seed })

export const ONE_WIDTH = { bands: ['5'], channels: [channel(36, '5')] }
export const MIXED = {
  bands: ['2.4', '5'],
  only24Share: 0.2,
  apMinPowerDbm: 8,
  channels: [channel(1), channel(36, '5'), channel(42, '5', 80)],
}

/** A small floor whose requirements, area, walls and locked access point vary with the seed. */
export function smallProject(seed, network, spotCount = 8) {
  const random = new Random(seed)
  const point = () => [60 * random.next(), 30 * random.next()]
  const points = (count) => Array.from({ length: count }, point)
  const requirements = () => ({
    minRssiDbm: random.pick([-70, -67, -64]),
    coverage: random.pick([0.6, 0.75, 0.9, 1]),
    ...random.pick([{}, { minSecondRssiDbm: -76 }]),
    ...random.pick([{}, { minSnrDb: 27 }]),
  })
  const west = [
    [0, 0],
    [20, 0],
    [20, 30],
    [0, 30],
  ]
  const project = paperProject({
    network: { standard: 'ax', apPowerDbm: 17, ...network },
    requirements: requirements(),
    walls: walls('concrete', points(2), points(2)),
    candidates: spots(...points(spotCount)),
    terminals: clients(...points(16)),
    density: { origin: [0, 0], cellM: 20, rows: [[2.5, 0.1, 4]] },
    areas: random.pick([[], [{ id: 'a1', polygon: west, requirements: requirements() }]]),
    accessPoints: random
      .pick([[], aps([point(), radio(36, '5', 20, 14)])])
      .map((ap) => ({ ...ap, locked: true })),
  })
  return { ...project, propagation: { model: 'log-distance', exponent: 2.6, cornerLossDb: null } }
}

/** Every way to leave each free spot empty or to give it one of `options`. */
export function allPlans({ site }, options) {
  return site.free.reduce(
    (plans, spot) => plans.flatMap((plan) => [plan, ...options.map((radios) => [...plan, { spot, radios }])]),
    [site.fixedAps],
  )
}
