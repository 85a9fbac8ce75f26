import type { Objective, Project } from '../project/schema/index'
import type { Task } from './planner'

/** What a user asks of a planner. */
export interface PlanRequest {
  /** Absent: `plan`. */
  readonly task?: Task
  readonly method?: string
  readonly model?: string
  /** Counts locked access points too. Without it, `add` or `budget`: the fewest that meet the requirements. */
  readonly aps?: number
  /** Keeps every access point where it is, and adds this many. */
  readonly add?: number
  /** The most that the new access points may cost. */
  readonly budget?: number
  /** Meets the requirements at the lowest price, and not with the fewest access points. */
  readonly cheapest?: boolean
  /** Absent: the project's own. */
  readonly objective?: Objective
  /** The most existing access points whose radios may change. */
  readonly maxChanges?: number
  /** Afterwards, moves each new access point off its spot if a place nearby is better. */
  readonly slide?: boolean
  /** Compares each incremental score with a full one, and fails if they differ. */
  readonly check?: boolean
  readonly seed?: number
  /** The method's settings that are not to have their defaults. */
  readonly settings?: Readonly<Record<string, number>>
}

/** A file that names no objective was planned for throughput × fairness, and still is. */
export function objectiveOf(project: Project, request: Pick<PlanRequest, 'objective'>): Objective {
  return request.objective ?? project.objective ?? 'product'
}
