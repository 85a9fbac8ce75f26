/** What planning by signal knows of a site: who receives whom, and whose cells overlap. */
import type { Plan, Site } from '../../../../prediction/site/site'
import type { Radio } from '../../../../project/schema/index'
import { rateTable } from '../../../../wifi/rates'
import type { PlanningProblem } from '../../../planner'
import type { OverlapRule } from './overlap'
import { type Spectrum, spectrumOf } from './spectrum'

/** One spot's signal at one group of clients, on its best band. */
export interface Signal {
  readonly spot: number
  readonly group: number
  readonly rssiDbm: number
  /** Whether it is strong enough for the slowest rate. */
  readonly serves: boolean
}

export interface Scene {
  readonly site: Site
  /** One for each of the network's bands. */
  readonly spectra: readonly Spectrum[]
  /** The signals of the free and the kept spots, by spot. */
  readonly fromSpot: readonly (readonly Signal[])[]
  /** The same by group, from the strongest down. */
  readonly atGroup: readonly (readonly Signal[])[]
}

/** A spot, and for each band an index into its spectrum's channels. */
export interface Choice {
  readonly spot: number
  readonly channels: readonly number[]
}

export function buildScene(problem: PlanningProblem, rule: OverlapRule): Scene {
  const { site, choices } = problem
  const spectra = choices.map((_, band) => spectrumOf(problem, band, rule))
  const fromSpot = site.spots.map((): Signal[] => [])
  for (const { spot, radios } of site.fixedAps) fromSpot[spot] = signalsFrom(site, spot, radios)
  for (const spot of site.free) {
    // Service has to hold on whichever channel the access point gets.
    const quietest = spectra.map(({ radios }) =>
      radios[spot].reduce((a, b) => (b.txPowerDbm < a.txPowerDbm ? b : a)),
    )
    fromSpot[spot] = signalsFrom(site, spot, quietest)
  }

  const atGroup = Array.from({ length: site.demand.size }, (): Signal[] => [])
  for (const signals of fromSpot) for (const signal of signals) atGroup[signal.group].push(signal)
  for (const signals of atGroup) signals.sort(strongerFirst)
  return { site, spectra, fromSpot, atGroup }
}

/** As in `associate`, a tie goes to the first spot. */
export function strongerFirst(a: Signal, b: Signal): number {
  return b.rssiDbm - a.rssiDbm || a.spot - b.spot
}

function signalsFrom(site: Site, spot: number, radios: readonly Radio[]): Signal[] {
  const signals = new Map<number, Signal>()
  for (const radio of radios) {
    const { start, target, lossDb } = site.links(radio.band).toDemand
    const { minRssiDbm } = rateTable(site.project.network, radio)[0]
    for (let link = start[spot]; link < start[spot + 1]; link++) {
      const group = target[link]
      const rssiDbm = radio.txPowerDbm - lossDb[link]
      const other = signals.get(group)
      signals.set(group, {
        spot,
        group,
        rssiDbm: Math.max(rssiDbm, other?.rssiDbm ?? -Infinity),
        serves: rssiDbm >= minRssiDbm || other?.serves === true,
      })
    }
  }
  return [...signals.values()]
}

export function planOf({ site, spectra }: Scene, choices: readonly Choice[]): Plan {
  const added = choices.map(({ spot, channels }) => ({
    spot,
    radios: channels.map((channel, band) => spectra[band].radios[spot][channel]),
  }))
  return [...site.fixedAps, ...added]
}
