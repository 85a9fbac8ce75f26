/** Why an overlap-free method has no plan, in words that keep a proof apart from a search that failed. */
import { countOf, listOf } from '../../../../util/text'
import { describeChannelNumbers } from '../../../../wifi/channels'
import type { Failure, Goal } from './goal'
import type { Scene } from './scene'

const NOT_FOUND = 'No solution was found, though the site is too large to prove that there is none'

export function explainCount(scene: Scene, goal: Goal, added: number, { fault, isProven }: Failure): string {
  const aps = countOf(scene.site.fixedAps.length + added, 'access point')
  const lead = isProven ? 'There is no solution' : NOT_FOUND
  if (fault === 'unserved') {
    const failed = isProven ? `${aps} cannot serve` : `the search could not make ${aps} serve`
    return `${lead}: ${failed} every client${isProven ? '' : ` without ${overlapOn(scene)}`}, as this method must. Use more access points.`
  }
  const placements = `${isProven ? 'every' : 'the best'} placement of ${aps}`
  const serving = goal.servesEveryone && isProven ? ' that serves every client' : ''
  return `${lead}: ${placements}${serving} has ${overlapOn(scene)}, which this method forbids. Use fewer access points or more channels.`
}

/** `failures` holds, by the number of new access points, every attempt that was made. */
export function explainEveryCount(scene: Scene, goal: Goal, failures: ReadonlyMap<number, Failure>): string {
  const { free, fixedAps } = scene.site
  const numbers = free.length + (fixedAps.length > 0 ? 1 : 0)
  const isProven = [...failures.values()].filter((failure) => failure.isProven).length === numbers
  const serving = goal.servesEveryone ? 'serves every client' : 'can be placed'
  const tried = isProven ? '' : ' that was tried'
  return `${isProven ? 'There is no solution' : NOT_FOUND}: no number of access points${tried} ${serving} without ${overlapOn(scene)}. Allow more channels.`
}

function overlapOn({ spectra }: Scene): string {
  const bands = spectra.map(({ channels }) => {
    const numbers = describeChannelNumbers(channels.map(({ channel }) => channel))
    return `${channels.length > 1 ? 'channels' : 'channel'} ${numbers} at ${channels[0].band} GHz`
  })
  const others = spectra.some(({ fixed }) => fixed.length > 0)
    ? '; locked and neighbouring radios count too'
    : ''
  return `overlapping cells on one channel (with ${listOf(bands)}${others})`
}
