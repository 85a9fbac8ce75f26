/** Saturated downlink throughput under carrier sense. See docs/airtime.md. */
import type { Plan, Site } from '../../site/site'
import { associate } from '../association'
import type { CapacityModel, Service } from '../model'
import { buildCells, isBusy } from './cell'
import { contend, windowOf } from './contention'
import { Gains } from './gains'
import { probeOf } from './probe'
import { calmHoldUs, roundOf, throughputMbps } from './round'
import { refuseIfTooLarge } from './size'

export const airtime: CapacityModel = {
  id: 'airtime',
  name: 'Airtime',
  summary: 'Every access point sends all the time, and shares the air with those that it hears.',
  isolatesChannels: false,
  prepare(site) {
    const gains = new Gains(site)
    return (plan) => serve(site, gains, plan)
  },
}

/**
 * Fitted. Losses lengthen backoffs, which lessens the losses; rather than iterate, a backoff moves this part of
 * the way, in ratio, to what the first losses imply.
 */
const STRIDE = 0.7

/** Every stage reads only a cell's own sources and window, so a change to the plan spreads a bounded way. */
function serve(site: Site, gains: Gains, plan: Plan): Service {
  refuseIfTooLarge(site, plan)
  const { count, size } = site.demand
  const association = associate(site, plan)
  const cells = buildCells(site, gains, association)
  const serving = cells.filter(({ groups }) => groups.length > 0)
  const windows = cells.filter(isBusy).map(windowOf)
  const levelsMw = new Float64Array(cells.length)

  for (const cell of serving) cell.holdUs = calmHoldUs(cell, count)
  // The first call finds how far hidden radios block each cell.
  contend(cells, windows)
  contend(cells, windows)
  for (const cell of serving) cell.calmShare = cell.share

  for (const cell of serving) {
    const { turns, holdUs, backoffSlots } = roundOf(cell, count, levelsMw)
    cell.holdUs = holdUs / turns
    cell.backoffSlots *= (backoffSlots / turns / cell.backoffSlots) ** STRIDE
  }
  contend(cells, windows)

  const mbps = new Float64Array(size)
  const roundsUs = new Float64Array(cells.length)
  for (const cell of serving) {
    const { holdUs, deliveries } = roundOf(cell, count, levelsMw)
    roundsUs[cell.index] = holdUs
    // A client that is there counts in full for itself, however seldom the cell has one.
    cell.groups.forEach((group, i) => {
      mbps[group] = throughputMbps(cell, deliveries[i], holdUs, 1 - cell.presence)
    })
  }
  return { association, mbps, probe: () => probeOf(site, cells, roundsUs) }
}
