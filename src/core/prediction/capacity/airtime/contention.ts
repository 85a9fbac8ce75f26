/** Shares the air among cells, given how long their turns and their backoffs are. */
import { areRivals, type Cell, type Source } from './cell'
import { Window } from './csma'
import { DETECTION_MW } from './hearing'

/**
 * Fitted. Ideal CSMA has no slots, so it lacks the moments when rivals start together and leave together, and
 * starves a radio between two others more than real ones do. Intensities are scaled to stay below this.
 */
const MAX_INTENSITY = 30

/** Fitted: the pace of a countdown that must use the gaps between the frames of a radio that never waits. */
const BLOCKED_PACE = 0.05

/** How many hidden radios' powers are summed in carrier sense. */
const SUMMED = 6

export const windowOf = ({ index, graph }: Cell): Window => new Window(index, graph)

/** Sets each window's own cell's share, and its sources' chances. The order of the windows does not matter. */
export function contend(cells: readonly Cell[], windows: readonly Window[]): void {
  for (const window of windows) cells[window.radios[0]].share = shareIn(window, cells)
  for (const window of windows) meetChances(window, cells)
}

/** Time on the air over time counting down. */
function intensityOf({ holdUs, backoffSlots, phy }: Cell): number {
  return holdUs / (backoffSlots * phy.mac.slotUs)
}

const shareAlone = (intensity: number): number => intensity / (1 + intensity)

function shareIn(window: Window, cells: readonly Cell[]): number {
  const own = cells[window.radios[0]]
  const intensity = intensityOf(own)
  const scale = 1 / (1 + intensity / MAX_INTENSITY)
  const share = window.solve((radio) => {
    const cell = cells[radio]
    return scale * intensityOf(cell) * cell.pace * (cell === own ? 1 : cell.presence)
  })
  // The scaling must not change what a radio gets when it is alone.
  return (share * shareAlone(intensity)) / shareAlone(scale * intensity)
}

function meetChances({ radios, chances }: Window, cells: readonly Cell[]): void {
  const own = cells[radios[0]]
  for (const source of own.rivals) {
    const { cell } = source
    const at = radios.indexOf(cell.index)
    source.chance = (cell.presence * (at < 0 ? 1 : chances[at])) / (cell.backoffSlots + 1)
  }
  for (const source of own.hidden) {
    const { cell } = source
    const at = radios.indexOf(cell.index)
    source.chance = cell.presence * (at < 0 ? cell.share : chances[at])
  }
  own.pace = paceAmong(own.hidden, 0, DETECTION_MW, [])
}

/**
 * The mean pace of a countdown, over the ways in which the hidden radios from `next` on may join those
 * `sending`. It slows each time that their powers add up to a busy channel, which now lacks `missingMw`.
 * One may do that alone, if it is heard but does not hear.
 */
function paceAmong(hidden: readonly Source[], next: number, missingMw: number, sending: Cell[]): number {
  if (missingMw <= 0) return BLOCKED_PACE * paceAmong(hidden, next, DETECTION_MW, sending)
  const left = Math.min(hidden.length, SUMMED) - next
  if (left === 0 || left * hidden[next].sensedMw < missingMw) return 1
  const { cell, sensedMw, chance } = hidden[next]
  const ifQuiet = paceAmong(hidden, next + 1, missingMw, sending)
  if (sending.some((other) => areRivals(cell, other))) return ifQuiet
  const ifSending = paceAmong(hidden, next + 1, missingMw - sensedMw, [...sending, cell])
  return chance * ifSending + (1 - chance) * ifQuiet
}
