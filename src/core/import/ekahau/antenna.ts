/** Reduces a measured antenna pattern to the gain and beamwidths of Plenum's model. */
import { type Antenna, RANGES } from '../../project/schema/index'
import { toHundredths } from '../../util/rounding'
import { sum } from '../../util/statistics'
import { clamped } from '../other-planners/design'
import type { Tables } from './tables'

type AntennaType = Tables['antennaTypes'][number]
type Plane = NonNullable<AntennaType['eplane']>

const steps = (first: number, last: number, step: number): number[] =>
  Array.from({ length: (last - first) / step + 1 }, (_, i) => first + i * step)

const ALL_ROUND = steps(0, 359, 1)
const BELOW_HORIZON = steps(0, 90, 5)

/** Undefined without a pattern. */
export function readAntenna({ directional, maxGain, hplane, eplane }: AntennaType): Antenna | undefined {
  if (!eplane?.gains.length) return undefined
  const antenna = directional && hplane?.gains.length ? beamOf(hplane, eplane, maxGain) : coneOf(eplane)

  return {
    ...antenna,
    gainDbi: clamped(toHundredths(antenna.gainDbi), RANGES.gainDbi),
    frontToBackDb: Math.min(60, Math.round(antenna.frontToBackDb)),
  }
}

/** The gain at the nearest measured angle. */
function gainAt({ gains }: Plane, degrees: number): number {
  const offDeg = ({ angle }: Plane['gains'][number]): number =>
    Math.abs(((((angle - degrees) % 360) + 540) % 360) - 180)
  return gains.reduce((nearest, sample) => (offDeg(sample) < offDeg(nearest) ? sample : nearest)).gain
}

function beamOf(hplane: Plane, eplane: Plane, maxGain: number | undefined): Antenna {
  const [across, upright] = [hplane, eplane].map((plane) =>
    ALL_ROUND.map((degrees) => gainAt(plane, degrees)),
  )
  const halfPowerDeg = (gains: number[]): number => {
    const peak = Math.max(...gains)
    return gains.filter((gain) => gain >= peak - 3).length
  }
  const peak = Math.max(...across)
  const back = across.toSorted((a, b) => a - b).slice(0, 180)
  return {
    gainDbi: maxGain ?? peak,
    horizontalBeamDeg: Math.min(359, halfPowerDeg(across)),
    verticalBeamDeg: halfPowerDeg(upright),
    frontToBackDb: peak - sum(back) / back.length,
    tiltDeg: 0,
  }
}

/** The least-squares fit below the horizon, where clients are. Directions count by their solid angle. */
function coneOf(eplane: Plane): Antenna {
  const horizonDeg = eplane.alignmentAngle ?? 90
  // Makers differ on which way the angles run. An access point sends more down than up.
  const [gains] = [1, -1]
    .map((sense) =>
      BELOW_HORIZON.map(
        (below) =>
          (gainAt(eplane, horizonDeg + sense * below) + gainAt(eplane, horizonDeg + 180 - sense * below)) / 2,
      ),
    )
    .sort((a, b) => sum(b) - sum(a))
  const weights = BELOW_HORIZON.map((below) => Math.cos((below * Math.PI) / 180))
  const meanOf = (values: number[]): number =>
    sum(values.map((value, i) => value * weights[i])) / sum(weights)
  const frontToBackDb = Math.round(Math.max(...gains) - Math.min(...gains))

  const fits = BELOW_HORIZON.flatMap((tiltDeg) =>
    steps(10, 180, 5).map((verticalBeamDeg) => {
      const peaks = BELOW_HORIZON.map(
        (below, i) => gains[i] + Math.min(frontToBackDb, 12 * ((below - tiltDeg) / verticalBeamDeg) ** 2),
      )
      const gainDbi = meanOf(peaks)
      return { tiltDeg, verticalBeamDeg, gainDbi, error: meanOf(peaks.map((peak) => (peak - gainDbi) ** 2)) }
    }),
  )
  const { gainDbi, verticalBeamDeg, tiltDeg } = fits.reduce((best, fit) =>
    fit.error < best.error ? fit : best,
  )
  return { gainDbi, horizontalBeamDeg: 360, verticalBeamDeg, frontToBackDb, tiltDeg }
}
