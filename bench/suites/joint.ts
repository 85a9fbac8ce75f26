import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { greedyCover } from '#core/planning/cover/index'
import { SearchContext } from '#core/planning/joint/context'
import { joint } from '#core/planning/joint/index'
import { changed } from '#core/planning/joint/scoring/full'
import { SearchSpace } from '#core/planning/joint/search-space'
import { startFrom } from '#core/planning/joint/start'
import { WorkingPlan } from '#core/planning/joint/working-plan'
import { UNWATCHED } from '#core/planning/planner'
import { poseProblem } from '#core/planning/problem'
import type { PlanRequest } from '#core/planning/request'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { applyLayout } from '#core/prediction/site/layout'
import type { Project } from '#core/project/schema/index'
import { Random } from '#core/util/random'
import { runPlanner } from '#main/host/planning'
import { defaultWorkerCount, Pool } from '#main/host/pool'
import { benchmarkJson, benchmarkPath, benchmarkProject } from '../../test/support/benchmarks'
import { plenum, scratchFolder } from '../../test/support/cli'
import { hasShared, sharedProject } from '../../test/support/shared'
import { type Figure, medianMs, type Suite, skipped } from '../harness'

const OFFICE = 'large/office.json'
const BLOCK = 'large/block.json'

async function exactCases(folder: string): Promise<Figure> {
  const expected: Record<string, { aps: number; optimum: number }[]> = benchmarkJson('exact/expected.json')
  let [cases, reached, slowestS] = [0, 0, 0]
  for (const [file, rows] of Object.entries(expected)) {
    for (const { aps, optimum } of rows) {
      const words = ['plan', benchmarkPath(`exact/${file}`), '-o', 'plan.json', '--json']
      const start = performance.now()
      const { stdout } = await plenum(folder, ...words, '--aps', String(aps), '--seconds', '2')
      slowestS = Math.max(slowestS, (performance.now() - start) / 1000)
      cases++
      if (JSON.parse(stdout).objective >= optimum - 1e-6) reached++
    }
  }
  return {
    name: 'exact cases at their optimum, and the slowest command',
    value: `${reached} of ${cases}, ${slowestS.toFixed(2)} s`,
    target: { text: 'all, within 2 s', met: reached === cases && slowestS <= 2 },
  }
}

async function sameOnAnyWorkers(folder: string): Promise<Figure> {
  const plans = new Set()
  for (const workers of ['1', '2', '3']) {
    await plenum(
      folder,
      'plan',
      benchmarkPath(OFFICE),
      '-o',
      'plan.json',
      '--workers',
      workers,
      '--set',
      'effort=0.2',
    )
    plans.add(readFileSync(join(folder, 'plan.json'), 'utf8'))
  }
  return {
    name: 'office: different files from 1, 2 and 3 workers',
    value: String(plans.size),
    target: { text: '1', met: plans.size === 1 },
  }
}

/** Plans in a new pool, so the time includes starting its threads and tracing the links. */
async function timed(project: Project, request: PlanRequest = {}, workers = defaultWorkerCount()) {
  const start = performance.now()
  const elapsedS = () => (performance.now() - start) / 1000
  const pool = new Pool(workers)
  const reports = []
  const onProgress = (progress) => reports.push({ ...progress, atS: elapsedS() })
  const { signal } = new AbortController()
  const result = await runPlanner(pool, project, request, { workers, signal, onProgress })
  const seconds = elapsedS()
  await pool.close()
  const judged = (layout) => evaluate(applyLayout(project, layout))
  return { ...judged(result.layout), ...result, seconds, reports, judged }
}

function proven(name: string, { aps, lowerBoundAps, meetsRequirements, seconds }, fewest: number): Figure {
  return {
    name: `${name}: access points, lower bound, time`,
    value: `${aps}, ${lowerBoundAps}, ${seconds.toFixed(1)} s`,
    target: {
      text: `${fewest}, proven`,
      met: meetsRequirements && aps === fewest && lowerBoundAps === fewest,
    },
  }
}

