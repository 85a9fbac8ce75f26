import { evaluate, type Evaluation } from '#core/prediction/capacity/evaluate'
import type { Project } from '#core/project/schema/index'

export function run({ project, model }: { project: Project; model?: string }): Evaluation {
  return evaluate(project, model)
}
