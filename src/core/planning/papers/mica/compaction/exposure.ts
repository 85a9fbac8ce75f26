/** Which radios can interfere with which clients, whatever the channels. */
import { fromDb } from '../../../../prediction/capacity/airtime/gains'
import { type BandNetwork, forEachDisturbed, overlapsOf } from '../network'

/** The groups of one cell that another radio reaches. */
export interface Reach {
  readonly sender: number
  /** The node that serves them. */
  readonly cell: number
  /** From the one that hears the sender best. */
  readonly groups: Int32Array
  /** Per entry of `groups`: the least overlap of channels at which the sender interferes there. */
  readonly leastOverlap: Float64Array
}

export interface Exposure {
  /** Per node, the reaches that it sends or whose cell it serves. */
  readonly reaches: readonly (readonly Reach[])[]
  /** As `[sender's channel][cell's channel]`. */
  readonly overlaps: readonly (readonly number[])[]
}

export function exposureOf(network: BandNetwork, thresholdDbm: number): Exposure {
  const reaches = network.nodes.map((): Reach[] => [])
  for (const sender of network.nodes.keys()) {
    for (const reach of reachesFrom(network, sender, thresholdDbm)) {
      reaches[sender].push(reach)
      reaches[reach.cell].push(reach)
    }
  }
  return { reaches, overlaps: overlapsOf(network) }
}

function reachesFrom(network: BandNetwork, sender: number, thresholdDbm: number): Reach[] {
  const byCell = network.nodes.map((): { group: number; rssiDbm: number }[] => [])
  forEachDisturbed(network, sender, (group, rssiDbm) => {
    if (rssiDbm >= thresholdDbm) byCell[network.serving[group]].push({ group, rssiDbm })
  })
  return byCell.flatMap((heard, cell) => {
    if (heard.length === 0) return []
    heard.sort((a, b) => b.rssiDbm - a.rssiDbm)
    const groups = Int32Array.from(heard.map(({ group }) => group))
    const leastOverlap = Float64Array.from(heard.map(({ rssiDbm }) => fromDb(thresholdDbm - rssiDbm)))
    return [{ sender, cell, groups, leastOverlap }]
  })
}
