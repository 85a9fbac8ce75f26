/** How much of one channel's power lands in another, from the standard's transmit masks. */
import type { Channel } from '../project/schema/index'
import { centreMhz } from './channels'

/** Corners of one half of a mask, joined by lines that are straight in dB. Nothing is sent beyond the last. */
type Mask = readonly (readonly [offsetMhz: number, dbr: number])[]

const DSSS_WIDTH_MHZ = 22

const DSSS_MASK: Mask = [
  [0, 0],
  [11, 0],
  [11, -30],
  [22, -30],
  [22, -50],
  [33, -50],
]

/** The shoulder is 2 MHz wide on every channel; the skirts scale with the width. */
const ofdmMask = (widthMhz: number): Mask => [
  [0, 0],
  [widthMhz / 2 - 1, 0],
  [widthMhz / 2 + 1, -20],
  [widthMhz, -28],
  [1.5 * widthMhz, -40],
]

/** The power between a mask's centre and an offset, negative below the centre, in MHz at peak density. */
function powerUpTo(mask: Mask, offsetMhz: number): number {
  let power = 0
  for (let corner = 1; corner < mask.length; corner++) {
    const [[fromMhz, fromDbr], [toMhz, toDbr]] = [mask[corner - 1], mask[corner]]
    const spanMhz = Math.min(toMhz, Math.abs(offsetMhz)) - fromMhz
    if (spanMhz <= 0) continue
    const growth = ((Math.LN10 / 10) * (toDbr - fromDbr)) / (toMhz - fromMhz)
    power += 10 ** (fromDbr / 10) * (growth === 0 ? spanMhz : Math.expm1(growth * spanMhz) / growth)
  }
  return Math.sign(offsetMhz) * power
}

function integrate(apartMhz: number, senderMhz: number, receiverMhz: number): number {
  const mask = senderMhz === DSSS_WIDTH_MHZ ? DSSS_MASK : ofdmMask(senderMhz)
  const received = powerUpTo(mask, apartMhz + receiverMhz / 2) - powerUpTo(mask, apartMhz - receiverMhz / 2)
  return Math.min(1, received / (2 * powerUpTo(mask, senderMhz / 2)))
}

const overlaps = new Map<number, number>()

/**
 * The share of a sender's power that a receiver takes in: 1 on the sender's own channel, a half on one half
 * of it, 0 beyond its mask. With `dsss`, 20 MHz channels carry 802.11b.
 */
export function spectralOverlap(sender: Channel, receiver: Channel, dsss = false): number {
  if (sender.band !== receiver.band) return 0
  const apartMhz = Math.abs(centreMhz(sender) - centreMhz(receiver))
  const senderMhz = dsss && sender.widthMhz === 20 ? DSSS_WIDTH_MHZ : sender.widthMhz
  const receiverMhz = dsss && receiver.widthMhz === 20 ? DSSS_WIDTH_MHZ : receiver.widthMhz
  if (apartMhz >= 1.5 * senderMhz + receiverMhz / 2) return 0
  const key = (apartMhz * 512 + senderMhz) * 512 + receiverMhz
  let overlap = overlaps.get(key)
  if (overlap === undefined) overlaps.set(key, (overlap = integrate(apartMhz, senderMhz, receiverMhz)))
  return overlap
}
