import { anyNewAp, type Move } from './move'

export const drop: Move = (draft, random) => {
  const ap = anyNewAp(draft, random)
  return ap && { removed: [ap], added: [] }
}
