/** The experiments of the POCABnB paper. docs/models/papers/overlapping-channels.md discusses the results. */
import { greedy } from '#core/planning/papers/pocabnb/greedy'
import { pocabnb } from '#core/planning/papers/pocabnb/index'
import { linkSpeedMbps, overlapDegree } from '#core/planning/papers/pocabnb/link'
import { random } from '#core/planning/papers/pocabnb/random'
import type { Planner } from '#core/planning/planner'
import type { PlanRequest } from '#core/planning/request'
import type { Channel, Project } from '#core/project/schema/index'
import { saveFigure } from '../figure'
import { BONDED, NON_BONDED, openField, ORTHOGONAL, sixRooms } from './scenes'
import { type Trial, trial } from './trial'

/** The paper repeats only the random assignment. Here each run also has a field of hosts of its own. */
const RUNS = 10

const NETWORKS: Record<string, (channels: Channel[], seed: number) => Project> = {
  field: openField,
  rooms: sixRooms,
}

const CHANNEL_SETS: Record<string, Channel[]> = {
  '1, 6, 11': ORTHOGONAL,
  '20 MHz': NON_BONDED,
  '40 MHz': BONDED,
  '20 and 40 MHz': [...NON_BONDED, ...BONDED],
}

const METHODS: Record<string, [Planner, PlanRequest['settings']?]> = {
  Random: [random],
  Greedy: [greedy],
  // No link is this fast, so nobody is steered.
  'POCABnB, no steering': [pocabnb, { 'link-mbps': 1e4 }],
  POCABnB: [pocabnb],
}

export default function rerun(): void {
  drawOverlap()
  for (const [network, build] of Object.entries(NETWORKS)) {
    const rows = Object.entries(CHANNEL_SETS).flatMap(([set, channels]) =>
      Object.entries(METHODS).map(([method, [planner, settings]]) => {
        const trials = Array.from({ length: RUNS }, (_, run) =>
          trial(build(channels, run + 1), planner, { seed: run + 1, settings }),
        )
        const mean = (field: keyof Trial): number => trials.reduce((sum, one) => sum + one[field], 0) / RUNS
        return { set, method, mean }
      }),
    )

    console.log(`\nFigure 12, ${network}: means of ${RUNS} runs`)
    console.table(
      rows.map(({ set, method, mean }) => ({
        channels: set,
        method,
        'F, µs': +mean('timeUs').toFixed(3),
        'paper’s Mbit/s': +mean('paperMbps').toFixed(0),
        'airtime Mbit/s': +mean('airtimeMbps').toFixed(0),
        'bonded, %': +(100 * mean('bondedShare')).toFixed(0),
        steered: mean('steered'),
        unserved: mean('unserved'),
      })),
    )

    for (const [model, field, by] of [
      ['paper', 'paperMbps', 'the paper’s model'],
      ['airtime', 'airtimeMbps', 'the airtime model'],
    ] as const) {
      const barsOf = (method: string) =>
        rows.filter((row) => row.method === method).map(({ set, mean }) => [set, mean(field)] as const)
      saveFigure(`pocabnb-${network}-${model}`, {
        title: `Throughput in the ${network}, by ${by}`,
        xName: 'Channels allowed',
        yName: 'Mbit/s',
        kind: 'bar',
        series: Object.fromEntries(Object.keys(METHODS).map((method) => [method, barsOf(method)])),
      })
    }
  }
}

/** The estimated curves of figures 8 and 9: two access points, each with one host close by. */
function drawOverlap(): void {
  const [rangeM, hostDbm] = [100, -40]
  const curve = (channels: Channel[], apartM: number) =>
    channels.slice(0, 9).map((other, steps) => {
      const slowdown = 1 + (1 - apartM / rangeM) * overlapDegree(other, channels[0])
      return [steps, linkSpeedMbps(hostDbm, other.widthMhz) / slowdown] as const
    })
  saveFigure('pocabnb-overlap', {
    title: 'Estimated link speed beside a second access point',
    xName: 'Channels apart',
    yName: 'Mbit/s',
    kind: 'line',
    series: {
      '20 MHz, 1 m': curve(NON_BONDED, 1),
      '20 MHz, 50 m': curve(NON_BONDED, 50),
      '40 MHz, 1 m': curve(BONDED, 1),
      '40 MHz, 50 m': curve(BONDED, 50),
    },
  })
}
