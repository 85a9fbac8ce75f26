/** The frame exchange that the restrainer model assumes: RTS, CTS, one data frame, ACK. */
import type { Standard } from '../../../project/schema/index'
import { CONTENTION_DBM } from '../../../wifi/channels'
import { attemptProbability, type Backoff } from '../bianchi'

const PAYLOAD_BYTES = 1528
const MAC_OVERHEAD_BYTES = 34

export const PAYLOAD_BITS = 8 * PAYLOAD_BYTES

export interface Timing {
  readonly slotUs: number
  readonly sifsUs: number
  readonly difsUs: number
  readonly rtsUs: number
  /** A CTS or an ACK. */
  readonly replyUs: number
  readonly preambleUs: number
  readonly backoff: Backoff
  /** The level from which a station defers to another. */
  readonly hearingDbm: number
}

const DSSS: Timing = {
  slotUs: 20,
  sifsUs: 10,
  difsUs: 50,
  rtsUs: 352,
  replyUs: 304,
  preambleUs: 192,
  backoff: { window: 32, doublings: 5 },
  hearingDbm: -94,
}

/** Control frames go at 6 Mbit/s. Preambles are those of one spatial stream. */
const ofdm = (preambleUs: number): Timing => ({
  slotUs: 9,
  sifsUs: 16,
  difsUs: 34,
  rtsUs: 52,
  replyUs: 44,
  preambleUs,
  backoff: { window: 16, doublings: 6 },
  hearingDbm: CONTENTION_DBM,
})

export const TIMINGS: Record<Standard, Timing> = {
  b: DSSS,
  g: ofdm(20),
  n: ofdm(36),
  ac: ofdm(40),
  ax: ofdm(44),
  be: ofdm(52),
}

/** T: how long one payload holds the channel (Ling and Yeung, eq. 6 and 7). */
export function holdingTimeUs(
  { rtsUs, replyUs, preambleUs, difsUs, sifsUs }: Timing,
  rateMbps: number,
): number {
  const frameUs = (8 * (PAYLOAD_BYTES + MAC_OVERHEAD_BYTES)) / rateMbps
  return rtsUs + 2 * replyUs + preambleUs + frameUs + difsUs + 3 * sifsUs
}

/** The time lost to idle slots and collisions while each of `stations` gets one payload through. */
function wastedTimeUs(timing: Timing, stations: number): number {
  const tau = attemptProbability(stations, timing.backoff)
  const success = tau * (1 - tau) ** (stations - 1)
  const idle = (1 - tau) ** stations
  const collision = 1 - idle - stations * success
  return (idle * timing.slotUs + collision * (timing.rtsUs + timing.difsUs)) / success
}

/**
 * Ling and Yeung's eq. 9 to 11, reduced: a client gets one payload through per round, and a round lasts
 * its own and its restrainers' holding times, plus the time wasted.
 */
export class Contention {
  private wastedUs = new Float64Array(256)

  constructor(readonly timing: Timing) {}

  /** `stations` and `busyUs` sum the client and its restrainers. A client counts in full for itself. */
  throughputMbps(stations: number, busyUs: number, ownUs: number): number {
    if (stations < 1) return PAYLOAD_BITS / (busyUs + (1 - stations) * ownUs + this.wasted(1))
    const whole = Math.floor(stations)
    let wastedUs = this.wasted(whole)
    if (stations > whole) {
      const part = stations - whole
      wastedUs = (1 - part) * wastedUs + part * this.wasted(whole + 1)
    }
    return PAYLOAD_BITS / (busyUs + wastedUs)
  }

  private wasted(stations: number): number {
    if (stations >= this.wastedUs.length) {
      const grown = new Float64Array(2 * stations)
      grown.set(this.wastedUs)
      this.wastedUs = grown
    }
    return (this.wastedUs[stations] ||= wastedTimeUs(this.timing, stations))
  }
}
