/** Ling and Yeung's throughput estimate: every client saturated, and sending with RTS/CTS. */
import { channelsOverlap } from '../../../wifi/channels'
import { noiseDbm, rateAtSignal } from '../../../wifi/rates'
import { isDsss } from '../../../wifi/standards'
import type { Plan } from '../../site/site'
import type { CapacityModel, Probe, Service } from '../model'
import { type Cells, noRestraint, Restraints } from './restraints'
import { holdingTimeUs } from './timing'

export const restrainer: CapacityModel = {
  id: 'restrainer',
  name: 'Restrainer',
  summary: 'Every client sends all the time, one frame per turn, as Ling and Yeung assume.',
  isolatesChannels: true,
  prepare(site) {
    const restraints = new Restraints(site)
    return (plan) => serve(restraints, plan)
  },
}

/** The cells on `own`'s channel, itself among them. Channels that overlap count as one. */
function coChannelCells(
  { site }: Restraints,
  { association: { transmitters } }: Cells,
  own: number,
): number[] {
  const dsss = isDsss(site.project.network)
  const cells: number[] = []
  for (let other = 0; other < transmitters.length; other++) {
    if (channelsOverlap(transmitters[own].radio, transmitters[other].radio, dsss)) cells.push(other)
  }
  return cells
}

function serve(restraints: Restraints, plan: Plan): Service {
  const { size } = restraints.site.demand
  const cells = restraints.cells(plan)
  const sums = noRestraint(size)
  const mbps = new Float64Array(size)
  cells.members.forEach((groups, own) => {
    if (groups.length === 0) return
    for (const other of coChannelCells(restraints, cells, own)) restraints.add(cells, own, other, sums)
    for (const i of groups) {
      mbps[i] = restraints.contention.throughputMbps(sums.stations[i], sums.busyUs[i], cells.holdingUs[i])
    }
  })
  return { association: cells.association, mbps, probe: () => probeOf(restraints, cells) }
}

/** A map knows the levels of APs but not of clients, so it counts only cells that restrain as a whole. */
function probeOf(restraints: Restraints, cells: Cells): Probe {
  const { contention } = restraints
  const { transmitters } = cells.association
  const rivals = transmitters.map((_, own) =>
    coChannelCells(restraints, cells, own).map((cell) => ({
      cell,
      wholly: restraints.restrainsWholly(cells, own, cell),
    })),
  )
  return (serving, levelsDbm) => {
    const { radio, rates } = transmitters[serving]
    const rateMbps = rateAtSignal(rates, levelsDbm[serving])
    const ownUs = holdingTimeUs(contention.timing, rateMbps)
    let stations = 1
    let busyUs = ownUs
    for (const { cell, wholly } of rivals[serving]) {
      if (!wholly && levelsDbm[cell] < contention.timing.hearingDbm) continue
      stations += cells.stations[cell]
      busyUs += cells.busyUs[cell]
    }
    const sinrDb = levelsDbm[serving] - noiseDbm(radio.widthMhz)
    return { sinrDb, rateMbps, mbps: contention.throughputMbps(stations, busyUs, ownUs) }
  }
}
