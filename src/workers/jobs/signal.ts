import { predictSignalDbm, type SignalQuery } from '#core/prediction/heatmaps/signal'
import type { Project } from '#core/project/schema/index'

export function run({ project, queries }: { project: Project; queries: readonly SignalQuery[] }): number[] {
  return predictSignalDbm(project, queries)
}
