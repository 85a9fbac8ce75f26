/** Detected walls as groups, which the user takes or leaves and gives materials. */
import { formatLength } from '../../project/length'
import type { Wall } from '../../project/schema/index'
import { formatNumber } from '../../util/text'
import type { Imported, LineGroup } from '../importer'
import { checkOptions, givenMaterial, isListed } from '../options'
import type { LineworkSettings } from '../walls-from-lines/groups'
import { totalLength } from '../walls-from-lines/wall-segment'
import { doubtsAbout } from './doubts'
import type { Reading, WallKind } from './reading'
import { quantileByLength } from './strip'

interface Group {
  readonly name: string
  readonly material: string
  readonly isByThickness?: boolean
  /** Why it gives no walls unless it is asked for. */
  readonly doubt?: string
}

/** The names do not depend on the image, so options that use them hold at another scale or region. */
const GROUPS: Record<WallKind, Group> = {
  thin: { name: 'Thin walls', material: 'drywall', isByThickness: true },
  medium: { name: 'Medium walls', material: 'brick', isByThickness: true },
  thick: { name: 'Thick walls', material: 'concrete', isByThickness: true },
  glazing: { name: 'Windows and glass', material: 'window' },
  doorway: { name: 'Doorways', material: 'door' },
  doubtful: { name: 'Doubtful lines', material: 'glass', doubt: 'may be glass, furniture or a legend' },
  frame: { name: 'Frame', material: 'brick', doubt: 'looks like the border of the sheet' },
}

const STYLES = {
  solid: 'solid lines',
  outlined: 'pairs of lines',
  'single-line': 'single thin lines',
  pale: 'pale bands',
}

export interface GroupedWalls extends Pick<Imported, 'assumed' | 'leftOut' | 'doubts'> {
  readonly walls: readonly Wall[]
  readonly groups: readonly LineGroup[]
}

/** Refuses options that name a group or a material which there is not. */
export function checkGroups({ options, materials }: LineworkSettings): void {
  checkOptions(
    options,
    materials,
    Object.values(GROUPS).map(({ name }) => name),
  )
}

export function groupedWalls(reading: Reading, { options, materials }: LineworkSettings): GroupedWalls {
  const { walls: found, style, hasOtherInks } = reading
  if (found.length === 0) {
    const leftOut = ['No walls were found in the image. Check its scale, or draw the walls over it.']
    return { walls: [], groups: [], assumed: [], leftOut }
  }

  const walls: Wall[] = []
  const groups: LineGroup[] = []
  const assumed = [`Looked for walls drawn as ${STYLES[style]}. Check them against the image.`]
  const leftOut = hasOtherInks
    ? ['Lines in other colours than the walls, such as routes, signs or furniture.']
    : []
  for (const [kind, { name, material: usual, isByThickness, doubt }] of Object.entries(GROUPS)) {
    const own = found.filter((wall) => wall.kind === kind)
    if (own.length === 0) continue
    const given = givenMaterial(options, name)
    const isWanted = isListed(options, name) ?? !doubt
    const material = given === undefined ? (isWanted ? usual : null) : given
    const lengthM = totalLength(own)
    groups.push({ name, lengthM, material })
    if (material === null) {
      const why = doubt && given === undefined ? `, which ${doubt}` : ''
      leftOut.push(`"${name}" (${formatLength(lengthM, 'm', 0)})${why}.`)
      continue
    }
    for (const { from, to } of own) walls.push({ id: `w${walls.length + 1}`, from, to, material })
    if (given !== undefined) continue
    const thickness = isByThickness
      ? `, about ${formatNumber(100 * quantileByLength(own, 0.5, ({ widthM }) => widthM))} cm thick,`
      : ''
    const materialName = materials.find(({ id }) => id === material)?.name ?? material
    assumed.push(`Took "${name}"${thickness} as ${materialName.toLowerCase()}.`)
  }
  const { name } = GROUPS.doubtful
  const isUndecided = givenMaterial(options, name) === undefined && isListed(options, name) === undefined
  const materialsWithThem = { ...options.materials, [name]: GROUPS.thin.material }
  const taking = { label: 'Take them as walls', options: { materials: materialsWithThem } }
  return { walls, groups, assumed, leftOut, doubts: doubtsAbout(reading, isUndecided ? taking : undefined) }
}
