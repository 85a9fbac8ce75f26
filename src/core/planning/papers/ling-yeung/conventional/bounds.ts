/** Quick proofs that a number of access points has no overlap-free plan. */
import { Cells } from './cells'
import type { Scene } from './scene'
import type { Spectrum } from './spectrum'

/** Clients that no spot and no kept access point can serve. */
export function clientsOutOfReach({ site, atGroup }: Scene): number {
  return site.demand.count.reduce(
    (sum, count, group) => (atGroup[group].some(({ serves }) => serves) ? sum : sum + count),
    0,
  )
}

/** At least this many new access points are needed to serve everyone: one each for groups that share no server. */
export function fewestToServeAll(scene: Scene): number {
  const kept = new Cells(scene)
  const serversByGroup = scene.atGroup
    .map((signals) => signals.filter(({ serves }) => serves).map(({ spot }) => spot))
    .filter((servers) => !servers.some((spot) => kept.has(spot)))
    .sort((a, b) => a.length - b.length)
  const claimed = new Set<number>()
  let needed = 0
  for (const servers of serversByGroup) {
    if (servers.some((spot) => claimed.has(spot))) continue
    for (const spot of servers) claimed.add(spot)
    needed++
  }
  return needed
}

/** At most this many fit without overlap: of spots that all overlap each other, one for each channel. */
export function mostWithoutOverlap({ site, spectra }: Scene): number {
  const onBand = (spectrum: Spectrum): number =>
    cliqueSizes(site.free, spectrum).reduce((sum, size) => sum + Math.min(size, spectrum.channels.length), 0)
  return Math.min(...spectra.map(onBand))
}

/** Divides the spots, greedily, into sets whose cells all overlap each other. */
function cliqueSizes(spots: readonly number[], { overlaps }: Spectrum): number[] {
  const left = new Set(spots)
  const sizes: number[] = []
  while (left.size > 0) {
    let size = 0
    for (let joinable = [...left]; joinable.length > 0; size++) {
      const [member] = joinable
      const near = new Set(overlaps[member])
      left.delete(member)
      joinable = joinable.filter((spot) => near.has(spot))
    }
    sizes.push(size)
  }
  return sizes
}
