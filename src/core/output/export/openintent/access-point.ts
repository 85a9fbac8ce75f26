import { BAND_NAMES } from '../../../files/openintent-schema'
import { bearing } from '../../../geometry/angle'
import type { NumberedAp } from '../../../project/naming/names'
import { BANDS, type FloorImage, type Project, type Radio } from '../../../project/schema/index'
import { isOmnidirectional } from '../../../wifi/antenna'
import { WIDTHS_MHZ } from '../../../wifi/channels'
import { normaliseMac } from '../../../wifi/mac-address'
import { apTypeOf, mountOf } from '../../../wifi/mount'
import { primaryChannel } from '../../../wifi/primary'
import { coordinatesOf, trimmed } from './coordinates'

export function writeAccessPoint(
  project: Project,
  { name, floor, ap }: NumberedAp,
  image: FloorImage,
): object {
  const type = apTypeOf(project, ap.type)
  const { antenna, azimuthDeg, tiltDeg } = mountOf(project, floor, ap)
  const isAimed = antenna !== null && !isOmnidirectional(antenna)
  const radios = ap.radios.map((radio, id) => ({
    id,
    ...radioOf(radio, project.network.streams, antenna?.gainDbi ?? 0),
  }))
  return {
    model: type?.name,
    mac_address: ap.macs?.flatMap((mac) => normaliseMac(mac) ?? []).at(0),
    coordinates: coordinatesOf(image, ap.at, ap.heightM ?? project.network.apHeightM),
    orientation: isAimed
      ? { rotation: bearing(azimuthDeg - image.rotationDeg), tilt: -tiltDeg }
      : { rotation: 0, tilt: 0 },
    // Without any radio, other tools would make some up.
    dot11_radios: radios.length > 0 ? radios : [{ id: 0, radio_function: 'DISABLED' }],
    antennas: type && [
      {
        vendor: '',
        model: type.name,
        antenna_type: isAimed ? 'DIRECTIONAL' : 'OMNIDIRECTIONAL',
        bands: BANDS.filter((band) => ap.radios.some((radio) => radio.band === band)).map((band) => ({
          band: BAND_NAMES[band],
          gain: type.antenna.gainDbi,
        })),
      },
    ],
    plenum_type: type ? { ...type, id: undefined } : null,
    plenum_details: { name, notes: ap.notes, macs: ap.macs, azimuthDeg: ap.azimuthDeg, tiltDeg: ap.tiltDeg },
  }
}

/** The power is that of one chain, in whole dBm. */
function radioOf(radio: Radio, chains: number, gainDbi: number): object {
  const isKnownWidth = WIDTHS_MHZ.some((width) => width === radio.widthMhz)
  return {
    radio_function: 'CLIENT_ACCESS',
    band: BAND_NAMES[radio.band],
    channel: isKnownWidth ? primaryChannel(radio) : radio.channel,
    channel_width: isKnownWidth ? `${radio.widthMhz}_MHz` : undefined,
    channel_assignment: 'MANUAL',
    transmit_power: Math.round(radio.txPowerDbm - 10 * Math.log10(chains)),
    transmit_eirp: trimmed(radio.txPowerDbm + gainDbi),
    mimo_chains: chains,
    plenum_centre_channel: radio.channel,
    plenum_total_power: radio.txPowerDbm,
  }
}
