/** The charts of the comparison and the curve, as data. */
import { type ChannelUse, methodName, type Outcome, type SweepPoint } from '#core/planning/comparison'
import { PLANNERS } from '#core/planning/methods'
import { categoryColour } from '#core/wifi/palette'

export interface Plot {
  readonly title: string
  /** A `table` has a row per series and a column per category, and a point's second value is a count. */
  readonly kind: 'curves' | 'points' | 'table'
  readonly xName: string
  readonly yName: string
  readonly yMax?: number
  readonly categories?: readonly string[]
  readonly series: readonly (Look & {
    readonly name: string
    readonly points: readonly (readonly [number, number])[]
  })[]
}

interface Look {
  readonly colour: string
  /** Retunings are dashed: there are more methods than colours that can be told apart. */
  readonly isDashed: boolean
}

export function lookOf({ method, task }: Pick<Outcome, 'method' | 'task'>): Look {
  const index = PLANNERS.filter(({ tasks }) => tasks.includes(task)).findIndex(({ id }) => id === method)
  return { colour: categoryColour(index), isDashed: task === 'assign' }
}

/** What the client at each percentile gets, from the slowest to the fastest. */
export function percentilesOf({
  terminals,
  terminalCount,
}: Pick<Outcome, 'terminals' | 'terminalCount'>): [number, number][] {
  const sorted = terminals.filter(({ count }) => count > 0).sort((a, b) => a.mbps - b.mbps)
  let [index, below] = [0, 0]
  return Array.from({ length: 101 }, (_, percent) => {
    while (index < sorted.length - 1 && below + sorted[index].count < (percent / 100) * terminalCount)
      below += sorted[index++].count
    return [percent, sorted[index].mbps]
  })
}

export function comparisonPlots(rows: readonly Outcome[], sweep: readonly SweepPoint[]): Plot[] {
  const seriesOf = (pointsOf: (row: Outcome) => Plot['series'][number]['points']): Plot['series'] =>
    rows.map((row) => ({ ...lookOf(row), name: methodName(row), points: pointsOf(row) }))

  const nameOf = ({ band, channel, widthMhz }: ChannelUse): string =>
    `${channel}${widthMhz === 20 ? '' : `/${widthMhz}`}${band === '6' ? ' (6 GHz)' : ''}`
  const used = rows
    .flatMap(({ channelUse }) => channelUse)
    .sort((a, b) => Number(a.band) - Number(b.band) || a.channel - b.channel)
  const categories = [...new Set(used.map(nameOf))]

  const sweepPlot = (title: string, yName: string, field: 'totalMbps' | 'fairness'): Plot => ({
    title,
    yName,
    kind: 'points',
    xName: 'Access points',
    series: [...new Set(sweep.map(({ method }) => method))].map((method) => {
      const run = { method, task: 'plan' } as const
      return {
        ...lookOf(run),
        name: methodName(run),
        points: sweep.filter((point) => point.method === method).map((point) => [point.aps, point[field]]),
      }
    }),
  })

  return [
    {
      title: 'Throughput per client, sorted',
      kind: 'curves',
      xName: 'Clients, %',
      yName: 'Mbit/s',
      series: seriesOf(percentilesOf),
    },
    {
      title: 'Channel use, in radios',
      kind: 'table',
      xName: 'Channel',
      yName: '',
      categories,
      series: seriesOf(({ channelUse }) =>
        channelUse.map((use) => [categories.indexOf(nameOf(use)), use.radios]),
      ),
    },
    sweepPlot('Throughput against AP count', 'Mbit/s', 'totalMbps'),
    sweepPlot('Fairness against AP count', 'Jain’s index', 'fairness'),
  ].filter((plot): plot is Plot => plot.series.length > 0)
}

export function curvePlots(points: readonly Outcome[]): Plot[] {
  const plot = (title: string, yName: string, valueOf: (point: Outcome) => number): Plot => ({
    title,
    yName,
    kind: 'points',
    xName: 'Access points',
    series: [
      {
        name: title,
        colour: categoryColour(0),
        isDashed: false,
        points: points.map((point) => [point.aps, valueOf(point)]),
      },
    ],
  })
  const unit = points.some(({ asBuilt }) => asBuilt) ? '% as built' : '% of clients'
  return [
    { ...plot('Coverage', unit, ({ asBuilt, coverage }) => 100 * (asBuilt?.share ?? coverage)), yMax: 100 },
    plot('Throughput', 'Mbit/s', ({ totalMbps }) => totalMbps),
    ...(points.some(({ price }) => price > 0) ? [plot('Price', '', ({ price }) => price)] : []),
  ]
}
