import type { PlanRequest } from '#core/planning/request'
import { slide } from '#core/planning/slide'
import type { Layout } from '#core/prediction/site/layout'
import type { Project } from '#core/project/schema/index'

interface SlideInput {
  readonly project: Project
  readonly layout: Layout
  readonly request: PlanRequest
  readonly stopFlag: Int32Array
}

export function run({ project, layout, request, stopFlag }: SlideInput): Layout {
  return slide(project, layout, request, () => Atomics.load(stopFlag, 0) !== 0)
}
