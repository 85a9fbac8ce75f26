import type { Project } from './schema/index'

/** All that path loss depends on, and nothing else: while this stays the same, so do the losses. */
export function propagationInputs({ materials, propagation, floors }: Project): unknown {
  const built = floors.map(({ elevationM, slabLossDb, walls, openings, obstacles }) => [
    elevationM,
    slabLossDb,
    walls,
    openings,
    obstacles,
  ])
  return [materials, propagation, built]
}
