import {
  type Comparison,
  type ComparisonRequest,
  type Trial,
  isOutcome,
  sweepCounts,
  type SweepPoint,
} from '#core/planning/comparison'
import { PLANNERS, plannersFor } from '#core/planning/methods'
import { MINUTES } from '#core/planning/papers/ling-yeung/exhaustive/size'
import type { Planner, Task } from '#core/planning/planner'
import type { Project } from '#core/project/schema/index'
import type { RunOptions } from './planning'
import type { Pool } from './pool'
import { runTrial } from './trial'

/** Most methods need next to no time, so each may take this much of what is left. */
const TIME_SHARE = 1 / 3

const QUICK_MINUTES = 0.2

interface Entry {
  readonly planner: Planner
  readonly task: Task
  readonly aps?: number
}

/**
 * Runs every method through the pool, and scores each plan by one model. No method's failure stops another.
 * When stopped, running methods return their best so far, and waiting ones say that they were not run.
 */
export async function runComparison(
  pool: Pool,
  project: Project,
  request: ComparisonRequest,
  options: RunOptions<Comparison>,
): Promise<Comparison> {
  // A fault in the project itself is said once, and not in every row.
  await pool.run('evaluate', { project, model: request.model })

  const entries = (['plan', 'assign'] as const).flatMap((task) =>
    plannersFor(task).map((planner): Entry => ({ planner, task, aps: request.aps })),
  )
  const finished = new Map<Entry, Trial>()
  const sweep: SweepPoint[] = []
  const soFar = (): Comparison => ({
    rows: entries.flatMap((entry) => finished.get(entry) ?? []),
    sweep: sweep.toSorted((a, b) => a.aps - b.aps || a.method.localeCompare(b.method)),
  })
  const { model, seed } = request
  const run = ({ planner, task, aps }: Entry, workers: number): Promise<Trial> =>
    runTrial(
      pool,
      project,
      { task, method: planner.id, aps, model, seed, settings: settingsFor(planner, project) },
      { ...options, workers, timeShare: TIME_SHARE },
    )

  await inTurn(entries, options.workers, async (entry, workers) => {
    finished.set(entry, await run(entry, workers))
    options.onProgress?.(soFar())
  })

  const aps = request.aps ?? soFar().rows.filter(isOutcome).at(0)?.aps
  if (!request.sweep || aps === undefined) return soFar()
  const placing = entries.filter(({ task }) => task === 'plan')
  const swept = sweepCounts(project, aps).flatMap((count) =>
    placing.map((entry) => ({
      ...entry,
      aps: count,
      known: count === entry.aps ? finished.get(entry) : undefined,
    })),
  )
  await inTurn(swept, options.workers, async (entry, workers) => {
    const row = entry.known ?? (await run(entry, workers))
    if (!isOutcome(row) || row.stopped) return
    const { method, totalMbps, fairness, objective, coverage } = row
    sweep.push({ method, aps: row.aps, totalMbps, fairness, objective, coverage })
    options.onProgress?.(soFar())
  })
  return soFar()
}

/** The default method first and other divisible ones last, each on every worker; between them, one per worker. */
async function inTurn<T extends Entry>(
  entries: readonly T[],
  workers: number,
  work: (entry: T, workers: number) => Promise<void>,
): Promise<void> {
  const queue = entries
    .filter(({ planner }) => !planner.divisible)
    .sort((a, b) => Number(a.task === 'plan') - Number(b.task === 'plan'))
  const drain = async (): Promise<void> => {
    for (let entry = queue.shift(); entry; entry = queue.shift()) await work(entry, 1)
  }
  const divisible = entries.filter(({ planner }) => planner.divisible)
  for (const entry of divisible.filter(({ planner }) => planner === PLANNERS[0])) await work(entry, workers)
  await Promise.all(Array.from({ length: workers }, drain))
  for (const entry of divisible.filter(({ planner }) => planner !== PLANNERS[0])) await work(entry, workers)
}

/** A profile allows dozens of channels, and then even two access points would keep every other row waiting. */
function settingsFor({ settings }: Planner, { requirements }: Project): Record<string, number> {
  return requirements.profile && settings?.includes(MINUTES) ? { [MINUTES.id]: QUICK_MINUTES } : {}
}
