import type { Project } from '../../project/schema/index'

/** For a project whose rooms were named from the text that its floors' images show. */
export function withPrintedNames(project: Project): Project {
  const floors = project.floors.map((floor) => {
    const printedNames = [...new Set(floor.rooms?.flatMap(({ name }) => name ?? []))]
    return floor.image && printedNames.length > 0
      ? { ...floor, image: { ...floor.image, printedNames } }
      : floor
  })
  return { ...project, floors }
}
