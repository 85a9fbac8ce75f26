/** OpenIntent's access points, in Plenum's terms. */
import { BAND_NAMES, type IntentAp, type IntentRadio, radio } from '../../files/openintent-schema'
import { bearing } from '../../geometry/angle'
import { AP_CATALOGUE } from '../../project/library'
import { BANDS, RANGES } from '../../project/schema/index'
import { toHundredths } from '../../util/rounding'
import { isOmnidirectional } from '../../wifi/antenna'
import { normaliseMac } from '../../wifi/mac-address'
import { partsOf } from '../../wifi/primary'
import type { Notes } from '../notes'
import { clamped, type ImportedAp, type ImportedApType } from '../other-planners/design'
import { parseRecords } from '../other-planners/records'
import { channelOf, type ImportedRadio } from '../radios'
import type { Axes } from './axes'

const [CEILING, , PANEL] = AP_CATALOGUE

/** Undefined if it has no place. */
export function readAccessPoint(ap: IntentAp, axes: Axes, notes: Notes): ImportedAp | undefined {
  const place = axes.vertices(ap.coordinates ?? (ap.coordinate_xyz && [ap.coordinate_xyz])).at(0)
  if (!place) return undefined
  if (ap.ssids?.length) notes.leftOut.say('The SSIDs of access points.')

  const type = ap.plenum_type === undefined ? typeOf(ap, notes) : ap.plenum_type
  const { rotation = 0, tilt = 0 } =
    ap.antennas?.find((one) => one.orientation)?.orientation ?? ap.orientation ?? {}
  const aim = type &&
    !isOmnidirectional(type.antenna) && {
      azimuthDeg: bearing(rotation + axes.frame.rotationDeg),
      tiltDeg: clamped(toHundredths(-tilt), RANGES.tiltDeg),
    }
  const mac = normaliseMac(ap.mac_address ?? '')
  const labels = [
    ap.serial_number && `Serial number ${ap.serial_number}`,
    ap.asset_tag && `Asset tag ${ap.asset_tag}`,
  ]
  // Tools that know no height write 0.
  const hasHeight = place.heightM !== undefined && (place.heightM > 0 || ap.plenum_details !== undefined)
  const radios = parseRecords(ap.dot11_radios, radio, 'radio', notes)
  return {
    at: place.at,
    name: ap.name,
    heightM: hasHeight ? clamped(Math.round((place.heightM ?? 0) * 1000) / 1000, RANGES.heightM) : undefined,
    type,
    ...aim,
    macs: mac ? [mac] : undefined,
    notes: labels.filter(Boolean).join('. ') || undefined,
    ...ap.plenum_details,
    radios:
      radios.length > 0
        ? radios
            .filter((one) => servesClients(one, ap, notes))
            .map((one) => radioOf(one, type?.antenna.gainDbi ?? 0, notes))
        : undefined,
  }
}

function typeOf({ manufacturer, model, antennas = [] }: IntentAp, notes: Notes): ImportedApType | undefined {
  notes.assumed.say('The file has no antenna patterns, so each model got a generic one.')
  const antenna = antennas.at(0)
  if (!model && !antenna) return undefined
  const generic = antenna?.antenna_type?.toUpperCase() === 'DIRECTIONAL' ? PANEL : CEILING
  const gains = antenna?.bands?.filter(({ gain }) => gain !== undefined) ?? []
  const gainDbi =
    (gains.find(({ band }) => band === BAND_NAMES['5']) ?? gains.at(0))?.gain ?? generic.antenna.gainDbi
  const models = [...new Set([model, antenna?.model])].filter(Boolean).join(' + ')
  return {
    name: [manufacturer, models].join(' ').trim() || generic.name,
    mounting: generic.mounting,
    antenna: { ...generic.antenna, gainDbi },
  }
}

function servesClients(
  { radio_function: use = 'CLIENT_ACCESS' }: IntentRadio,
  ap: IntentAp,
  notes: Notes,
): boolean {
  const serves = use.toUpperCase() === 'CLIENT_ACCESS'
  if (!serves && !ap.plenum_details)
    notes.leftOut.count('radio', 'switched off, or used for monitoring or backhaul')
  return serves
}

function radioOf(given: IntentRadio, gainDbi: number, notes: Notes): ImportedRadio {
  const width = /^(\d+)(\+)?/.exec(given.channel_width ?? '')
  if (width?.[2]) notes.assumed.count('radio', 'on a split channel kept only its primary half')
  const radio = {
    band: BANDS.find((band) => BAND_NAMES[band] === given.band?.toUpperCase()),
    channel: given.channel || undefined,
    widthMhz: width ? Number(width[1]) : undefined,
    txPowerDbm: given.plenum_total_power ?? totalPowerDbm(given, gainDbi, notes),
  }
  // Another tool may have changed the channel, and left our centre as it was.
  const centred = { ...radio, centre: given.plenum_centre_channel }
  const tuned = channelOf(centred)
  return tuned && radio.channel && !partsOf(tuned).includes(radio.channel) ? radio : centred
}

/** OpenIntent gives the power of one chain, and Plenum that of all together. */
function totalPowerDbm(
  { transmit_power: chainDbm, transmit_eirp: eirpDbm, mimo_chains: chains = 1 }: IntentRadio,
  gainDbi: number,
  notes: Notes,
): number | undefined {
  if (chainDbm !== undefined && chains > 1)
    notes.assumed.say('Each radio’s power is the sum over its chains.')
  const dbm =
    chainDbm === undefined ? eirpDbm && eirpDbm - gainDbi : chainDbm + 10 * Math.log10(Math.max(1, chains))
  return dbm === undefined ? undefined : clamped(Math.round(dbm * 10) / 10, RANGES.powerDbm)
}
