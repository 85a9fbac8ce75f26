/** The survey's two charts. */
import type { Point } from '../../../geometry/point'
import { errorColour, type LevelAgreement } from '../../../prediction/survey/agreement'
import { formatNumber } from '../../../util/text'
import {
  ACCENT,
  type Drawing,
  INK,
  moveShape,
  MUTED,
  path,
  rectangle,
  RULE,
  type Shape,
} from '../../drawing/shapes'
import { stack } from '../layout/boxes'
import type { Size } from '../layout/page-flow'
import { lineHeight, STYLES, type Typesetter } from '../layout/type'

const INSET = { left: 26, top: 6, right: 12, bottom: 26 }
const BIN_DB = 2.5
/** Larger errors are counted in the outermost bars. */
const WIDEST_DB = 25

interface Axis {
  readonly title: string
  readonly from: number
  readonly to: number
  readonly step: number
}

/** Measurements that round to the same whole decibels share a dot, which is then darker. */
export function drawScatter(type: Typesetter, measurements: readonly LevelAgreement[], size: Size): Drawing {
  const counts = new Map<string, { at: Point; count: number }>()
  let [low, high] = [Infinity, -Infinity]
  for (const { predictedDbm, measuredDbm } of measurements) {
    const at = [Math.round(predictedDbm), Math.round(measuredDbm)] as const
    counts.set(at.join(), { at, count: 1 + (counts.get(at.join())?.count ?? 0) })
    low = Math.min(low, ...at)
    high = Math.max(high, ...at)
  }
  const step = Math.max(10, stepFor(high - low, 8))
  const range = { from: step * Math.floor((low - 1) / step), to: step * Math.ceil((high + 1) / step), step }
  const radius = counts.size > 300 ? 1.1 : 2
  return drawChart(
    type,
    { title: 'Predicted, dBm', ...range },
    { title: 'Measured, dBm', ...range },
    size,
    (toPage) => [
      ...[...counts.values()].map(({ at, count }): Shape => ({
        kind: 'circle',
        at: toPage(at),
        radius,
        fill: ACCENT,
        opacity: Math.min(10, 3 + Math.round(2 * Math.log2(count))) / 10,
      })),
      path([toPage([range.from, range.from]), toPage([range.to, range.to])], { stroke: INK, width: 0.7 }),
    ],
  )
}

export function drawHistogram(
  type: Typesetter,
  measurements: readonly LevelAgreement[],
  size: Size,
): Drawing {
  const shares = new Array<number>((2 * WIDEST_DB) / BIN_DB).fill(0)
  for (const { errorDb } of measurements) {
    shares[Math.min(shares.length - 1, Math.max(0, Math.floor((errorDb + WIDEST_DB) / BIN_DB)))] +=
      100 / measurements.length
  }
  const step = stepFor(Math.max(...shares), 6)
  const x = { title: 'Measured minus predicted, dB', from: -WIDEST_DB, to: WIDEST_DB, step: 10 }
  const y = {
    title: 'Share of measurements, %',
    from: 0,
    to: step * Math.ceil(Math.max(...shares) / step - 1e-9),
    step,
  }
  return drawChart(type, x, y, size, (toPage) =>
    shares.flatMap((share, i) => {
      const fromDb = i * BIN_DB - WIDEST_DB
      const [[left, top], [right, bottom]] = [toPage([fromDb, share]), toPage([fromDb + BIN_DB, 0])]
      const paint = { fill: errorColour(fromDb + BIN_DB / 2), stroke: MUTED, width: 0.4 }
      return share > 0 ? [rectangle({ left, top, right, bottom }, paint)] : []
    }),
  )
}

/** The least of 1, 2 or 5 times a power of ten that covers a span in so many steps. */
function stepFor(span: number, steps: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, span / steps)))
  return power * ([1, 2, 5].find((factor) => factor * power * steps >= span) ?? 10)
}

function ticksOf({ from, to, step }: Axis): number[] {
  const first = Math.ceil(from / step)
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step)
}

function drawChart(
  type: Typesetter,
  x: Axis,
  y: Axis,
  size: Size,
  marks: (toPage: (at: Point) => Point) => Shape[],
): Drawing {
  const line = lineHeight(STYLES.label)
  const height = size.height - line - 2
  const plot = {
    left: INSET.left,
    top: INSET.top,
    right: size.width - INSET.right,
    bottom: height - INSET.bottom,
  }
  const toPage = ([u, v]: Point): Point => [
    plot.left + ((u - x.from) / (x.to - x.from)) * (plot.right - plot.left),
    plot.bottom - ((v - y.from) / (y.to - y.from)) * (plot.bottom - plot.top),
  ]
  const centred = (text: string, at: Point): Shape => ({
    kind: 'text',
    at,
    text,
    size: STYLES.label.size,
    fill: MUTED,
    centred: true,
  })
  const grid = { stroke: RULE, width: 0.4 }
  const shapes = [
    ...ticksOf(x).flatMap((tick) => [
      path([toPage([tick, y.from]), toPage([tick, y.to])], grid),
      centred(formatNumber(tick), [toPage([tick, 0])[0], plot.bottom + 9]),
    ]),
    ...ticksOf(y).flatMap((tick) => [
      path([toPage([x.from, tick]), toPage([x.to, tick])], grid),
      moveShape(type.lines([formatNumber(tick)], { ...STYLES.label, align: 'right' }, plot.left - 4).shapes, [
        0,
        toPage([0, tick])[1] - line / 2,
      ]),
    ]),
    rectangle(plot, grid),
    ...marks(toPage),
    centred(x.title, [(plot.left + plot.right) / 2, plot.bottom + 21]),
  ]
  return stack([type.line(y.title, STYLES.label), { width: size.width, height, shapes }], 2)
}
