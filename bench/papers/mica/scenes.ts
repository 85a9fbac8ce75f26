/** The paper's random networks (section V). It names no power or path loss, so those are Ling and Yeung's. */
import { newFloor, newProject } from '#core/project/create'
import type { Project } from '#core/project/schema/index'
import { Random } from '#core/util/random'

type SizeM = readonly [width: number, depth: number]

/** Both regions are centred on one point. */
export interface Scene {
  readonly apsM: SizeM
  readonly usersM: SizeM
  readonly aps: number
  readonly users: number
  readonly channels: readonly number[]
}

export const CHANNELS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
const POWER_DBM = 20
const HEIGHT_M = 10

export const SCENES: Record<string, Scene> = {
  uniform: { apsM: [1400, 900], usersM: [1400, 900], aps: 20, users: 150, channels: CHANNELS },
  hotspot: { apsM: [1000, 500], usersM: [500, 500], aps: 20, users: 150, channels: CHANNELS },
}

export function projectOf(scene: Scene, seed: number): Project {
  const random = new Random(seed)
  const within = ([width, depth]: SizeM) =>
    [width * (random.next() - 0.5), depth * (random.next() - 0.5)] as const
  const channels = scene.channels.map((channel) => ({ band: '2.4' as const, channel, widthMhz: 20 }))
  const accessPoints = Array.from({ length: scene.aps }, (_, i) => ({
    id: `ap${i + 1}`,
    at: within(scene.apsM),
    heightM: HEIGHT_M * random.next(),
    radios: [{ ...channels[0], txPowerDbm: POWER_DBM }],
  }))
  const clients = Array.from({ length: scene.users }, (_, i) => ({
    id: `t${i + 1}`,
    at: within(scene.usersM),
  }))
  return {
    ...newProject(),
    objective: 'product',
    propagation: { model: 'two-ray', cornerLossDb: null },
    requirements: { minRssiDbm: -67, coverage: 0.98 },
    network: {
      standard: 'b',
      bands: ['2.4'],
      streams: 1,
      apPowerDbm: POWER_DBM,
      terminalPowerDbm: POWER_DBM,
      apHeightM: 1.5,
      terminalHeightM: 1.5,
      channels,
    },
    floors: [{ ...newFloor('f1', 'Ground', 0), accessPoints, terminals: clients }],
  }
}
