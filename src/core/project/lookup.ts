import { InputError } from '../util/errors'
import { listOf } from '../util/text'
import type { Floor, Project } from './schema/index'

/** Finds what a user means by `text`: an id, or failing that a name or an id in any case. */
export function findNamed<T>(
  items: readonly T[],
  text: string,
  namesOf: (item: T) => [id: string, name: string],
): T[] {
  const exact = items.filter((item) => namesOf(item)[0] === text)
  const fold = (name: string): string => name.normalize('NFKC').trim().toLowerCase()
  return exact.length > 0 ? exact : items.filter((item) => namesOf(item).map(fold).includes(fold(text)))
}

/** Without a name, the first floor. */
export function floorNamed({ floors }: Project, text: string | undefined): Floor {
  if (text === undefined) return floors[0]
  const found = findNamed(floors, text, ({ id, name }) => [id, name])
  if (found.length === 1) return found[0]
  const problem = found.length > 1 ? `Several floors are named "${text}"` : `There is no floor "${text}"`
  throw new InputError(
    `${problem}. Use ${listOf(
      floors.map(({ id }) => id),
      'or',
    )}.`,
  )
}
