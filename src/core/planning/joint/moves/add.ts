import { anyVacancy, freshAp, type Move } from './move'

export const add: Move = (working, random) => {
  const spot = anyVacancy(working, random)
  return spot < 0 ? null : { removed: [], added: [freshAp(working.space, spot, random)] }
}
