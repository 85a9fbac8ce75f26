import { type CorridorPlan, type CorridorRequest, planCorridor } from '#core/planning/papers/corridor/methods'

export interface CorridorInput {
  readonly request: CorridorRequest
  /** Shared memory: anything but 0 asks the search to stop. */
  readonly stopFlag?: Int32Array
}

export function run({ request, stopFlag }: CorridorInput): CorridorPlan {
  return planCorridor(request, () => stopFlag !== undefined && Atomics.load(stopFlag, 0) !== 0)
}
