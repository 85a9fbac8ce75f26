import { isOutcome, type Outcome } from '#core/planning/comparison'
import { curveCounts, type CurveRequest } from '#core/planning/curve'
import type { Project } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'
import type { RunOptions } from './planning'
import type { Pool } from './pool'
import { runTrial } from './trial'

/** Plans for a range of counts. A plan that the user cut short would bend the curve, so it is left out. */
export async function runCurve(
  pool: Pool,
  project: Project,
  { from, to, ...request }: CurveRequest,
  options: RunOptions<readonly Outcome[]>,
): Promise<Outcome[]> {
  const points: Outcome[] = []
  const sorted = (): Outcome[] => points.toSorted((a, b) => a.aps - b.aps)
  async function addPoint(aps: number | undefined, timeShare: number): Promise<string | undefined> {
    const trial = await runTrial(pool, project, { ...request, aps }, { ...options, timeShare })
    if (!isOutcome(trial)) return trial.reason
    const isWhole = !trial.stopped || (options.deadlineMs !== undefined && trial.aps === (aps ?? trial.aps))
    if (isWhole) points.push(trial)
    options.onProgress?.(sorted())
    return undefined
  }

  let reason = from === undefined || to === undefined ? await addPoint(undefined, 1 / 4) : undefined
  const centre = points.at(0)?.aps ?? from
  const counts =
    centre === undefined
      ? []
      : curveCounts(project, centre, from, to).filter((aps) => aps !== points.at(0)?.aps)
  for (const [index, aps] of counts.entries())
    reason = (await addPoint(aps, 1 / (counts.length - index))) ?? reason
  const inRange = sorted().filter(({ aps }) => aps >= (from ?? 0) && aps <= (to ?? Infinity))
  if (inRange.length > 0 || options.signal.aborted) return inRange
  throw new InputError(reason ?? 'The project has no plan with a number of access points in that range.')
}
