/** Two ways to tell whose cells overlap. */
import { TIMINGS } from '../../../../prediction/capacity/restrainer/timing'
import { linkLossDb } from '../../../../prediction/site/links'
import type { Site } from '../../../../prediction/site/site'
import type { Radio } from '../../../../project/schema/index'
import { rateTable } from '../../../../wifi/rates'

/** Given the radio that each free spot would have, finds the free spots whose cells overlap some radio's. */
export type OverlapRule = (
  site: Site,
  plannedAt: (spot: number) => Radio,
) => (spot: number, radio: Radio) => number[]

/** The groups of clients that a radio can serve, and those that sense its carrier, which include them. */
interface Cell {
  readonly served: readonly number[]
  readonly sensing: readonly number[]
}

/** A client that one can serve senses the other's carrier (Ling and Yeung, fig. 2a). */
export const clientSensesBoth: OverlapRule = (site, plannedAt) => {
  const servers = Array.from({ length: site.demand.size }, (): number[] => [])
  const sensed = Array.from({ length: site.demand.size }, (): number[] => [])
  for (const spot of site.free) {
    const { served, sensing } = cellOf(site, spot, plannedAt(spot))
    for (const group of served) servers[group].push(spot)
    for (const group of sensing) sensed[group].push(spot)
  }
  return (spot, radio) => {
    const { served, sensing } = cellOf(site, spot, radio)
    const isNeighbour = site.neighbours.some((neighbour) => neighbour.spot === spot)
    const found = new Uint8Array(site.spots.length)
    for (const group of isNeighbour ? [] : served) for (const other of sensed[group]) found[other] = 1
    for (const group of sensing) for (const other of servers[group]) found[other] = 1
    return site.free.filter((other) => found[other] && other !== spot)
  }
}

/** One access point senses the other's carrier. */
export const apSensesAp: OverlapRule = (site, plannedAt) => (spot, radio) => {
  const { toSpots } = site.links(radio.band)
  const { hearingDbm } = TIMINGS[site.project.network.standard]
  return site.free.filter((other) => {
    // One direction's loss stands for both, so that rounding cannot make the relation one-sided.
    const lossDb = linkLossDb(toSpots, Math.min(spot, other), Math.max(spot, other))
    return other !== spot && Math.max(radio.txPowerDbm, plannedAt(other).txPowerDbm) - lossDb >= hearingDbm
  })
}

function cellOf(site: Site, spot: number, radio: Radio): Cell {
  const { network } = site.project
  const { start, target, lossDb } = site.links(radio.band).toDemand
  const reachedAt = (rssiDbm: number): number[] =>
    [...target.subarray(start[spot], start[spot + 1])].filter(
      (_, link) => radio.txPowerDbm - lossDb[start[spot] + link] >= rssiDbm,
    )
  return {
    served: reachedAt(rateTable(network, radio)[0].minRssiDbm),
    sensing: reachedAt(TIMINGS[network.standard].hearingDbm),
  }
}
