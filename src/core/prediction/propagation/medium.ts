import type { Grid } from '../../geometry/grid'
import type { Position } from '../../geometry/point'
import type { Band, Project } from '../../project/schema/index'
import { tariffOf } from './corners/bend'
import { withCorners } from './corners/index'
import { DiffusePath } from './diffuse'
import { distanceLoss, propagationOn } from './distance'
import { compileFloors } from './floor-geometry'
import { type LossTo, type Space, straightFrom } from './ray'
import { straightGrid } from './shadows'

export type { LossTo }

/** A building as one band's waves meet it. Antennas are not its concern. */
export interface Medium {
  /** Does the work that all paths from one source share. */
  from(source: Position): LossTo
  /** The loss in dB to each cell's centre at height `z`, row by row. */
  lossGrid(source: Position, grid: Grid, z: number): Float32Array
}

/** Cheap enough to call after every edit: indexes are built when a path first needs them. */
export function buildMedium(project: Project, band: Band): Medium {
  const propagation = propagationOn(project, band)
  const openLossDb = distanceLoss(propagation, band)
  const floors = compileFloors(project, band)
  const diffuse = propagation.model === 'diffuse' ? new DiffusePath(floors, propagation, openLossDb) : null
  const space: Space = { floors: diffuse?.floors ?? floors, openLossDb, diffuse }
  const straight: Medium = {
    from: (source) => straightFrom(space, source),
    lossGrid: (source, grid, z) => straightGrid(space, source, grid, z),
  }
  const { cornerLossDb } = propagation
  if (cornerLossDb === null) return straight
  return withCorners(straight, floors, tariffOf(propagation, band, cornerLossDb))
}
