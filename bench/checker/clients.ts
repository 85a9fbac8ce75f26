/** What the clients of a plan have on one band, as drawn. They are alike, and each joins the strongest radio. */
import { cellsOf, pathOf, radiosOf } from './paths'

const HEARD_DBM = -82
/** IEEE 802.11ax: each MCS's sensitivity at 20 MHz, and its data bits per subcarrier. */
const SENSITIVITY_DBM = [-82, -79, -77, -74, -70, -66, -65, -64, -59, -57, -54, -52]
const BITS = [0.5, 1, 1.5, 2, 3, 4, 4.5, 5, 6, 20 / 3, 7.5, 25 / 3]
const SUBCARRIERS = { 20: 234, 40: 468, 80: 980, 160: 1960 }
const SYMBOL_US = 13.6
/** The share of its rate that a busy link of aggregated frames carries as payload, put on the low side. */
const EFFICIENCY = 0.75

const total = (values) => values.reduce((sum, value) => sum + value, 0)

/** Channel numbers are 5 MHz apart on every band. */
const overlaps = (a, b) => 5 * Math.abs(a.channel - b.channel) < (a.widthMhz + b.widthMhz) / 2

function levelDbm(project, radio, at) {
  const path = pathOf(project, radio, at, HEARD_DBM - 10)
  return path ? path.openDbm - path.lossDb : -Infinity
}

function rateMbps({ streams }, { widthMhz }, dbm) {
  const mcs = SENSITIVITY_DBM.findLastIndex((least) => dbm >= least + 3 * Math.log2(widthMhz / 20))
  return mcs < 0 ? 0 : (streams * SUBCARRIERS[widthMhz] * BITS[mcs]) / SYMBOL_US
}

/** `mbps` is a rough estimate: a radio has an equal share of the air with each one that it hears on its channel. */
export function clientsOn(project, band) {
  const radios = radiosOf(project).filter((radio) => radio.band === band)
  const clients = cellsOf(project).map(({ at, count }) => {
    const heard = radios
      .map((radio) => ({ radio, dbm: levelDbm(project, radio, at) }))
      .sort((a, b) => b.dbm - a.dbm)
    const [{ radio, dbm }, ...others] = heard
    return {
      count,
      radio,
      levelsDbm: heard.map((one) => one.dbm),
      snrDb: dbm - (-174 + 7 + 10 * Math.log10(radio.widthMhz * 1e6)),
      rateMbps: rateMbps(project.network, radio, dbm),
      othersAbove: (fromDbm) =>
        others.filter((other) => other.dbm >= fromDbm && overlaps(other.radio, radio)).length,
    }
  })
  const loads = new Map(
    radios.map((radio) => {
      const own = clients.filter((client) => client.radio === radio && client.rateMbps > 0)
      const sharers = radios.filter(
        (other) =>
          other !== radio && overlaps(other, radio) && levelDbm(project, other, radio.position) >= HEARD_DBM,
      )
      const mbps =
        EFFICIENCY / (1 + sharers.length) / total(own.map((client) => client.count / client.rateMbps))
      return [radio, { onItsRadio: total(own.map(({ count }) => count)), mbps }]
    }),
  )
  return clients.map((client) => ({
    ...client,
    ...(client.rateMbps > 0 ? loads.get(client.radio) : { onItsRadio: 0, mbps: 0 }),
  }))
}

export function shareOf(clients, passes) {
  return total(clients.filter(passes).map(({ count }) => count)) / total(clients.map(({ count }) => count))
}
