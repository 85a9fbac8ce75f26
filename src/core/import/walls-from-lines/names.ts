/** What the name of a layer or a block says about its lines. */
import {
  BASIN,
  CLOSET,
  CODES,
  COLUMN,
  DOOR,
  FILL,
  MATERIALS,
  NOT_BUILT,
  OPENING,
  OTHER_THINGS,
  OTHER_VIEW,
  plain,
  WALL,
  WINDOW,
} from './vocabulary'

/** An `opening` is a door or a window. A `fill` is a wall's hatching. `other` is known to be none of these. */
export type Role = 'wall' | 'column' | 'door' | 'window' | 'opening' | 'fill' | 'other'

/** Undefined where the name does not tell. */
export function roleOf(name: string): Role | undefined {
  const words = wordsOf(name)
  const says = (kind: keyof typeof CODES): boolean => CODES[kind].some((code) => code.test(` ${words}`))
  // The last field of a name in the US National CAD Standard is its status, and D is "to demolish".
  if (NOT_BUILT.test(words) || OTHER_VIEW.test(words) || /^[a-z]{1,2} [a-z]{4} (.* )?d$/.test(words))
    return 'other'
  if (FILL.test(words)) return WALL.test(words) ? 'fill' : 'other'
  const [isDoor, isWindow] = [DOOR.test(words), WINDOW.test(words)]
  if (isDoor && isWindow && WALL.test(words)) return 'wall'
  if (isDoor !== isWindow) return isDoor ? 'door' : 'window'
  if (isDoor || OPENING.test(words)) return 'opening'
  if (WALL.test(words)) return 'wall'
  if (COLUMN.test(words)) return 'column'
  if (OTHER_THINGS.test(words)) return 'other'
  if (materialNamedBy(name) === 'glass') return 'window'
  return (['door', 'window', 'opening', 'wall'] as const).find(says)
}

/** A `closet` is a WC, a urinal, a bath or a shower. */
export type Fixture = 'closet' | 'basin'

export function fixtureNamedBy(name: string): Fixture | undefined {
  const words = wordsOf(name)
  if ([WALL, DOOR, WINDOW].some((kind) => kind.test(words))) return undefined
  return CLOSET.test(words) ? 'closet' : BASIN.test(words) ? 'basin' : undefined
}

/** A layer of hatches whose name does not say of what. */
export function isPlainHatching(name: string): boolean {
  const words = wordsOf(name)
  return FILL.test(words) && ![WALL, NOT_BUILT, OTHER_THINGS].some((kind) => kind.test(words))
}

export function materialNamedBy(name: string): string | undefined {
  const words = wordsOf(name)
  return MATERIALS.find(([, pattern]) => pattern.test(words))?.[0]
}

/** A layer from an external reference has that file's name before `|`, or before `$0$` once it is bound. */
export function wordsOf(name: string): string {
  const own = name.slice(-255).replace(/^.*(\||\$\d+\$)/, '')
  const words = plain(own.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')).match(/[\p{L}\p{M}]+|\d+/gu) ?? []
  return words.join(' ')
}
