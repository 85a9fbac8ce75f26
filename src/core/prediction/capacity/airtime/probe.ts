/** What one more client would meet. It lengthens its own cell's round, and changes nothing else. */
import type { Site } from '../../site/site'
import type { Probe } from '../model'
import { type Cell, isBusy, leastAudibleGain, meetSources } from './cell'
import { contend, windowOf } from './contention'
import { exchangeFor } from './exchange'
import { fromDb } from './gains'
import { deliver } from './reception'
import { sendersAround, throughputMbps } from './round'

/** `roundsUs` holds the length of each cell's round. */
export function probeOf(site: Site, cells: readonly Cell[], roundsUs: Float64Array): Probe {
  const hosts = cells.map((idleOrBusy) => {
    const cell = isBusy(idleOrBusy) ? idleOrBusy : woken(site, idleOrBusy, cells)
    const senders = sendersAround(cell).map(({ index }) => index)
    return { cell, senders, leastMw: cell.powerMw * leastAudibleGain(site, cell.channel) }
  })
  const levelsMw = new Float64Array(cells.length)

  return (serving, levelsDbm) => {
    const { cell, senders, leastMw } = hosts[serving]
    for (const index of senders)
      levelsMw[index] = levelsDbm[index] === -Infinity ? 0 : fromDb(levelsDbm[index])
    const delivery = deliver(cell, levelsMw)
    const { rateMbps, minSinr } = exchangeFor(cell.phy, delivery.sinr)
    return {
      sinrDb: 10 * Math.log10(delivery.sinr),
      rateMbps: delivery.sinr >= minSinr ? rateMbps : 0,
      mbps: levelsMw[serving] >= leastMw ? throughputMbps(cell, delivery, roundsUs[serving], 1) : 0,
    }
  }
}

/** An idle cell as its first client would find it. */
function woken(site: Site, idle: Cell, cells: readonly Cell[]): Cell {
  const cell: Cell = { ...idle, rivals: [], hidden: [] }
  meetSources(site, cell, cells.filter(isBusy))
  const withWoken = cells.with(cell.index, cell)
  const windows = [windowOf(cell)]
  // The first call finds how far hidden radios block it.
  contend(withWoken, windows)
  contend(withWoken, windows)
  cell.calmShare = cell.share
  return cell
}
