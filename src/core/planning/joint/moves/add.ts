import { anyVacancy, freshAp, type Move } from './move'

export const add: Move = (draft, random) => {
  const spot = anyVacancy(draft, random)
  return spot < 0 ? null : { removed: [], added: [freshAp(draft.space, spot, random)] }
}
