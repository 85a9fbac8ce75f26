/** Copying thousands of walls or survey points to the worker at each step of a drag would stall it. */
import type { Floor, Project } from '#core/project/schema/index'

const BULKY = ['walls', 'survey'] as const

/** A project without the bulky lists that are as they were, which `fixedAps` names floor by floor. */
export interface ProjectUpdate {
  readonly project: Project
  readonly kept: readonly (readonly (typeof BULKY)[number][])[]
}

const floorIn = (project: Project | undefined, { id }: Floor): Floor | undefined =>
  project?.floors.find((floor) => floor.id === id)

export function updateFrom(sent: Project | undefined, project: Project): ProjectUpdate {
  const kept = project.floors.map((floor) =>
    BULKY.filter((list) => floor[list] && floor[list] === floorIn(sent, floor)?.[list]),
  )
  const floors = project.floors.map((floor, i) =>
    kept[i].reduce((light, list) => ({ ...light, [list]: [] }), floor),
  )
  return { project: { ...project, floors }, kept }
}

export function updated(before: Project | undefined, { project, kept }: ProjectUpdate): Project {
  const floors = project.floors.map((floor, i) =>
    kept[i].reduce((whole, list) => ({ ...whole, [list]: floorIn(before, floor)?.[list] }), floor),
  )
  return { ...project, floors }
}
