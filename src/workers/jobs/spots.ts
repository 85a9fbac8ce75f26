import { suggestSpots } from '#core/planning/spots/index'
import { addItems } from '#core/project/edits'
import type { Project } from '#core/project/schema/index'

/** The project with suggested spots added to one floor, or without `floorId` to every floor. */
export function run({ project, floorId }: { project: Project; floorId?: string }): Project {
  return project.floors
    .filter(({ id }) => id === (floorId ?? id))
    .reduce(
      (edited, floor) =>
        addItems(
          edited,
          floor.id,
          'candidates',
          suggestSpots(project, floor).map((at) => ({ at, suggested: true })),
        ),
      project,
    )
}
