import { Axis } from '../walls-from-lines/axis'
import { lengthOf } from '../walls-from-lines/wall-segment'
import { indexOf, type Strip } from './strip'

/** Stair treads are up to 0.35 m apart, and shelves and tiles up to about this. */
const MAX_PITCH_M = 0.7
/** A window or a cavity wall has up to four lines too, but within a wall's thickness. */
const MIN_LINES = 4
const MIN_SPREAD_M = 0.72

/** Leaves out lines that repeat side by side at an even pitch: hatching, stairs, tiles and shelves. */
export function withoutHatching<T extends Strip>(lines: readonly T[]): T[] {
  const nearby = indexOf(lines)
  const offsetsBeside = (line: T): number[] => {
    const axis = new Axis(line)
    return nearby(line, (MIN_LINES - 1) * MAX_PITCH_M).flatMap((index) => {
      const other = lines[index]
      if (other === line || axis.sine(other) > 0.08) return []
      const [start, end] = axis.overlap(other)
      const isMatch = end - start > 0.6 * axis.length && lengthOf(other) < 3 * axis.length
      return isMatch ? axis.acrossAt(other, (start + end) / 2) : []
    })
  }
  return lines.filter((line) => {
    const offsets = offsetsBeside(line)
    return !offsets.some((pitch) => {
      if (Math.abs(pitch) > MAX_PITCH_M || Math.abs(pitch) < line.widthM) return false
      const count = 1 + repeats(offsets, pitch) + repeats(offsets, -pitch)
      return count >= MIN_LINES && (count - 1) * Math.abs(pitch) >= MIN_SPREAD_M
    })
  })
}

function repeats(offsets: readonly number[], pitch: number): number {
  for (let count = 0, reached = 0; ; count++) {
    const expected = reached + pitch
    const next = offsets.find((offset) => Math.abs(offset - expected) <= 0.15 * Math.abs(pitch))
    if (next === undefined) return count
    reached = next
  }
}
