/** Puts each block's lines where it is inserted. */
import { IMPORT_LIMITS } from '../../files/limits'
import { multiply, transformPoint, type Matrix, meanScale } from '../../geometry/matrix'
import { InputError } from '../../util/errors'
import { remembered } from '../../util/remembered'
import { roleOf } from '../walls-from-lines/names'
import type { Stroke } from '../walls-from-lines/stroke'
import { type Boundary, boundaryAlong, isShown, shownParts } from './clips'
import { type Dimension, moveDimension } from './dimensions'
import { type Block, checkSize, type Drawing } from './drawing'
import { type DrawingLabel, moveLabel } from './labels'
import type { Heights } from './placement'

export interface Expanded {
  /** In the drawing's unit, with y down. Each one's group is its layer. */
  readonly strokes: readonly (Stroke & Heights & { readonly height?: number })[]
  /** These two are in the strokes' coordinates. */
  readonly labels: readonly DrawingLabel[]
  readonly dimensions: readonly Dimension[]
  /** The groups on layers that are frozen or off. */
  readonly hidden: ReadonlySet<string>
  readonly skipped: ReadonlyMap<string, number>
  /** Blocks that are inserted, but defined in another file or nowhere. */
  readonly absent: ReadonlySet<string>
  /** Those of them that are in another file, and are neither on a hidden layer nor named as something else than a plan. */
  readonly external: ReadonlySet<string>
  /** Blocks that are shown whole, though the drawing hides a part inside their clipping boundary. */
  readonly unclipped: ReadonlySet<string>
  /** How much the block that has the most lines is enlarged. It is 1 where that is the space itself. */
  readonly mainStretch: number
}

interface Context {
  readonly placement: Matrix
  /** Gives the height in the drawing of a height in the block. */
  readonly raise: (z: number) => number
  /** Only what lies inside all of these is shown. */
  readonly boundaries: readonly Boundary[]
  /** What lies on layer 0 in a block takes the layer of the insert. */
  readonly layer: string
  /** Freezing an insert's layer hides all of it, whatever layers its parts are on. */
  readonly isFrozen: boolean
  /** What the block's name says that it is. */
  readonly symbol?: 'door' | 'window'
  readonly insert?: Stroke['block']
}

const Y_DOWN: Matrix = [1, 0, 0, -1, 0, 0]
const FROZEN = 1

