/** Ekahau's simulated and measured access points. */
import { bearing } from '../../geometry/angle'
import type { Antenna, Band } from '../../project/schema/index'
import { groupedBy } from '../../util/groups'
import { toHundredths } from '../../util/rounding'
import { isOmnidirectional } from '../../wifi/antenna'
import { normaliseMac } from '../../wifi/mac-address'
import type { Notes } from '../notes'
import { type ImportedAp } from '../other-planners/design'
import { channelAtMhz, channelOf, type ImportedRadio } from '../radios'
import { readAntenna } from './antenna'
import { byId, type Tables, type Tuned } from './tables'

type Simulated = Tables['simulatedRadios'][number]
type Equipment = Omit<ImportedAp, 'at'>

/** Gives an access point all but its place, with its azimuth on its own plan. Undefined if no Wi-Fi radio is on. */
export function equipmentReader(
  tables: Tables,
  notes: Notes,
): (ap: Tables['accessPoints'][number]) => Equipment | undefined {
  const simulated = groupedBy(tables.simulatedRadios, (radio) => radio.accessPointId)
  const measured = groupedBy(tables.measuredRadios, (radio) => radio.accessPointId)
  const [antennaTypes, measurements, texts] = [
    byId(tables.antennaTypes),
    byId(tables.accessPointMeasurements),
    byId(tables.notes),
  ]
  const antennas = new Map<string | undefined, Antenna | undefined>()
  const bandOf = (radio: Simulated): Band | undefined => antennaTypes.get(radio.antennaTypeId)?.frequencyBand

  function antennaFor({ antennaTypeId }: Simulated): Antenna | undefined {
    const type = antennaTypes.get(antennaTypeId)
    if (!antennas.has(antennaTypeId)) antennas.set(antennaTypeId, type && readAntenna(type))
    return antennas.get(antennaTypeId)
  }

  function isOn({ radioTechnology = 'IEEE802_11', enabled = true }: Simulated): boolean {
    if (radioTechnology !== 'IEEE802_11') notes.leftOut.count('radio', 'for Bluetooth or the like')
    else if (!enabled) notes.leftOut.count('switched-off radio')
    return radioTechnology === 'IEEE802_11' && enabled
  }

  function simulatedEquipment(listed: readonly Simulated[], model: string): Equipment {
    const own = listed.toSorted((a, b) => Number(bandOf(a)) - Number(bandOf(b)) || 0)
    const radios = own.map((radio) => ({
      ...tuningOf(radio, bandOf(radio)),
      txPowerDbm:
        radio.transmitPower === undefined ? undefined : Math.round(radio.transmitPower * 10) / 10 + 0,
    }))
    // An access point has one antenna here, and designs are made for 5 GHz.
    const main =
      own[
        Math.max(
          0,
          radios.findIndex(({ band }) => band === '5'),
        )
      ]
    const { antennaHeight, antennaMounting, antennaDirection = 0 } = main
    const heightM = antennaHeight === undefined ? undefined : toHundredths(antennaHeight)
    const antenna = antennaFor(main)
    if (!antenna) {
      notes.assumed.count('access point', 'without an antenna pattern got that of a ceiling model')
      return { radios, heightM }
    }
    notes.assumed.say('Each model has one antenna, fitted to its pattern on 5 GHz where it has that band.')
    const name = model || (antennaTypes.get(main.antennaTypeId)?.name ?? 'Unnamed model')
    const type = { name, mounting: antennaMounting === 'WALL' ? 'wall' : 'ceiling', antenna } as const
    if (isOmnidirectional(antenna)) return { radios, heightM, type }
    return { radios, heightM, type, azimuthDeg: bearing(antennaDirection), tiltDeg: tiltOf(main, notes) }
  }

  /** A radio was heard once for each of its networks. */
  function measuredEquipment(apId: string): Equipment | undefined {
    const heard = (measured.get(apId) ?? []).map((radio) =>
      radio.accessPointMeasurementIds.flatMap((id) => measurements.get(id) ?? []),
    )
    const radios = heard.flatMap((networks) => networks.slice(0, 1).map((network) => tuningOf(network)))
    const macs = [...new Set(heard.flat().flatMap(({ mac = '' }) => normaliseMac(mac) ?? []))]
    return radios.length > 0 ? { radios, macs: macs.length > 0 ? macs : undefined } : undefined
  }

  return ({ id, name, vendor, model, mine = true, noteIds = [] }) => {
    const on = (simulated.get(id) ?? []).filter(isOn)
    const equipment =
      on.length > 0 ? simulatedEquipment(on, [vendor, model].join(' ').trim()) : measuredEquipment(id)
    if (equipment && on.length === 0 && mine)
      notes.assumed.count('measured access point', 'got the usual height and a ceiling antenna')
    const written = noteIds
      .flatMap((noteId) => texts.get(noteId)?.text ?? [])
      .join('\n')
      .trim()
    return equipment && { ...equipment, name, notes: written || undefined, ...(!mine && { type: null }) }
  }
}

/** Ekahau tilts upwards. */
function tiltOf({ antennaTilt = 0, antennaMounting }: Simulated, notes: Notes): number {
  if (antennaTilt !== 0 || antennaMounting !== 'CEILING')
    return Math.min(90, Math.max(-90, toHundredths(-antennaTilt)))
  notes.assumed.count('directional antenna', 'flat on the ceiling got aimed straight down')
  return 90
}

/** A bonded channel is a list of its 20 MHz parts, with the primary first. */
function tuningOf(radio: Tuned, band?: Band): ImportedRadio {
  const parts = (radio.channelByCenterFrequencyDefinedNarrowChannels ?? radio.channel ?? []).map(
    (value) => channelAtMhz(value) ?? channelOf({ band, channel: value, widthMhz: 20 }),
  )
  const known = parts.filter((part) => part !== undefined)
  if (known.length === 0) return { band }
  const numbers = known.map(({ channel }) => channel)
  return {
    band: known[0].band,
    centre: (Math.min(...numbers) + Math.max(...numbers)) / 2,
    channel: numbers[0],
    widthMhz: 20 * known.length,
  }
}
