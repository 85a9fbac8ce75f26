/** Drawings put together into larger ones. */
import { type Drawing, moveShape, path, RULE, type Shape } from '../../drawing/shapes'

export function stack(parts: readonly Drawing[], gap = 0): Drawing {
  let y = 0
  const shapes = parts.map((part) => {
    const shape = moveShape(part.shapes, [0, y])
    y += part.height + gap
    return shape
  })
  return { width: Math.max(0, ...parts.map(({ width }) => width)), height: Math.max(0, y - gap), shapes }
}

export function row(parts: readonly Drawing[], gap = 0): Drawing {
  let x = 0
  const shapes = parts.map((part) => {
    const shape = moveShape(part.shapes, [x, 0])
    x += part.width + gap
    return shape
  })
  return { width: Math.max(0, x - gap), height: Math.max(0, ...parts.map(({ height }) => height)), shapes }
}

export function space(width: number, height: number): Drawing {
  return { width, height, shapes: [] }
}

export function ruleAt(y: number, width: number, stroke = RULE, thickness = 0.5): Shape {
  return path(
    [
      [0, y],
      [width, y],
    ],
    { stroke, width: thickness },
  )
}
