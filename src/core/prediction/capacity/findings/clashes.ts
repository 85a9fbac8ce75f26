import type { Radio } from '../../../project/schema/index'
import { formatDbm, listOf } from '../../../util/text'
import { clashDbm } from '../../../wifi/carrier-sense'
import { channelsOverlap } from '../../../wifi/channels'
import { isDsss } from '../../../wifi/standards'
import { linkLossDb } from '../../site/links'
import type { Site } from '../../site/site'
import type { Transmitter } from '../association'
import { type Evidence, type Finding, nameInRoom, placeOf, worstPerAp } from './finding'

const NAMES_SHOWN = 3

/** Where a requirement says how much overlap is bearable, only radios that hear each other this loudly are told. 2.4 GHz has no channels to spare. */
const BLATANT_DBM = { '2.4': -45, '5': -60, '6': -60 }

export function clashes({ site, association: { transmitters }, checks, aps }: Evidence): Finding[] {
  const isGoverned = ({ band }: Radio): boolean =>
    checks.some(({ criterion, bands }) => criterion === 'coChannel' && (bands?.includes(band) ?? true))
  const dsss = isDsss(site.project.network)
  const isOverlap = (a: Radio, b: Radio): boolean => a.band === b.band && channelsOverlap(a, b, dsss)
  const found = transmitters.flatMap((own, index) => {
    if (own.isNeighbour) return []
    // Each pair is told once, by its first radio. Neighbours' radios come last.
    const contenders = transmitters.slice(index + 1).filter(({ radio }) => isOverlap(own.radio, radio))
    return contenders
      .map((contender) => ({
        spot: own.spot,
        radio: own.radio,
        contender: contender.spot,
        severity: louderDbm(site, own, contender),
      }))
      .filter(({ severity }) => severity > (isGoverned(own.radio) ? BLATANT_DBM[own.radio.band] : -Infinity))
  })
  return worstPerAp(found, aps).map(({ ap, spot, radio, severity, all }) => {
    const contenders = [...new Set(all.map(({ contender }) => contender))]
    const names = contenders
      .filter((contender) => contender !== spot)
      .map((contender) => aps.get(contender)?.name ?? neighbourName(site, contender))
    const shown =
      names.length > NAMES_SHOWN + 1
        ? [...names.slice(0, NAMES_SHOWN), `${names.length - NAMES_SHOWN} others`]
        : names
    const channel = `channel ${radio.channel} (${radio.band} GHz)`
    const here = [spot, ...contenders]
      .flatMap((each) => aps.get(each) ?? [])
      .filter(({ floor }) => floor === ap.floor)
    return {
      severity: 'warning',
      kind: 'clash',
      title: `Channel clash at ${nameInRoom(ap)}`,
      detail:
        severity === Infinity
          ? `Two of its own radios overlap on ${channel}; give one another channel.`
          : `It shares airtime with ${listOf(shown)}, at worst ${formatDbm(Math.round(severity))} on ${channel}; change a channel or lower the power.`,
      ...placeOf(ap),
      apIds: [...new Set(here.map((each) => each.ap.id))],
    }
  })
}

/** The level of whichever radio is louder at the other, if it is sensed there. One that holds back is enough. */
function louderDbm(site: Site, a: Transmitter, b: Transmitter): number {
  if (a.spot === b.spot) return Infinity
  const lossDb = linkLossDb(site.links(a.radio.band).toSpots, a.spot, b.spot)
  const sensedDbm = (sender: Radio, listener: Radio): number => {
    const levelDbm = sender.txPowerDbm - lossDb
    return levelDbm >= clashDbm(site.project.network, sender, listener) ? levelDbm : -Infinity
  }
  return Math.max(sensedDbm(a.radio, b.radio), sensedDbm(b.radio, a.radio))
}

function neighbourName({ spots }: Site, spot: number): string {
  const { item } = spots[spot]
  return 'name' in item && item.name ? `the neighbour “${item.name}”` : 'a neighbour'
}
