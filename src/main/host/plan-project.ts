import type { Planned, PlanProgress } from '#bridge/bridge'
import { plannerFor } from '#core/planning/methods'
import type { PlanRequest } from '#core/planning/request'
import { applyLayout } from '#core/prediction/site/layout'
import { withProof } from '#core/project/proof'
import type { Project } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'
import { countOf } from '#core/util/text'
import { spotCount } from '#core/wifi/mounting'
import { type RunOptions, runPlanner, withStopFlag } from './planning'
import type { Pool } from './pool'

/** All that the Plan button and `plenum plan` do: find spots if there are none, search, slide, and keep the proof. */
export async function planProject(
  pool: Pool,
  drawn: Project,
  request: PlanRequest,
  options: RunOptions<PlanProgress>,
): Promise<Planned> {
  // The published methods take their spots as given.
  const suggests =
    request.task !== 'assign' && plannerFor(request).takesPlanOptions === true && spotCount(drawn) === 0
  const project = suggests ? await pool.run('spots', { project: drawn }) : drawn

  const {
    layout: found,
    done,
    visited,
    lowerBoundAps,
    notes: said = [],
  } = await runPlanner(pool, project, request, options)
  if (!found) throw new InputError('The search was stopped before it had any plan.')
  const layout = request.slide
    ? await withStopFlag(options.signal, (stopFlag) =>
        pool.run('slide', { project, layout: found, request, stopFlag }),
      )
    : found

  const stopped = done < 1
  const notes = [
    project !== drawn &&
      spotCount(project) > 0 &&
      `The project had no spots, so it was given ${countOf(spotCount(project), 'suggested spot')}.`,
    stopped && 'The search was stopped early. This is the best plan that it had.',
    ...said,
  ].filter((note) => note !== false)
  const plannedWith = { method: plannerFor(request).id, seed: request.seed ?? 1 }
  const planned = withProof({ ...applyLayout(project, layout), plannedWith }, lowerBoundAps)
  return { project: planned, visited, stopped, notes }
}
