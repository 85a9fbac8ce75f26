/** Zhao et al.'s constraints 3 to 6, and the best plan by trying everything. Shares no code with the solvers. */

const TOLERANCE_M = 1e-6

const overlaps = (a, b) => Math.abs(a - b) < 5

function clash(a, b, { interferenceM }) {
  const apartM = Math.abs(a.atM - b.atM) + TOLERANCE_M
  return a.channels.some((i) =>
    b.channels.some((j) => overlaps(i, j) && apartM < interferenceM[Math.abs(i - j)]),
  )
}

/** A few words for each constraint that a plan breaks. */
export function violations({ lengthM, aps: most, settings }, { transmissions, aps }) {
  const reachM = settings.rangeM + TOLERANCE_M
  const holds = {
    'number of access points': aps.length >= 1 && aps.length <= most,
    transmissions: transmissions === aps.flatMap(({ channels }) => channels).length,
    'on the line, in order': aps.every(({ atM }, i) => atM >= (aps[i - 1]?.atM ?? 0) && atM <= lengthM),
    'allowed channels': aps.every(({ channels }) => channels.every((c) => settings.channels.includes(c))),
    'orthogonal radios': aps.every(({ channels }) =>
      channels.every((a, i) => channels.slice(0, i).every((b) => !overlaps(a, b))),
    ),
    'number of radios': aps.every(({ channels }) => channels.length <= settings.radios),
    interference: aps.every((a, i) => aps.slice(0, i).every((b) => !clash(a, b, settings))),
    'ends covered': aps[0].atM <= reachM && lengthM - aps.at(-1).atM <= reachM,
    'gaps covered': aps.slice(1).every(({ atM }, i) => atM - aps[i].atM <= 2 * reachM),
  }
  return Object.keys(holds).filter((name) => !holds[name])
}

/**
 * The most transmissions with each access point at one of `placesOf(index)`, and the fewest access points
 * that give them. Null if there is no plan.
 */
export function bruteForce({ lengthM, aps: most, settings, allowSilent }, placesOf) {
  const { rangeM, radios } = settings
  const sets = Array.from({ length: 2 ** settings.channels.length }, (_, bits) =>
    settings.channels.filter((_, i) => (bits >> i) & 1),
  )
    .filter((set) => set.length <= radios && (allowSilent || set.length > 0))
    .filter((set) => set.every((a) => set.every((b) => a === b || !overlaps(a, b))))
  let best = null
  const extend = (aps, transmissions) => {
    const lastM = aps.at(-1)?.atM ?? -rangeM
    if (lengthM - lastM <= rangeM + TOLERANCE_M) {
      const gain = best ? transmissions - best.transmissions || best.aps - aps.length : 1
      if (gain > 0) best = { transmissions, aps: aps.length }
    }
    if (aps.length === most) return
    for (const atM of placesOf(aps.length)) {
      if (atM < lastM || atM - lastM > 2 * rangeM + TOLERANCE_M) continue
      for (const channels of sets) {
        const ap = { atM, channels }
        if (!aps.some((other) => clash(ap, other, settings)))
          extend([...aps, ap], transmissions + channels.length)
      }
    }
  }
  extend([], 0)
  return best
}
