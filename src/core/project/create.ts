import { AP_CATALOGUE, MATERIAL_LIBRARY, SLAB_LOSS_DB, USUAL_PROPAGATION } from './library'
import { type Floor, FORMAT_VERSION, type Project } from './schema/index'

export function newFloor(id: string, name: string, elevationM: number): Floor {
  return { id, name, elevationM, slabLossDb: SLAB_LOSS_DB, walls: [], candidates: [], accessPoints: [] }
}

/** One empty floor, and settings that suit an office: Wi-Fi 6 on the 5 GHz channels most countries allow. */
export function newProject(name = 'Untitled'): Project {
  return {
    format: 'plenum',
    version: FORMAT_VERSION,
    name,
    materials: MATERIAL_LIBRARY,
    apTypes: AP_CATALOGUE,
    propagation: USUAL_PROPAGATION,
    network: {
      standard: 'ax',
      bands: ['5'],
      streams: 2,
      apPowerDbm: 14,
      terminalPowerDbm: 14,
      apHeightM: 2.7,
      terminalHeightM: 1,
      energyDetectDbm: -62,
      apType: AP_CATALOGUE[0].id,
      channels: [36, 40, 44, 48, 52, 56, 60, 64].map((channel) => ({ band: '5', channel, widthMhz: 20 })),
    },
    requirements: { minRssiDbm: -67, coverage: 0.98, asBuilt: true },
    objective: 'proportional',
    floors: [newFloor('f1', 'Ground floor', 0)],
  }
}
