/** Cui, Li and Cheng's experiments (their section V). docs/models/papers/overlapping-channels.md discusses the results. */
import { adjMinmax } from '#core/planning/papers/mica/adj-minmax'
import { adjSum } from '#core/planning/papers/mica/adj-sum'
import { compaction } from '#core/planning/papers/mica/compaction/index'
import { mica } from '#core/planning/papers/mica/index'
import { beats } from '#core/prediction/capacity/objective'
import { formatDbm } from '#core/util/text'
import { saveFigure } from '../figure'
import { CHANNELS, type Scene, SCENES } from './scenes'
import { againstExhaustive, fractionalShare } from './theory'
import { lead, mean, SEEDS, type Trial, trialsOf } from './trials'

const METHODS = [mica, adjSum, adjMinmax, compaction]
const ORTHOGONAL = [1, 6, 11]
const THRESHOLDS_DBM = [-94, -82, -70, -64, -58]

/** Each method's trials, by its name. */
type Results = Record<string, Trial[]>

export default function rerun(): void {
  for (const [name, scene] of Object.entries(SCENES)) {
    const results = resultsOn(scene)
    console.log(`\n${name}: ${scene.aps} APs, ${scene.users} users, ${SEEDS.length} runs; Shannon Mbit/s`)
    console.table(perMethod(results, (trials) => summary(trials, results[mica.name])))
    console.log('Mean per user, with one thing changed')
    console.table(variations(scene))
    console.log(`Radios left fractional by the relaxation: ${(100 * fractionalShare(scene)).toFixed(1)}%`)
    console.log(againstOrthogonal(scene, results[mica.name]))
    draw(name, results)
  }
  console.log('\n4 APs, 4 users and 6 channels, against exhaustive search')
  console.table(againstExhaustive())
}

function resultsOn(scene: Scene): Results {
  return Object.fromEntries(METHODS.map((planner) => [planner.name, trialsOf(planner, scene)]))
}

function perMethod<T>(results: Results, measure: (trials: Trial[]) => T): Record<string, T> {
  return Object.fromEntries(Object.entries(results).map(([name, trials]) => [name, measure(trials)]))
}

function average(trials: Trial[], measure: (trial: Trial) => number): number {
  return Number(mean(trials.map(measure)).toFixed(1))
}

function percentOn(channel: number, trials: Trial[]): number {
  return average(trials, ({ channels }) => 100 * mean(channels.map((used) => Number(used === channel))))
}

function summary(trials: Trial[], micas: Trial[]) {
  const percents = CHANNELS.map((channel) => percentOn(channel, trials))
  return {
    mean: average(trials, ({ meanMbps }) => meanMbps),
    'slowest tenth': average(trials, ({ sortedMbps }) => mean(sortedMbps.slice(0, sortedMbps.length / 10))),
    'eq. 7a': average(trials, ({ aggregateMbps }) => aggregateMbps),
    'MICA’s lead': lead(micas, trials),
    'MICA wins': trials.filter(({ meanMbps }, run) => micas[run].meanMbps > meanMbps).length,
    'channels used': average(trials, ({ channels }) => new Set(channels).size),
    'σ of use, %': Number(Math.sqrt(mean(percents.map((one) => (one - mean(percents)) ** 2))).toFixed(1)),
  }
}

/** The paper's other sizes, the threshold that it leaves open, and the channels that it sets out to beat. */
function variations(scene: Scene) {
  const withThreshold = (threshold: number): Results =>
    Object.fromEntries([mica, compaction].map((one) => [one.name, trialsOf(one, scene, { threshold })]))
  const varied = {
    '50 users': resultsOn({ ...scene, users: 50 }),
    '250 users': resultsOn({ ...scene, users: 250 }),
    'channels 1, 6, 11': resultsOn({ ...scene, channels: ORTHOGONAL }),
    ...Object.fromEntries(THRESHOLDS_DBM.map((dbm) => [`threshold ${formatDbm(dbm)}`, withThreshold(dbm)])),
  }
  return Object.fromEntries(
    Object.entries(varied).map(([change, results]) => [
      change,
      perMethod(results, (trials) => average(trials, ({ meanMbps }) => meanMbps)),
    ]),
  )
}

/** More channels cannot raise the least interference, so where they raise MICA's, it is in a local minimum. */
function againstOrthogonal(scene: Scene, micas: Trial[]): string {
  const orthogonal = trialsOf(mica, { ...scene, channels: ORTHOGONAL })
  const [all, three] = [micas, orthogonal].map((trials) => average(trials, ({ cost }) => cost))
  const stuck = orthogonal.filter(({ cost }, run) => beats(micas[run].cost, cost)).length
  return `MICA’s interference: ${all} on all channels; ${three} on 1, 6 and 11, and lower there in ${stuck} runs`
}

function draw(name: string, results: Results): void {
  saveFigure(`mica-throughput-${name}`, {
    title: `Throughput per user, ${name} case`,
    xName: 'Users, from the slowest',
    yName: 'Shannon throughput (Mbit/s)',
    kind: 'line',
    series: perMethod(results, (trials) =>
      trials[0].sortedMbps.map(
        (_, rank) => [rank + 1, average(trials, (one) => one.sortedMbps[rank])] as const,
      ),
    ),
  })
  saveFigure(`mica-channels-${name}`, {
    title: `Channel use, ${name} case`,
    xName: 'Channel',
    yName: 'Access points (%)',
    kind: 'bar',
    series: perMethod(results, (trials) =>
      CHANNELS.map((channel) => [String(channel), percentOn(channel, trials)] as const),
    ),
  })
}
