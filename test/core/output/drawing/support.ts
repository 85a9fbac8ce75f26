import { roomFor } from '#core/output/drawing/shapes'

/** Every shape, out of its groups, with the offset that they gave it. */
export const flattened = (shapes, [x, y] = [0, 0]) =>
  shapes.flatMap((shape) => {
    if (shape.kind !== 'group') return { ...shape, offset: [x, y] }
    const [dx, dy] = shape.offset ?? [0, 0]
    return flattened(shape.shapes, [x + dx, y + dy])
  })

/** The box of each text, from its ascenders to its descenders. */
export const textsIn = (shapes) =>
  flattened(shapes)
    .filter(({ kind }) => kind === 'text')
    .map(({ text, size, centred, at, offset }) => {
      const width = roomFor(text, size)
      const [left, y] = [offset[0] + at[0] - (centred ? width / 2 : 0), offset[1] + at[1]]
      return { text, left, right: left + width, top: y - 0.45 * size, bottom: y + 0.55 * size }
    })

const SLACK = 0.05

export const collisionsIn = (boxes) =>
  boxes.flatMap((a, i) =>
    boxes
      .slice(i + 1)
      .filter(
        (b) =>
          Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
          Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK,
      )
      .map((b) => [a.text, b.text]),
  )

export const outside = (boxes, { width, height }, margin = 0) =>
  boxes.filter(
    ({ left, top, right, bottom }) =>
      !(Math.min(left, top, width - right, height - bottom) >= margin - SLACK),
  )
