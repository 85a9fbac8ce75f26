import type { Trial } from '#core/planning/comparison'
import { plannerFor } from '#core/planning/methods'
import type { PlanRequest } from '#core/planning/request'
import { applyLayout } from '#core/prediction/site/layout'
import { numberedAps } from '#core/project/naming/names'
import { withProof } from '#core/project/proof'
import type { Project } from '#core/project/schema/index'
import { InputError, messageOf } from '#core/util/errors'
import { sameChannel } from '#core/wifi/channels'
import { channelsInUse } from '#core/wifi/palette'
import { type RunOptions, runPlanner } from './planning'
import type { Pool } from './pool'
import { signalAfter } from './timer'

export interface TrialOptions extends Omit<RunOptions<never>, 'onProgress'> {
  /** With a deadline, the share of the time left that this trial may take. */
  readonly timeShare: number
}

function limited({ workers, signal, deadlineMs, timeShare }: TrialOptions): RunOptions<unknown> {
  if (deadlineMs === undefined) return { workers, signal }
  const allowedMs = Math.max(0, timeShare * (deadlineMs - Date.now()))
  return {
    workers,
    signal: AbortSignal.any([signal, signalAfter(allowedMs)]),
    deadlineMs: Date.now() + allowedMs,
  }
}

/** Runs one method and scores its plan. It never throws: a failure becomes the trial's reason. */
export async function runTrial(
  pool: Pool,
  project: Project,
  request: PlanRequest,
  options: TrialOptions,
): Promise<Trial> {
  const planner = plannerFor(request)
  const run = { method: planner.id, task: request.task ?? 'plan' }
  try {
    if (options.signal.aborted) throw new InputError('Stopped before this method ran.')
    const startedAt = performance.now()
    const { layout, score, visited, done, lowerBoundAps } = await runPlanner(
      pool,
      project,
      request,
      limited(options),
    )
    const seconds = (performance.now() - startedAt) / 1000
    if (!layout) throw new InputError('Stopped before this method had any plan.')

    const planned = withProof(applyLayout(project, layout), lowerBoundAps)
    const radios = numberedAps(planned).flatMap(({ ap }) => ap.radios)
    const channelUse = channelsInUse(planned).map((used) => {
      const { band, channel, widthMhz } = used
      return { band, channel, widthMhz, radios: radios.filter((radio) => sameChannel(radio, used)).length }
    })
    const aim = planner.aim && { name: planner.aim.name, value: planner.aim.minimises ? 0 - score : score }
    const evaluation = await pool.run('evaluate', { project: planned, model: request.model })
    return { ...run, seconds, visited, stopped: done < 1, aim, channelUse, ...evaluation, layout }
  } catch (error) {
    return { ...run, reason: messageOf(error) }
  }
}