export function expand(drawing: Drawing, space: Block): Expanded {
  checkExpansion(drawing, space)
  const strokes: Expanded['strokes'][number][] = []
  const labels: DrawingLabel[] = []
  const dimensions: Dimension[] = []
  const [hidden, absent, skipped] = [new Set<string>(), new Set<string>(), new Map<string, number>()]
  const [external, unclipped] = [new Set<string>(), new Set<string>()]
  const roleFor = remembered(roleOf)
  const firstSpelling = new Map<string, string>()
  const layerNamed = remembered((name) => {
    const key = name.toUpperCase()
    const entry = drawing.layers.get(key)
    if (!firstSpelling.has(key)) firstSpelling.set(key, entry?.text(2) ?? name)
    const isFrozen = entry?.hasFlag(FROZEN) ?? false
    return {
      name: firstSpelling.get(key) ?? name,
      isFrozen,
      isHidden: isFrozen || (entry?.number(62) ?? 0) < 0,
      lineType: entry?.text(6).toUpperCase() ?? '',
    }
  })

  let main = { block: space, stretch: 1 }

  function visit(block: Block, context: Context): void {
    const { raise, boundaries } = context
    const stretch = meanScale(context.placement)
    if (block.drawn.length > main.block.drawn.length) main = { block, stretch }
    const layerOf = (own: string): ReturnType<typeof layerNamed> =>
      layerNamed(own === '0' || context.isFrozen ? context.layer : own)
    for (const [type, count] of block.skipped) skipped.set(type, (skipped.get(type) ?? 0) + count)
    for (const { layer, shapes, height, lineType, colour, bottom, top } of block.drawn) {
      const { name, isHidden, lineType: layerLineType } = layerOf(layer)
      const isDashed = drawing.dashedTypes.has(lineType || layerLineType)
      const isSymbol = context.symbol && name === context.layer && (roleFor(name) ?? 'wall') === 'wall'
      const group = isSymbol ? `${name} (${context.symbol} blocks)` : name
      if (isHidden) hidden.add(group)
      const [low, high] = [raise(bottom), raise(top)]
      for (const { points, isClosed, isCurved, isFilled, width } of shapes) {
        const moved = points.map((point) => transformPoint(context.placement, point))
        const stroke = {
          points: moved,
          isClosed,
          isCurved,
          isFilled,
          isDashed,
          width: width && width * stretch,
          group,
          block: context.insert,
          pen: colour,
          height,
          bottom: Math.min(low, high),
          top: Math.max(low, high),
        }
        for (const part of shownParts(stroke, boundaries)) strokes.push(part)
      }
    }
    for (const label of block.labels) {
      const { name: layer, isHidden } = layerOf(label.layer)
      const placed = { ...moveLabel(label, context.placement), layer, isHidden, bottom: raise(label.bottom) }
      if (isShown(placed.at, boundaries)) labels.push(placed)
    }
    for (const { picture, ...dimension } of block.dimensions) {
      const shown = drawing.blocks.get(picture.toUpperCase())?.labels.at(0)?.text
      dimensions.push({
        ...moveDimension(dimension, context.placement),
        layer: layerOf(dimension.layer).name,
        shown,
      })
    }
    for (const {
      layer,
      block: name,
      columns,
      rows,
      placer,
      elevation,
      zScale,
      dictionary,
    } of block.inserts) {
      const inner = drawing.blocks.get(name.toUpperCase())
      if (!inner || (inner.isExternal && inner.entities === 0)) absent.add(name)
      const [own, role] = [layerOf(layer), roleFor(name)]
      if (inner?.isExternal && inner.entities === 0 && !own.isHidden && (role ?? 'wall') === 'wall')
        external.add(name)
      const symbol = role === 'door' || role === 'window' ? role : context.symbol
      const clip = drawing.clips.under(dictionary)
      if (clip?.isInverted) unclipped.add(name)
      for (let copy = 0; inner && copy < columns * rows; copy++) {
        const placement = multiply(
          context.placement,
          placer(inner.base, copy % columns, Math.floor(copy / columns)),
        )
        const outline =
          clip?.isInverted === false && clip.outline.map((point) => transformPoint(placement, point))
        visit(inner, {
          placement,
          raise: (z) => raise(elevation + zScale * (z - inner.baseElevation)),
          boundaries: outline ? [...boundaries, boundaryAlong(outline)] : boundaries,
          layer: own.name,
          isFrozen: own.isFrozen && own.name !== '0',
          symbol,
          insert: { name: context.insert ? `${context.insert.name} ${name}` : name },
        })
      }
    }
  }

  visit(space, { placement: Y_DOWN, raise: (z) => z, boundaries: [], layer: '0', isFrozen: false })
  if (!strokes.every(({ points }) => points.every(([x, y]) => Math.abs(x) + Math.abs(y) < 1e150))) {
    throw new InputError(
      'The drawing is damaged: some lines lie infinitely far away. Save it again from the CAD program.',
    )
  }
  return {
    strokes,
    labels,
    dimensions,
    hidden,
    skipped,
    absent,
    external,
    unclipped,
    mainStretch: main.stretch,
  }
}

/** Measures each block once, so that a file of a few lines that would expand to billions is refused at once. */
function checkExpansion({ blocks }: Drawing, space: Block): void {
  const sizes = new Map<Block, { entities: number; points: number; depth: number }>()
  const tooDeep = (): InputError =>
    new InputError(
      `Blocks are nested more than ${IMPORT_LIMITS.nesting} deep. Explode some in the CAD program.`,
    )

  function sizeOf(block: Block, path: readonly Block[]): { entities: number; points: number; depth: number } {
    const known = sizes.get(block)
    if (known) return known
    if (path.length > IMPORT_LIMITS.nesting) throw tooDeep()
    const size = { entities: block.entities, points: block.points, depth: 0 }
    const inside = [...path, block]
    for (const { block: name, columns, rows } of block.inserts) {
      const inner = blocks.get(name.toUpperCase())
      if (!inner) continue
      if (inside.includes(inner)) {
        throw new InputError(
          `The block "${name}" contains itself. Repair the drawing with the CAD program's AUDIT.`,
        )
      }
      const { entities, points, depth } = sizeOf(inner, inside)
      size.entities += columns * rows * (entities + 1) - 1
      size.points += columns * rows * points
      size.depth = Math.max(size.depth, depth + 1)
      checkSize(size.entities, size.points)
    }
    if (size.depth > IMPORT_LIMITS.nesting) throw tooDeep()
    sizes.set(block, size)
    return size
  }
  sizeOf(space, [])
}
