import { aps, channel, paperProject, radio, spots, walls } from '../../../support/projects'

export const box = (left, top, right, bottom) => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
]

export const apsAt = (...points) => aps(...points.map((at) => [at, radio(36, '5', 20, 8)]))

/** 48 by 12 m with a client in every 3 m cell, divided every 6 m by a partition that leaves a passage. */
export function wing({ requirements = {}, network = {}, ...floor } = {}) {
  const partitions = [6, 12, 18, 24, 30, 36, 42].map((x) => [
    [x, 0],
    [x, 10],
  ])
  const channels = [channel(36, '5'), channel(40, '5')]
  const project = paperProject({
    network: {
      standard: 'ax',
      bands: ['5'],
      channels,
      apPowerDbm: 8,
      apHeightM: 2.7,
      terminalHeightM: 1,
      ...network,
    },
    requirements: { minRssiDbm: -67, coverage: 0.98, asBuilt: true, ...requirements },
    walls: walls('block', ...partitions),
    density: { origin: [0, 0], cellM: 3, rows: Array.from({ length: 4 }, () => Array(16).fill(1)) },
    candidates: spots(...[3, 9, 15, 21, 27, 33, 39, 45].map((x) => [x, 5]), [10, 11], [38, 11]),
    ...floor,
  })
  return {
    ...project,
    materials: [
      { id: 'block', name: 'Block', lossDb: { '2.4': 5, '5': 7, '6': 8 } },
      { id: 'lead', name: 'Lead', lossDb: { '2.4': 60, '5': 60, '6': 60 } },
    ],
    propagation: { model: 'log-distance', exponent: 2.2, cornerLossDb: null },
  }
}

/** The wing, with a room of 2 by 2 m that no signal enters. */
export function wingWithVault(kind, changes = {}) {
  const project = wing(changes)
  const [floor] = project.floors
  const polygon = box(0, -2, 2, 0)
  const sides = polygon.map((from, i) => ({ id: `v${i}`, from, to: polygon[(i + 1) % 4], material: 'lead' }))
  const rooms = [
    { id: 'hall', name: 'Hall', kind: 'work', polygon: box(0, 0, 48, 12) },
    { id: 'vault', name: 'Vault', kind, polygon },
  ]
  return { ...project, floors: [{ ...floor, walls: [...floor.walls, ...sides], rooms }] }
}
