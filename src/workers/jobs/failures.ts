import { analyseFailures } from '#core/prediction/capacity/failures'
import { installedSite } from '#core/prediction/site/compile'
import type { Project } from '#core/project/schema/index'

export function run({
  project,
  model,
}: {
  project: Project
  model?: string
}): ReturnType<typeof analyseFailures> {
  return analyseFailures(installedSite(project), model)
}
