/** Named plans kept beside the present one. Each is a set of access points for the same building. */
import { idSource, patched } from './edits'
import type { Alternative, Project } from './schema/index'

/** Keeps the present access points as the last of the alternatives. */
export function keepAlternative(project: Project): Project {
  const { alternatives = [], floors } = project
  const id = idSource('plan', alternatives)()
  const kept = {
    id,
    name: `Plan ${id.replace('plan', '')}`,
    floors: floors.map((floor) => ({ id: floor.id, accessPoints: floor.accessPoints })),
  }
  return { ...project, alternatives: [...alternatives, kept] }
}

export function withAlternative(project: Project, alternative: Alternative): Project {
  const floors = project.floors.map((floor) => ({
    ...floor,
    accessPoints: alternative.floors.find(({ id }) => id === floor.id)?.accessPoints ?? [],
  }))
  return patched(project, { floors, plannedWith: undefined })
}
