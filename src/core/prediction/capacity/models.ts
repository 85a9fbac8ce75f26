import type { Project } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { listOf } from '../../util/text'
import { airtime } from './airtime/index'
import type { CapacityModel } from './model'
import { restrainer } from './restrainer/index'

export const CAPACITY_MODELS: readonly CapacityModel[] = [airtime, restrainer]

/** The model with this id; without one, the project's own choice, or the one that suits its standard. */
export function capacityModel(project: Project, id = project.capacityModel): CapacityModel {
  if (id === undefined) return project.network.standard === 'b' ? restrainer : airtime
  const model = CAPACITY_MODELS.find((candidate) => candidate.id === id)
  if (model) return model
  const known = CAPACITY_MODELS.map((one) => one.id)
  throw new InputError(`There is no capacity model "${id}". Use ${listOf(known, 'or')}.`)
}
