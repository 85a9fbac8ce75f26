import { anyNewAp, type Move } from './move'

export const drop: Move = (working, random) => {
  const ap = anyNewAp(working, random)
  return ap && { removed: [ap], added: [] }
}
