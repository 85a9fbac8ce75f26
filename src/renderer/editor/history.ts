import type { Project } from '#core/project/schema/index'

const MAX_STEPS = 500

/** A project, and the edit that led to it. */
export interface Step {
  readonly project: Project
  readonly label: string
  readonly floorId: string
}

export interface History {
  readonly past: readonly Step[]
  readonly present: Step
  /** The next step to redo comes first. */
  readonly future: readonly Step[]
}

export function startHistory(project: Project): History {
  return { past: [], present: { project, label: 'Open', floorId: project.floors[0].id }, future: [] }
}

export function recorded({ past, present }: History, step: Step): History {
  return { past: [...past.slice(1 - MAX_STEPS), present], present: step, future: [] }
}

export function undone(history: History): History {
  const { past, present, future } = history
  const previous = past.at(-1)
  return previous ? { past: past.slice(0, -1), present: previous, future: [present, ...future] } : history
}

export function redone(history: History): History {
  const { past, present, future } = history
  const next = future.at(0)
  return next ? { past: [...past, present], present: next, future: future.slice(1) } : history
}
