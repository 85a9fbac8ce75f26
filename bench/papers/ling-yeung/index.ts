/** The experiments of Ling and Yeung. docs/models/papers/ling-yeung.md discusses the results. */
import { exhaustive } from '#core/planning/papers/ling-yeung/exhaustive/index'
import { loadBalance } from '#core/planning/papers/ling-yeung/load-balance'
import { patching } from '#core/planning/papers/ling-yeung/patching'
import { pruneRcc } from '#core/planning/papers/ling-yeung/prune-rcc/index'
import { signalSum } from '#core/planning/papers/ling-yeung/signal-sum'
import type { Planner } from '#core/planning/planner'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { saveFigure } from '../figure'
import { building, PITCH_M, twoCells } from './floors'
import { meanOf, type Run, runsOf } from './runs'

const APS = [4, 5, 6, 7, 8, 9, 10]
/** The figures show the first floor. The others tell how much of a result is that floor's own. */
const FLOOR_SEEDS = [1, 2, 3]
/** The baselines have many solutions each, and the paper plots their mean. */
const SEEDS = new Map<Planner, number>([
  [exhaustive, 1],
  [patching, 1],
  [loadBalance, 10],
  [signalSum, 10],
  [pruneRcc, 25],
])
const QUANTITIES = {
  throughput: ['totalMbps', 'Throughput, Mbit/s'],
  fairness: ['fairness', 'Fairness'],
  objective: ['objective', 'Throughput × fairness'],
} as const

/** By method, the runs for each of `APS`. */
type Results = ReadonlyMap<Planner, readonly (readonly Run[])[]>

export default function rerun(): void {
  rerunTwoCells()
  for (const seed of FLOOR_SEEDS) {
    const project = building(seed)
    const results: Results = new Map(
      [...SEEDS].map(([planner, seeds]) => [planner, APS.map((aps) => runsOf(project, planner, aps, seeds))]),
    )
    printScores(seed, results)
    if (seed !== FLOOR_SEEDS[0]) continue

    printVisited(results)
    for (const quantity of ['throughput', 'fairness'] as const) {
      draw(`optima-${quantity}`, 'The optima of three objectives', quantity, results, [
        exhaustive,
        loadBalance,
        signalSum,
      ])
      draw(`phases-${quantity}`, 'One phase against two', quantity, results, [patching, pruneRcc])
    }
    draw('patching', 'Patching against the optimum', 'objective', results, [exhaustive, patching])
  }
}

function rerunTwoCells(): void {
  const curve = (channels: [number, number]) =>
    [...Array(16).keys()].map(
      (steps) => [steps * PITCH_M, evaluate(twoCells(steps, channels)).totalMbps] as const,
    )
  const [same, different] = [curve([1, 1]), curve([1, 6])]
  console.log('\nFigure 4: total Mbit/s of two cells')
  console.table(
    same.map(([apartM, mbps], i) => ({
      'apart, m': apartM,
      'one channel': +mbps.toFixed(2),
      'two channels': +different[i][1].toFixed(2),
    })),
  )
  saveFigure('ling-yeung-two-cells', {
    title: 'Two cells, by the distance between their access points',
    xName: 'Distance, m',
    yName: 'Throughput, Mbit/s',
    kind: 'line',
    series: { 'One channel': same, 'Two channels': different },
  })
}

function printScores(seed: number, results: Results): void {
  console.log(`\nFigures 6 to 8, floor ${seed}: Mbit/s × fairness (share of the optimum); – is no solution`)
  const describe = (runs: readonly Run[], optimum: number): string => {
    const [mbps, fairness, objective] = Object.values(QUANTITIES).map(([field]) => meanOf(runs, field))
    if (mbps === null || fairness === null || objective === null) return '–'
    return `${mbps.toFixed(1)} × ${fairness.toFixed(2)} (${((100 * objective) / optimum).toFixed(0)}%)`
  }
  printByCount((row) => {
    const [{ objective }] = results.get(exhaustive)![row]
    const solutions = new Set(results.get(pruneRcc)![row].map((run) => run.objective.toFixed(6))).size
    const scores = [...results].map(([{ id }, runs]) => [id, describe(runs[row], objective)])
    return { ...Object.fromEntries(scores), 'distinct results': solutions }
  })
}

function printVisited(results: Results): void {
  console.log('\nTable II: plans visited')
  printByCount((row) =>
    Object.fromEntries([exhaustive, patching].map((one) => [one.id, results.get(one)![row][0].visited])),
  )
}

function printByCount(membersByBss: (row: number) => object): void {
  console.table(Object.fromEntries(APS.map((aps, row) => [`${aps} APs`, membersByBss(row)])))
}

function draw(
  name: string,
  title: string,
  quantity: keyof typeof QUANTITIES,
  results: Results,
  planners: Planner[],
): void {
  const [field, yName] = QUANTITIES[quantity]
  const curveOf = (planner: Planner) =>
    results.get(planner)!.map((runs, row) => [APS[row], meanOf(runs, field)] as const)
  saveFigure(`ling-yeung-${name}`, {
    title,
    xName: 'Access points',
    yName,
    kind: 'line',
    series: Object.fromEntries(planners.map((planner) => [planner.name, curveOf(planner)])),
  })
}
