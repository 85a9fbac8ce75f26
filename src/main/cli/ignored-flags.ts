/** Which of `plenum import`'s flags meant nothing for the file, going by the choices that its importer made. */
import type { Choices, ImportOptions } from '#core/import/importer'

interface Flag {
  readonly name: string
  readonly isFor: string
  /** The choice that is made wherever the flag counts. */
  readonly choiceIn: (choices: Choices) => unknown
}

const LAYERED = 'files with layers or types of wall, and detected walls'

export const FLAGS: Record<keyof ImportOptions | 'listLayers', Flag> = {
  units: { name: '--units', isFor: 'DWG, DXF, SVG and tables with x and y', choiceIn: ({ units }) => units },
  metresPerPixel: {
    name: '--metres-per-pixel',
    isFor: 'images, pages and other planners’ floors without a scale',
    choiceIn: ({ metresPerPixel, scale }) => metresPerPixel ?? scale,
  },
  scale: { name: '--scale', isFor: 'drawings', choiceIn: ({ scale }) => scale },
  page: { name: '--page', isFor: 'PDF', choiceIn: ({ page }) => page },
  groupBy: { name: '--group-by', isFor: 'the lines of a PDF or SVG', choiceIn: ({ groupBy }) => groupBy },
  layers: { name: '--layers', isFor: LAYERED, choiceIn: ({ groups }) => groups },
  materials: { name: '--material', isFor: LAYERED, choiceIn: ({ groups }) => groups },
  listLayers: { name: '--list-layers', isFor: LAYERED, choiceIn: ({ groups }) => groups },
  region: { name: '--region', isFor: 'drawings, pages and images', choiceIn: ({ regions }) => regions },
  split: {
    name: '--split',
    isFor: 'the lines of a sheet with plans side by side',
    choiceIn: ({ split }) => split,
  },
  detectWalls: {
    name: '--detect-walls',
    isFor: 'images and pages',
    choiceIn: ({ detectWalls }) => detectWalls,
  },
  people: {
    name: '--people',
    isFor: 'drawings with walls, and other planners’ files',
    choiceIn: ({ people }) => people,
  },
  content: { name: '--content', isFor: 'tables', choiceIn: ({ content }) => content },
  floor: { name: '--floor', isFor: 'tables', choiceIn: ({ content }) => content },
}

export function ignoredFlags(
  given: Partial<Record<keyof typeof FLAGS, unknown>>,
  choices: Choices,
): string[] {
  return (Object.keys(FLAGS) as (keyof typeof FLAGS)[])
    .filter((key) => given[key] !== undefined && FLAGS[key].choiceIn(choices) === undefined)
    .map(
      (key) =>
        `${given[key] === false ? FLAGS[key].name.replace('--', '--no-') : FLAGS[key].name} has no effect on this file. It is for ${FLAGS[key].isFor}.`,
    )
}
