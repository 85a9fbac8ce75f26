import type { LossByBand, Project } from '../../project/schema/index'
import type { LossFit } from '../../project/schema/survey'

type Side = 'beforeDb' | 'afterDb'

/** Turns materials' and slabs' losses from one side of a fit to the other. One that was edited since stays. */
export function withLosses(project: Project, fits: readonly LossFit[], from: Side, to: Side): Project {
  const turned = (of: LossFit['of'], id: string, losses: LossByBand): LossByBand =>
    fits
      .filter((fit) => fit.of === of && fit.id === id && losses[fit.band] === fit[from])
      .reduce((all, fit) => ({ ...all, [fit.band]: fit[to] }), losses)
  return {
    ...project,
    materials: project.materials.map((one) => ({ ...one, lossDb: turned('material', one.id, one.lossDb) })),
    floors: project.floors.map((one) => ({ ...one, slabLossDb: turned('slab', one.id, one.slabLossDb) })),
  }
}
