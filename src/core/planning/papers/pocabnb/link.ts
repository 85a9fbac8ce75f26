/** What POCABnB assumes of one link and of two channels. */
import type { Channel } from '../../../project/schema/index'
import { centreMhz } from '../../../wifi/channels'

/** ρ for two 20 MHz channels, by their distance in steps of 5 MHz (table 3, whose first value is misprinted). */
const OVERLAP_BY_STEPS = [1, 0.7272, 0.2714, 0.0375, 0.0054, 0.0008, 0.0002]
const STEP_MHZ = 5
const PART_MHZ = 20

/** The paper's fit to measured 802.11n throughput (eq. 8). */
export function linkSpeedMbps(rssiDbm: number, widthMhz: number): number {
  return (3.5 * widthMhz) / (1 + Math.exp(-(5 / widthMhz) * (rssiDbm + 70)))
}

/**
 * ρ: how much of `sender`'s time is lost to `victim` (eq. 1). The paper's cases for 20 and 40 MHz all follow
 * one rule, which serves for any band and width: of the sender's 20 MHz parts, those within the victim's
 * channel count in full, and the next one by its distance.
 */
export function overlapDegree(sender: Channel, victim: Channel): number {
  if (sender.band !== victim.band) return 0
  const apartMhz = Math.abs(centreMhz(sender) - centreMhz(victim))
  const isNested = apartMhz <= Math.abs(sender.widthMhz - victim.widthMhz) / 2
  if (isNested) return Math.min(1, victim.widthMhz / sender.widthMhz)

  // How far the centre of the sender's nearest part lies past that of the victim's.
  const depthMhz = (sender.widthMhz + victim.widthMhz) / 2 - PART_MHZ - apartMhz
  const partsWithin = Math.max(0, Math.floor(depthMhz / PART_MHZ) + 1)
  const stepsToNext = Math.round((partsWithin * PART_MHZ - depthMhz) / STEP_MHZ)
  return (partsWithin + (OVERLAP_BY_STEPS.at(stepsToNext) ?? 0)) / (sender.widthMhz / PART_MHZ)
}
