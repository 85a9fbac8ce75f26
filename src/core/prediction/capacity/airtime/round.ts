/** A radio serves its clients in turn, a frame for each, so a slow one costs all the others. */
import type { Cell } from './cell'
import { dataShare, exchangeFor, PAYLOAD_BITS } from './exchange'
import { type Delivery, deliver } from './reception'

/** What it takes to send one frame to each of a cell's clients. */
export interface Round {
  readonly turns: number
  readonly holdUs: number
  readonly backoffSlots: number
  /** In the order of the cell's groups. */
  readonly deliveries: readonly Delivery[]
}

/** The mean length of a cell's turns if nothing interfered. `count` is the clients in each group. */
export function calmHoldUs({ groups, gains, powerMw, phy }: Cell, count: Float64Array): number {
  let turns = 0
  let holdUs = 0
  for (const group of groups) {
    const exchange = exchangeFor(phy, (powerMw * gains[group]) / phy.noiseMw)
    turns += count[group] / exchange.frames
    holdUs += (count[group] / exchange.frames) * exchange.holdUs
  }
  return holdUs / turns
}

/** `levelsMw` is working space, with a place for every cell. */
export function roundOf(own: Cell, count: Float64Array, levelsMw: Float64Array): Round {
  const senders = sendersAround(own)
  let turns = 0
  let holdUs = 0
  let backoffSlots = 0
  const deliveries: Delivery[] = []
  for (const group of own.groups) {
    for (const { index, powerMw, gains } of senders) levelsMw[index] = powerMw * gains[group]
    const delivery = deliver(own, levelsMw)
    const spent = count[group] * delivery.turns
    turns += spent
    holdUs += spent * delivery.holdUs
    backoffSlots += spent * delivery.backoffSlots
    deliveries.push(delivery)
  }
  return { turns, holdUs, backoffSlots, deliveries }
}

/** The cells whose levels `deliver` reads. */
export function sendersAround(own: Cell): Cell[] {
  return [own, ...own.rivals.concat(own.hidden).map(({ cell }) => cell)]
}

/** What a client gets when the round takes `roundUs` without the `added` part of this client. */
export function throughputMbps(cell: Cell, delivery: Delivery, roundUs: number, added: number): number {
  const share = cell.share * dataShare(cell.channel.band)
  return (share * PAYLOAD_BITS * delivery.arrives) / (roundUs + added * delivery.turns * delivery.holdUs)
}
