/** Checks of what the paper argues rather than measures. */
import { mica } from '#core/planning/papers/mica/index'
import { Interference } from '#core/planning/papers/mica/interference'
import { bandNetworks } from '#core/planning/papers/mica/network'
import { DEFAULT_RANGES } from '#core/planning/papers/mica/orthogonality'
import { randomShares, relax } from '#core/planning/papers/mica/relaxation'
import { shannonThroughput } from '#core/planning/papers/mica/shannon'
import { UNWATCHED, ONLY_SHARD } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import { beats } from '#core/prediction/capacity/objective'
import { Random } from '#core/util/random'
import { projectOf, type Scene } from './scenes'
import { mean, SEEDS } from './trials'

/** Table I's size. Its geometry is lost, so the networks are random, and about as dense as the uniform case. */
const TABLE_I: Scene = {
  apsM: [500, 500],
  usersM: [500, 500],
  aps: 4,
  users: 4,
  channels: [1, 2, 3, 4, 5, 6],
}

function posed(scene: Scene, seed: number) {
  const problem = poseProblem(projectOf(scene, seed), mica, { task: 'assign', seed })
  const [network] = bandNetworks(problem.site, problem.choicesAt)
  return { problem, network, interference: new Interference(network, DEFAULT_RANGES) }
}

/** Scores every assignment of small networks by both eq. 7a and eq. 8a. */
export function againstExhaustive(): Record<string, string> {
  const runs = SEEDS.map((seed) => {
    const { problem, network, interference } = posed(TABLE_I, seed)
    const base = TABLE_I.channels.length
    const all = Array.from({ length: base ** TABLE_I.aps }, (_, code) => {
      const assignment = Int32Array.from(network.nodes, (_, node) => Math.floor(code / base ** node) % base)
      const plan = network.nodes.map(({ spot, choices }, node) => ({
        spot,
        radios: [choices[assignment[node]]],
      }))
      return {
        cost: interference.total(assignment),
        mbps: shannonThroughput(problem.site, plan).aggregateMbps,
      }
    })
    const least = Math.min(...all.map(({ cost }) => cost))
    const fastest = (some: typeof all): number => Math.max(...some.map(({ mbps }) => mbps))
    return {
      isOptimal: !beats(-mica.search(problem, UNWATCHED, ONLY_SHARD).best!.score, least),
      // Where assignments tie on interference, the claim gets the fastest of them.
      share: fastest(all.filter(({ cost }) => !beats(cost, least))) / fastest(all),
    }
  })
  const howOften = (holds: (run: (typeof runs)[0]) => boolean) =>
    `${runs.filter(holds).length} of ${runs.length}`
  const shares = runs.map(({ share }) => share)
  return {
    'MICA finds the least interference': howOften(({ isOptimal }) => isOptimal),
    'The least interference gives the most throughput': howOften(({ share }) => !beats(1, share)),
    'Its share of the most, on average': `${(100 * mean(shares)).toFixed(1)}%`,
    'Its share of the most, at worst': `${(100 * Math.min(...shares)).toFixed(1)}%`,
  }
}

/** The share of radios that the relaxation leaves spread over several channels, for the rounding to settle. */
export function fractionalShare(scene: Scene): number {
  return mean(
    SEEDS.flatMap((seed) => {
      const { network, interference } = posed(scene, seed)
      const shares = randomShares(network, new Random(seed))
      relax(network, interference, shares, () => false)
      return shares.map((own) => Number(Math.max(...own) < 1 - 1e-6))
    }),
  )
}
