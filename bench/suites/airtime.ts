import { airtime } from '#core/prediction/capacity/airtime/index'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { planningSite } from '#core/prediction/site/compile'
import type { Project } from '#core/project/schema/index'
import { plannedRadio } from '#core/wifi/settings'
import { benchmarkProject } from '../../test/support/benchmarks'
import { hasShared, sharedProject } from '../../test/support/shared'
import { compare, errorsOf, rankingOf } from '../airtime/accuracy'
import { benchmarkCases, type Case, generatedCases } from '../airtime/cases'
import { type Figure, medianMs, type Suite, skipped } from '../harness'

const percent = (share: number) => `${(100 * share).toFixed(1)}%`

/** The aims are stated for the benchmark; the generated offices are harder, and are reported beside it. */
function* accuracy(set: string, cases: Case[], aimed = false): Generator<Figure> {
  const aim = (text: string, met: boolean) => (aimed ? { text, met } : undefined)
  const comparisons = cases.map(compare)
  for (const standard of ['n', 'ax']) {
    const { total, client } = errorsOf(comparisons, standard)
    yield {
      name: `${set}, ${standard}: error in total, median and 90th pct`,
      value: `${percent(total.median)}, ${percent(total.p90)}`,
      target: aim('5% and 15%', total.median <= 0.05 && total.p90 <= 0.15),
    }
    yield {
      name: `${set}, ${standard}: error per client, median and 90th pct`,
      value: `${percent(client.median)}, ${percent(client.p90)}`,
    }
  }
  const { pairs, agreed } = rankingOf(comparisons)
  yield {
    name: `${set}, ${cases.length} plans: pairs in the simulator's order`,
    value: `${agreed} of ${pairs}, ${percent(agreed / pairs)}`,
    target: aim('97%', agreed >= 0.97 * pairs),
  }
}

/** Like the benchmark's plans: no bonded channels, and no mixed powers. */
function isPlain({ project }: Case): boolean {
  const radios = project.floors[0].accessPoints.flatMap((ap) => ap.radios)
  return radios.every(({ widthMhz, txPowerDbm }) => widthMhz === 20 && txPowerDbm === radios[0].txPowerDbm)
}

/** Every so many of the items, `count` in all. */
const evenly = <T>(items: readonly T[], count: number) =>
  Array.from({ length: count }, (_, i) => items[Math.floor((i * items.length) / count)])

function radiosFor(project: Project, ap: number) {
  const { channels } = project.network
  return [plannedRadio(project, channels[ap % channels.length])]
}

function scoringTime(): Figure {
  const site = planningSite(sharedProject('real/hospital.json'))
  const score = airtime.prepare(site)
  const plan = evenly(site.free, 16).map((spot, ap) => ({ spot, radios: radiosFor(site.project, ap) }))
  const calls = 500
  const ms = medianMs(() => Array.from({ length: calls }, () => score(plan).mbps[0])) / calls
  return {
    name: 'hospital, 16 APs: scoring one plan',
    value: `${ms.toFixed(2)} ms`,
    target: { text: 'under 1 ms', met: ms < 1 },
  }
}

function towerCost(): Figure {
  const tower = benchmarkProject('large/tower.json')
  const floors = tower.floors.map((floor, level) => ({
    ...floor,
    accessPoints: evenly(floor.candidates, 250 / tower.floors.length).map((spot, ap) => ({
      ...spot,
      radios: radiosFor(tower, ap + level),
    })),
  }))
  const start = performance.now()
  evaluate({ ...tower, floors }, 'airtime')
  const seconds = (performance.now() - start) / 1000
  const megabytes = process.resourceUsage().maxRSS / 1024
  return {
    name: 'tower, 250 APs: evaluating, and peak memory of the process',
    value: `${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
    target: { text: 'under 10 s and 1 GB', met: seconds < 10 && megabytes < 1024 },
  }
}

export default {
  *run() {
    yield* accuracy('benchmark', benchmarkCases(), true)
    yield* accuracy('development', generatedCases('development'))
    yield* accuracy('held out', generatedCases('held out'))
    yield* accuracy('held out, 20 MHz at one power', generatedCases('held out').filter(isPlain))
    yield hasShared ? scoringTime() : skipped('hospital')
    yield towerCost()
  },
} satisfies Suite
