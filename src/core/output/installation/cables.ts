/** The cable from a wiring closet to each access point. */
import { distance, type Point } from '../../geometry/point'
import type { AccessPoint, Floor, Project } from '../../project/schema/index'
import { routerOn } from './routes'

/** The longest permanent link of twisted pair (ISO/IEC 11801, TIA-568): 100 m, less 10 m of patch cords. */
export const MAX_RUN_M = 90
/** Spare cable per run, both ends together. */
export const DEFAULT_SLACK_M = 4
const PATCH_PANEL_HEIGHT_M = 1.5

export interface NamedCloset {
  readonly name: string
  readonly floor: Floor
  readonly at: Point
}

export interface Cable {
  readonly closet: NamedCloset
  /** Whether the closet is on another floor. The riser is taken to stand straight above or below it. */
  readonly viaRiser: boolean
  /** On the access point's floor, from the closet or its riser to the access point. */
  readonly route: readonly Point[]
  readonly horizontalM: number
  /** From the patch panel to the tray, through any riser, and from the tray to the access point. */
  readonly verticalM: number
  readonly slackM: number
  readonly lengthM: number
  readonly isTooLong: boolean
}

interface CableRun {
  readonly floor: Floor
  readonly ap: AccessPoint
  /** Null in a project without a wiring closet. */
  readonly cable: Cable | null
}

export function namedClosets({ floors }: Project): NamedCloset[] {
  return floors
    .flatMap((floor) => (floor.closets ?? []).map((closet) => ({ floor, closet })))
    .map(({ floor, closet: { name, at } }, index) => ({ name: name || `Closet ${index + 1}`, floor, at }))
}

/** In the order of `numberedAps`. Each takes the shortest cable to a closet on its floor, or else to any. */
export function cableRuns(project: Project): CableRun[] {
  const closets = namedClosets(project)
  return project.floors.flatMap((floor) => {
    const own = closets.filter((closet) => closet.floor === floor)
    // A closet at a time, because a floor's router keeps only its latest search.
    const choices = (own.length > 0 ? own : closets).map((closet) =>
      floor.accessPoints.map((ap) => cableTo(project, floor, ap, closet)),
    )
    return floor.accessPoints.map((ap, index) => {
      const cables = choices.map((ofCloset) => ofCloset[index]).sort((a, b) => a.lengthM - b.lengthM)
      return { floor, ap, cable: cables.at(0) ?? null }
    })
  })
}

function cableTo(
  { network, cabling = {} }: Project,
  floor: Floor,
  ap: AccessPoint,
  closet: NamedCloset,
): Cable {
  const { slackM = DEFAULT_SLACK_M, trayHeightM = network.apHeightM } = cabling
  const route = routerOn(floor).route(closet.at, ap.at)
  const horizontalM = route.slice(1).reduce((sum, point, i) => sum + distance(route[i], point), 0)
  const riseM = floor.elevationM + trayHeightM - (closet.floor.elevationM + PATCH_PANEL_HEIGHT_M)
  const verticalM = Math.abs(riseM) + Math.abs(trayHeightM - (ap.heightM ?? network.apHeightM))
  // Up to the next 0.1 m, so that a run that is too long never prints as 90 m.
  const lengthM = Math.ceil((horizontalM + verticalM + slackM) * 10 - 0.02) / 10
  const viaRiser = closet.floor !== floor
  return { closet, viaRiser, route, horizontalM, verticalM, slackM, lengthM, isTooLong: lengthM > MAX_RUN_M }
}
