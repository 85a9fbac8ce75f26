/** Seeded offices and plans that stress what the shared benchmarks do not: powers, overlap and widths. */
import { parseProject } from '#core/project/parse'

/** Park and Miller's generator. It is kept here so that the stored simulations stay those of these offices. */
function dice(seed: number) {
  let state = (seed * 2654435761) % 2147483647
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647
  return {
    between: (low: number, high: number) => Math.round(100 * (low + (high - low) * next())) / 100,
    pick: <T>(items: readonly T[]) => items[Math.floor(next() * items.length)],
  }
}
type Dice = ReturnType<typeof dice>
type Point = [number, number]

const on = (band: string, widthMhz: number, ...numbers: number[]) =>
  numbers.map((channel) => ({ band, channel, widthMhz }))

const APART_24 = on('2.4', 20, 1, 6, 11)
const ALL_24 = on('2.4', 20, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13)
const NARROW_5 = on('5', 20, 36, 40, 44, 48)
const BONDED_5 = on('5', 40, 38, 46)

/** `regular` channels share no frequency; `mixed` ones overlap in part or differ in width. */
const NETWORKS = [
  { standard: 'n', regular: APART_24, mixed: ALL_24 },
  { standard: 'ax', regular: NARROW_5, mixed: [...NARROW_5, ...BONDED_5] },
  { standard: 'n', regular: on('2.4', 20, 1, 5, 9, 13), mixed: ALL_24 },
  { standard: 'ax', regular: BONDED_5, mixed: [...BONDED_5, ...on('5', 80, 42)] },
  { standard: 'n', regular: BONDED_5, mixed: [...NARROW_5, ...BONDED_5] },
  { standard: 'ax', regular: APART_24, mixed: ALL_24 },
]

const MATERIALS = [
  { id: 'drywall', name: 'Drywall', lossDb: { '2.4': 3, '5': 4, '6': 5 } },
  { id: 'brick', name: 'Brick', lossDb: { '2.4': 8, '5': 12, '6': 14 } },
  { id: 'concrete', name: 'Concrete', lossDb: { '2.4': 15, '5': 20, '6': 23 } },
]

/** Splits a rectangle across its longer side until the parts are the size of rooms. */
function partition(random: Dice, [x0, y0]: Point, [x1, y1]: Point): { from: Point; to: Point }[] {
  if ((x1 - x0) * (y1 - y0) < random.between(40, 140)) return []
  const part = random.between(0.35, 0.65)
  const [x, y] = [x0 + part * (x1 - x0), y0 + part * (y1 - y0)]
  const from: Point = x1 - x0 > y1 - y0 ? [x, y0] : [x0, y]
  const to: Point = x1 - x0 > y1 - y0 ? [x, y1] : [x1, y]
  return [{ from, to }, ...partition(random, [x0, y0], to), ...partition(random, from, [x1, y1])]
}

const gapM = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1])
const least = <T>(items: readonly T[], cost: (item: T) => number) =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best))

/** Adds, one at a time, the spot that most shortens the clients' way to an AP. */
function nearClients(spots: Point[], clients: Point[], count: number): Point[] {
  const chosen: Point[] = []
  const wayM = (aps: Point[]) =>
    clients.reduce((sum, client) => sum + Math.min(...aps.map((ap) => gapM(ap, client))), 0)
  while (chosen.length < count) chosen.push(least(spots, (spot) => wayM([...chosen, spot])))
  return chosen
}

/** Gives each AP in turn the channel whose earlier users are furthest away. */
function spreadOut<Channel>(places: Point[], channels: Channel[]): Channel[] {
  const given: Channel[] = []
  for (const at of places) {
    const crowding = (channel: Channel) =>
      given.reduce((sum, other, i) => sum + (other === channel ? gapM(at, places[i]) ** -3 : 0), 0)
    given.push(least(channels, crowding))
  }
  return given
}

/** From this office on, energy is detected as the standard has it, and some plans name their primary channels. */
export const FIRST_STANDARD_CCA = 43

/** Five plans for one office, by name. */
export function officePlans(office: number) {
  const random = dice(office)
  const { standard, regular, mixed } = NETWORKS[office % NETWORKS.length]
  const size: Point = [random.between(35, 75), random.between(16, 40)]
  const place = (): Point => [random.between(1, size[0] - 1), random.between(1, size[1] - 1)]
  const builds = ['drywall', 'drywall', 'drywall', random.pick(['drywall', 'brick']), 'brick', 'concrete']
  const walls = partition(random, [0, 0], size).map((wall) => ({ ...wall, material: random.pick(builds) }))
  const clients = Array.from({ length: random.pick([20, 24, 30]) }, place)
  const spots = Array.from({ length: 40 }, place)
  const exponent = random.between(2, 2.6)
  const isStandard = office >= FIRST_STANDARD_CCA
  const cca = isStandard ? { energyDetectDbm: -62 } : {}

  const plan = (places: Point[], channels: typeof regular, powersDbm = [17]) => {
    const numbered = (prefix: string, items: object[]) =>
      items.map((item, i) => ({ id: `${prefix}${i + 1}`, ...item }))
    const radios = channels.map((channel) => [{ ...channel, txPowerDbm: random.pick(powersDbm) }])
    const floor = {
      id: 'f1',
      name: 'Ground',
      elevationM: 0,
      slabLossDb: MATERIALS[2].lossDb,
      walls: numbered('w', walls),
      terminals: numbered(
        't',
        clients.map((at) => ({ at })),
      ),
      accessPoints: numbered(
        'ap',
        places.map((at, i) => ({ at, radios: radios[i] })),
      ),
    }
    const heights = { apHeightM: 2.7, terminalHeightM: 1 }
    const powers = { apPowerDbm: 17, terminalPowerDbm: 15 }
    return parseProject({
      format: 'plenum',
      version: 1,
      name: `Office ${office}`,
      materials: MATERIALS,
      propagation: { model: 'log-distance', exponent },
      network: {
        standard,
        bands: [regular[0].band],
        streams: 1,
        channels: mixed,
        ...heights,
        ...powers,
        ...cca,
      },
      requirements: { minRssiDbm: -67, coverage: 0 },
      floors: [floor],
    })
  }

  const near = nearClients(spots, clients, random.pick([6, 7, 8, 9]))
  const scattered = spots.slice(0, random.pick([5, 6, 7, 8]))
  const anyOf = (channels: typeof regular, places: Point[]) => places.map(() => random.pick(channels))
  const withAnyPrimary = (channels: typeof regular) =>
    channels.map((one) => {
      const lowest = one.channel - (one.widthMhz - 20) / 10
      const parts = Array.from({ length: one.widthMhz / 20 }, (_, i) => lowest + 4 * i)
      return isStandard ? { ...one, primary: random.pick(parts) } : one
    })
  const powersDbm = [8, 11, 14, 17]
  return Object.entries({
    regular: plan(near, spreadOut(near, regular)),
    powers: plan(near, spreadOut(near, regular), powersDbm),
    mixed: plan(near, withAnyPrimary(anyOf(mixed, near)), powersDbm),
    hidden: plan(near, anyOf([regular[0]], near), [8, 11]),
    scattered: plan(scattered, withAnyPrimary(anyOf(regular, scattered))),
  }).map(([name, project]) => ({ name: `${office}-${name}`, project }))
}
