/** The four objectives, straight from positions, for 802.11b at 20 dBm under two-ray loss. */
import { distance } from '#core/geometry/point'
import { distanceLoss } from '#core/prediction/propagation/distance'
import { spectralOverlap } from '#core/wifi/spectrum'
import { channel } from '../../../../support/projects'

/** Where 40 · log10(d / 1.5) takes 20 dBm down to −94 dBm. */
export const RANGE_M = 1.5 * 10 ** (114 / 40)
const COEFFICIENTS = [1, 0.933, 0.767, 0.567, 0.233]

const lossDb = distanceLoss({ model: 'two-ray' }, '2.4')
const sum = (values) => values.reduce((a, b) => a + b, 0)
const overlap = (a, b) => spectralOverlap(channel(a), channel(b), true)

export function slowObjectives({ apsAt, usersAt }) {
  const users = usersAt.map((at) => {
    const rxPowersMw = apsAt.map((ap) => 10 ** ((20 - lossDb(distance(ap, at))) / 10))
    return { rxPowersMw, ap: rxPowersMw.indexOf(Math.max(...rxPowersMw)) }
  })
  const weight = (k, j) =>
    sum(users.filter(({ ap }) => ap === j).map(({ rxPowersMw }) => rxPowersMw[k] / rxPowersMw[j]))
  const edges = apsAt.flatMap((at, j) =>
    apsAt.slice(0, j).map((other, k) => {
      return { j, k, weight: weight(k, j) + weight(j, k), apartM: Math.max(1, distance(at, other)) }
    }),
  )
  const overlaps = (on) => edges.map(({ j, k, weight }) => weight * overlap(on[j], on[k]))

  return {
    interference: (on) =>
      sum(
        edges.map(({ j, k, weight, apartM }) => {
          const rangeM = RANGE_M * (COEFFICIENTS[Math.abs(on[j] - on[k])] ?? 0)
          return rangeM === 0 ? 0 : weight * (1 - Math.min(apartM, rangeM) / rangeM)
        }),
      ),
    totalOverlap: (on) => sum(overlaps(on)),
    worstOverlap: (on) => Math.max(...overlaps(on)),
    /** Each user's interferers, the most first. */
    conflicts: (on) =>
      users
        .map(({ rxPowersMw, ap }) =>
          rxPowersMw.filter((mw, k) => k !== ap && mw * overlap(on[k], on[ap]) >= 10 ** (-82 / 10)),
        )
        .map(({ length }) => length)
        .sort((a, b) => b - a),
  }
}
