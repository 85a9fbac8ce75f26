import type { Position } from '../geometry/point'
import type { Antenna, ApType, Floor, Project, Spot } from '../project/schema/index'

/** An antenna in place: all that the loss from an access point depends on. */
export interface Mount {
  readonly position: Position
  /** Null for an isotropic antenna. */
  readonly antenna: Antenna | null
  /** Clockwise from the top of the plan. */
  readonly azimuthDeg: number
  /** Below the horizon. */
  readonly tiltDeg: number
}

export function apTypeOf(project: Project, typeId: string | undefined): ApType | undefined {
  return project.apTypes?.find(({ id }) => id === typeId)
}

export function mountOf(project: Project, floor: Floor, item: Spot): Mount {
  const antenna = apTypeOf(project, item.type)?.antenna ?? null
  return {
    position: [...item.at, floor.elevationM + (item.heightM ?? project.network.apHeightM)],
    antenna,
    azimuthDeg: item.azimuthDeg ?? 0,
    tiltDeg: item.tiltDeg ?? antenna?.tiltDeg ?? 0,
  }
}

/** Just what makes two mounts the same, for use as a `Memo`'s inputs. */
export function mountKey({ position, antenna, azimuthDeg, tiltDeg }: Mount): unknown {
  return [position, antenna, azimuthDeg, tiltDeg]
}
