/** The paper's two networks. Its drawings are not to scale, so only what its text says is the same. */
import type { Point } from '#core/geometry/point'
import { newFloor, newProject } from '#core/project/create'
import type { Channel, Floor, Project } from '#core/project/schema/index'
import { Random } from '#core/util/random'

const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, i) => first + i)
const channelsOf = (numbers: number[], widthMhz: number): Channel[] =>
  numbers.map((channel) => ({ band: '2.4', channel, widthMhz }))

export const NON_BONDED = channelsOf(range(1, 13), 20)
export const BONDED = channelsOf(range(3, 11), 40)
export const ORTHOGONAL = channelsOf([1, 6, 11], 20)

const HOSTS = 60
/** Brings 20 dBm down to −82 dBm at 100 m, the paper's coverage. */
const EXPONENT = 3.09

function network(channels: Channel[], aps: Point[], hosts: Point[], walls: Floor['walls'] = []): Project {
  const loss = (db: number) => ({ '2.4': db, '5': db, '6': db })
  const radios = [{ ...channels[0], txPowerDbm: 20 }]
  return {
    ...newProject('POCABnB'),
    objective: 'product',
    materials: [
      { id: 'concrete', name: 'Concrete', lossDb: loss(15) },
      { id: 'door', name: 'Door wall', lossDb: loss(3) },
    ],
    propagation: { model: 'log-distance', exponent: EXPONENT, cornerLossDb: null },
    requirements: { minRssiDbm: -67, coverage: 0.98 },
    network: {
      standard: 'n',
      bands: ['2.4'],
      streams: 1,
      apPowerDbm: 20,
      terminalPowerDbm: 20,
      apHeightM: 1,
      terminalHeightM: 1,
      channels,
    },
    floors: [
      {
        ...newFloor('f1', 'Ground', 0),
        walls,
        accessPoints: aps.map((at, i) => ({ id: `ap${i + 1}`, at, radios })),
        terminals: hosts.map((at, i) => ({ id: `t${i + 1}`, at })),
      },
    ],
  }
}

/** 12 access points on a grid in 250 × 200 m, and hosts at random. */
export function openField(channels: Channel[], seed: number): Project {
  const random = new Random(seed)
  const aps = range(0, 11).map((i): Point => [
    ((i % 4) + 0.5) * (250 / 4),
    (Math.floor(i / 4) + 0.5) * (200 / 3),
  ])
  const hosts = range(1, HOSTS).map((): Point => [250 * random.next(), 200 * random.next()])
  return network(channels, aps, hosts)
}

const ROOM_DEPTH_M = 6
const CORRIDOR_M = 2.5
/** A large room has two access points and 14 desks, and a small one has one and 6. */
const ROOM_ROWS = [
  { topM: 0, doorsM: ROOM_DEPTH_M, widthsM: [7, 3.5, 7] },
  { topM: ROOM_DEPTH_M + CORRIDOR_M, doorsM: ROOM_DEPTH_M + CORRIDOR_M, widthsM: [3.5, 7, 3.5] },
]

/** 9 access points in six rooms along a corridor, and hosts at two rows of desks in each. */
export function sixRooms(channels: Channel[]): Project {
  const aps: Point[] = []
  const hosts: Point[] = []
  const walls: { from: Point; to: Point; material: string }[] = []
  for (const { topM, doorsM, widthsM } of ROOM_ROWS) {
    let leftM = 0
    for (const widthM of widthsM) {
      const across = (count: number, y: number): Point[] =>
        range(1, count).map((i) => [leftM + ((i - 0.5) * widthM) / count, topM + y])
      const [apCount, desksPerRow] = widthM === 7 ? [2, 7] : [1, 3]
      aps.push(...across(apCount, ROOM_DEPTH_M / 2))
      hosts.push(...across(desksPerRow, 1), ...across(desksPerRow, ROOM_DEPTH_M - 1))
      walls.push({ from: [leftM, doorsM], to: [leftM + widthM, doorsM], material: 'door' })
      if (leftM > 0)
        walls.push({ from: [leftM, topM], to: [leftM, topM + ROOM_DEPTH_M], material: 'concrete' })
      leftM += widthM
    }
  }
  return network(
    channels,
    aps,
    hosts,
    walls.map((wall, i) => ({ id: `w${i + 1}`, ...wall })),
  )
}