async function* onHospital(): AsyncGenerator<Figure> {
  const hospital = await timed(sharedProject('real/hospital.json'))
  yield proven('hospital', hospital, 12)
  const firstGood = hospital.reports.find(({ layout }) => {
    const { meetsRequirements, objective } = hospital.judged(layout)
    return meetsRequirements && objective >= 0.9 * hospital.objective
  })
  yield {
    name: 'hospital: first plan that meets all, with 90% of the last score',
    value: `${firstGood.atS.toFixed(1)} s, ${firstGood.layout.length} access points`,
    target: { text: 'under 1.5 s, and the end under 12', met: firstGood.atS < 1.5 && hospital.seconds < 12 },
  }
}

async function* buildings(): AsyncGenerator<Figure> {
  const office = await timed(benchmarkProject(OFFICE))
  yield proven('office', office, 19)
  yield* hasShared ? onHospital() : [skipped('hospital')]

  const block = await timed(benchmarkProject(BLOCK))
  const times = block.seconds / office.seconds
  yield {
    name: 'block: access points, lower bound, time',
    value: `${block.aps}, ${block.lowerBoundAps}, ${block.seconds.toFixed(1)} s or ${times.toFixed(1)} offices`,
    target: {
      text: 'within 10%, and 6 offices',
      met: block.meetsRequirements && block.aps <= 1.1 * block.lowerBoundAps && times <= 6,
    },
  }

  const tower = await timed(benchmarkProject('large/tower.json'))
  const megabytes = process.resourceUsage().maxRSS / 1024
  yield {
    name: 'tower: access points, lower bound, time, peak memory',
    value: `${tower.aps}, ${tower.lowerBoundAps}, ${tower.seconds.toFixed(0)} s, ${megabytes.toFixed(0)} MB`,
    target: {
      text: '240 s and 2 GB',
      met: tower.meetsRequirements && tower.seconds < 240 && megabytes < 2048,
    },
  }
}

/** The search's own mix of moves, each scored to the end: none is cut short, and none is remembered. */
function* scoringSpeed(): Generator<Figure> {
  const problem = poseProblem(benchmarkProject(BLOCK), joint, {})
  const context = new SearchContext(new SearchSpace(problem), UNWATCHED)
  const random = new Random(1)
  const aps = startFrom(context, greedyCover(problem), random)
  const working = new WorkingPlan(context.space, aps)
  const changes = Array.from({ length: 5000 }, () => context.move(working, random)).filter(
    (change) => change !== null,
  )
  const microsEach = (count: number, score): number =>
    (1000 * medianMs(() => changes.slice(0, count).forEach(score))) / count

  const [following, empty] = [context.scorers.bare(), context.scorers.bare()]
  following.attempt({ removed: [], added: aps }, Infinity)
  following.keep()
  const incrementalUs = microsEach(changes.length, (change) => {
    following.attempt(change, Infinity)
    following.undo()
  })
  const fullUs = microsEach(100, (change) => context.scorers.judge(changed(aps, change)))
  const afreshUs = microsEach(100, (change) => {
    empty.attempt({ removed: [], added: changed(aps, change) }, Infinity)
    empty.undo()
  })
  const against = (us: number) => `${us.toFixed(0)} µs, ${(us / incrementalUs).toFixed(0)} times as long`
  yield { name: 'block: one move, by the incremental estimate', value: `${incrementalUs.toFixed(1)} µs` }
  yield {
    name: 'block: one plan, by the full model',
    value: against(fullUs),
    target: { text: '50 times', met: fullUs >= 50 * incrementalUs },
  }
  yield { name: 'block: one plan, by the estimate from nothing', value: against(afreshUs) }
}

/** With a count that the greedy cover fits, so that nearly all the time goes on moves. */
async function twoWorkers(): Promise<Figure> {
  const rates = []
  for (const workers of [1, 2]) {
    const { visited, seconds } = await timed(
      benchmarkProject(OFFICE),
      { aps: 24, settings: { effort: 2 } },
      workers,
    )
    rates.push(visited / seconds)
  }
  return {
    name: 'office: moves a second on one worker, and on two',
    value: `${rates.map(Math.round).join(', ')}: ${(rates[1] / rates[0]).toFixed(2)} times`,
    target: { text: '1.7 times', met: rates[1] >= 1.7 * rates[0] },
  }
}

export default {
  async *run() {
    const folder = scratchFolder()
    try {
      yield await exactCases(folder)
      yield await sameOnAnyWorkers(folder)
    } finally {
      rmSync(folder, { recursive: true })
    }
    yield* scoringSpeed()
    yield await twoWorkers()
    yield* buildings()
  },
} satisfies Suite
