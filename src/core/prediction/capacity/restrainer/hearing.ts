import type { Band } from '../../../project/schema/index'
import { InputError } from '../../../util/errors'
import { formatNumber } from '../../../util/text'
import { linkLossDb } from '../../site/links'
import type { Site } from '../../site/site'
import type { Transmitter } from '../association'
import { BitMatrix } from '../bit-matrix'

/** Who hears whom is a bit per pair of groups: 50 MB at this many. */
const MAX_GROUPS = 20_000

/** Who defers to whom on one band of a site. */
export class Hearing {
  readonly amongGroups: BitMatrix
  private readonly spotsOfGroups: BitMatrix
  /** Per transmit power and spot, a flag for each group that hears it. */
  private readonly audiences = new Map<number, (Uint8Array | undefined)[]>()

  constructor(
    private readonly site: Site,
    private readonly band: Band,
    private readonly hearingDbm: number,
  ) {
    const { size, positions } = site.demand
    if (size > MAX_GROUPS) {
      throw new InputError(
        `The restrainer model handles up to ${formatNumber(MAX_GROUPS)} demand points, and this project has ` +
          `${formatNumber(size)}. Use larger density cells.`,
      )
    }
    const { medium, toDemand } = site.links(band)
    const budgetDb = site.project.network.terminalPowerDbm - hearingDbm

    this.amongGroups = new BitMatrix(size, size)
    for (let i = 0; i < size; i++) {
      const lossTo = medium.from(positions[i])
      for (let j = i; j < size; j++) {
        if (lossTo(positions[j], budgetDb) > budgetDb) continue
        this.amongGroups.set(i, j)
        this.amongGroups.set(j, i)
      }
    }

    this.spotsOfGroups = new BitMatrix(site.spots.length, size)
    for (let spot = 0; spot < site.spots.length; spot++) {
      for (let link = toDemand.start[spot]; link < toDemand.start[spot + 1]; link++) {
        if (toDemand.lossDb[link] <= budgetDb) this.spotsOfGroups.set(spot, toDemand.target[link])
      }
    }
  }

  groupHearsGroup(listener: number, sender: number): boolean {
    return this.amongGroups.has(listener, sender)
  }

  apHearsGroup(listener: Transmitter, sender: number): boolean {
    return this.spotsOfGroups.has(listener.spot, sender)
  }

  apHearsAp(listener: Transmitter, sender: Transmitter): boolean {
    const lossDb = linkLossDb(this.site.links(this.band).toSpots, sender.spot, listener.spot)
    return sender.radio.txPowerDbm - lossDb >= this.hearingDbm
  }

  /** A flag for each group that hears the sender. */
  audienceOf({ spot, radio: { txPowerDbm } }: Transmitter): Uint8Array {
    let bySpot = this.audiences.get(txPowerDbm)
    if (!bySpot) this.audiences.set(txPowerDbm, (bySpot = []))
    return (bySpot[spot] ??= this.findAudience(spot, txPowerDbm))
  }

  private findAudience(spot: number, txPowerDbm: number): Uint8Array {
    const { start, target, lossDb } = this.site.links(this.band).toDemand
    const audience = new Uint8Array(this.site.demand.size)
    for (let link = start[spot]; link < start[spot + 1]; link++) {
      if (txPowerDbm - lossDb[link] >= this.hearingDbm) audience[target[link]] = 1
    }
    return audience
  }
}
