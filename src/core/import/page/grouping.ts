/** Sorts a page's marks into groups that a user can recognise. */
import { groupedBy } from '../../util/groups'
import { sum } from '../../util/statistics'
import { formatNumber } from '../../util/text'
import { type Grouping, GROUPINGS } from '../importer'
import { roleOf } from '../walls-from-lines/names'
import { colourName } from './colours'
import { inkLength } from './traces'
import { LAYER_SEPARATOR, type PaintedPath, METRES_PER_POINT } from './vector-page'

/** More names than this are those of single items, such as `wall-17`. */
const MAX_LAYERS = 100

export type Namer = (mark: PaintedPath) => string

export function namerFor(grouping: Grouping, marks: readonly PaintedPath[]): Namer {
  if (grouping === 'layer') {
    const names = layerNames(new Set(marks.flatMap(({ layer }) => layer ?? [])))
    return ({ layer }) => names.get(layer ?? '') ?? 'No layer'
  }
  const shades = groupedBy(new Set(marks.map(({ colour }) => colour)), colourName)
  const colours = new Map(
    [...shades].flatMap(([name, own]) =>
      own.map((colour) => [colour, own.length > 1 ? `${name} ${colour}` : name]),
    ),
  )
  return ({ colour, isFilled, isDashed, weightPt }) => {
    const name = colours.get(colour) ?? colour
    if (isFilled) return `Solid ${name}`
    const kind = isDashed ? 'dashes' : 'lines'
    if (grouping === 'colour') return `${name.charAt(0).toUpperCase()}${name.slice(1)} ${kind}`
    const millimetres = Number((1000 * METRES_PER_POINT * weightPt).toPrecision(2))
    return millimetres < 0.005 ? `Finest ${kind}` : `${formatNumber(millimetres, 2)} mm ${kind}`
  }
}

/** Layers if one is named as walls; otherwise whichever parts the ink most evenly. */
export function mostTellingGrouping(marks: readonly PaintedPath[]): Grouping {
  const lengths = marks.map((mark) => inkLength([mark]))
  const total = sum(lengths)
  const [layer, colour, weight] = GROUPINGS.map((grouping) => {
    const nameOf = namerFor(grouping, marks)
    const shares = new Map<string, number>()
    for (const [i, mark] of marks.entries()) {
      const name = nameOf(mark)
      shares.set(name, (shares.get(name) ?? 0) + lengths[i] / total)
    }
    const entropy = -sum([...shares.values()].map((share) => share * Math.log(share) || 0))
    return { names: [...shares.keys()], entropy }
  })
  if (layer.names.some((name) => roleOf(name) === 'wall')) return 'layer'
  const isLayered = layer.names.length > 1 && layer.names.length <= MAX_LAYERS
  if (isLayered && layer.entropy > 0.9 * Math.max(colour.entropy, weight.entropy)) return 'layer'
  // Walls are by convention the heaviest lines, so weight wins a near tie.
  return colour.entropy > 1.2 * weight.entropy + 0.01 ? 'colour' : 'weight'
}

/** Of the nested names of each layer, the one that says most about its lines. */
function layerNames(layers: ReadonlySet<string>): Map<string, string> {
  const paths = [...layers].map((layer) => layer.split(LAYER_SEPARATOR))
  let shared = 0
  while (paths.length > 1 && paths.every((path) => path[shared] === paths[0][shared])) shared++
  const names = paths.map((path) => {
    const own = path.slice(Math.min(shared, path.length - 1))
    return own.find((name) => roleOf(name) === 'other') ?? own.findLast(roleOf) ?? own[0]
  })
  const unnumbered = (name: string): string => name.replace(/[-_ ]\d+$|(?<=\p{L})\d+$/u, '')
  const kinds = groupedBy(new Set(names), unnumbered)
  const isItem = (name: string): boolean =>
    (kinds.get(unnumbered(name))?.length ?? 0) > 8 && roleOf(name) !== undefined
  return new Map([...layers].map((layer, i) => [layer, isItem(names[i]) ? unnumbered(names[i]) : names[i]]))
}
