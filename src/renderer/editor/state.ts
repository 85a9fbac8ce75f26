import type { Bounds } from '#core/geometry/bounds'
import type { Point } from '#core/geometry/point'
import type { Floor, Project } from '#core/project/schema/index'
import type { Camera } from './camera'
import type { History } from './history'
import type { Selection } from './selection'

/** What a tool shows that is not part of the project. */
export interface Sketch {
  readonly path?: readonly Point[]
  readonly isBold?: boolean
  readonly box?: Bounds
  readonly outline?: readonly Point[]
  /** Where a click would land. */
  readonly cursor?: Point
  readonly caption?: string
  /** The tool waits for a length to be typed. */
  readonly asksLength?: boolean
}

export interface ToolOptions {
  readonly materialId: string
  readonly clientsPerCell: number
  /** The brush's width, in cells. */
  readonly brushCells: number
  /** Whether what is on the floor is scaled with its image, as it must be if it was traced from that. */
  readonly scalesDrawing: boolean
}

export interface EditorState {
  /** What is shown: the history's present, or a gesture or proposal on top of it. */
  readonly project: Project
  readonly history: History
  readonly floorId: string
  readonly selection: Selection
  readonly toolId: string
  readonly options: ToolOptions
  readonly sketch: Sketch
  /** The line that a corridor is to be planned along. */
  readonly corridor: readonly Point[] | null
  /** While a proposal is shown, the project can be looked at but not edited. */
  readonly isHeld: boolean
  readonly camera: Camera
}

export function floorOf({ project, floorId }: Pick<EditorState, 'project' | 'floorId'>): Floor {
  return project.floors.find(({ id }) => id === floorId) ?? project.floors[0]
}
