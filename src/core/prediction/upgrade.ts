/** Moves a project to the model and losses that a new one has. Nothing does so unasked, since levels change. */
import { MATERIAL_LIBRARY, SLAB_LOSS_DB, USUAL_PROPAGATION } from '../project/library'
import { BANDS, type LossByBand, type Material, type Project } from '../project/schema/index'
import { listOf } from '../util/text'
import { withoutCalibration } from './survey/index'

/** What projects with the log-distance model started with, where the library now differs. */
const FORMER_MATERIALS = new Map<string, LossByBand>([['brick', { '2.4': 10, '5': 10, '6': 10 }]])
const FORMER_SLAB_DB: LossByBand = { '2.4': 15, '5': 18, '6': 21 }

export interface Upgrade {
  readonly project: Project
  /** In sentences. None if the project has the model already. */
  readonly changes: readonly string[]
}

export function canUpgrade({ propagation }: Project): boolean {
  return propagation.model !== USUAL_PROPAGATION.model
}

/** A loss that the user has edited stays, and so do the exponent and the loss round a corner. */
export function upgradePropagation(before: Project): Upgrade {
  if (!canUpgrade(before)) return { project: before, changes: [] }
  // Fitted losses made up for the path that the model lacked, so they go with the rest of the calibration.
  const drawn = withoutCalibration(before)
  const materials = drawn.materials.map(renewed)
  const floors = drawn.floors.map((floor) =>
    areEqual(floor.slabLossDb, FORMER_SLAB_DB) ? { ...floor, slabLossDb: SLAB_LOSS_DB } : floor,
  )
  const propagation = { ...USUAL_PROPAGATION, ...drawn.propagation, model: USUAL_PROPAGATION.model }

  const changes = ['The model becomes diffuse: signals reach further behind several walls.']
  materials.forEach((material, i) => {
    const former = drawn.materials[i]
    if (material !== former) changes.push(describeChange(material.name, former.lossDb, material.lossDb))
  })
  if (floors.some((floor, i) => floor !== drawn.floors[i]))
    changes.push(describeChange('Each unedited slab', FORMER_SLAB_DB, SLAB_LOSS_DB))
  if (before.calibration)
    changes.push(
      'The calibration is removed, with the losses that it fitted. The survey stays: calibrate again.',
    )
  return { project: { ...drawn, propagation, materials, floors }, changes }
}

function renewed(material: Material): Material {
  const former = FORMER_MATERIALS.get(material.id)
  const current = MATERIAL_LIBRARY.find(({ id }) => id === material.id)
  if (!former || !current || !areEqual(material.lossDb, former)) return material
  return { ...material, lossDb: current.lossDb, source: current.source }
}

function areEqual(a: LossByBand, b: LossByBand): boolean {
  return BANDS.every((band) => a[band] === b[band])
}

function describeChange(what: string, from: LossByBand, to: LossByBand): string {
  const [was, is] = [from, to].map((lossDb) => BANDS.map((band) => lossDb[band]).join(', '))
  return `${what} goes from ${was} dB to ${is} dB, at ${listOf([...BANDS])} GHz.`
}
