/** What the network loses when one access point fails and nothing is retuned. */
import { numberedAps } from '../../project/naming/names'
import { checkAsBuilt, tallyOf } from '../as-built/coverage'
import type { Plan, Site } from '../site/site'
import { unservedClients } from './association'
import type { Scorer } from './model'
import { capacityModel } from './models'
import { scoreOf } from './objective'
import { takeReadings } from './readings'
import { allMet, checkRequirements, uncoveredClients } from './requirements'

/** Losses are counted from the whole network's figures, so clients that already fail are not in them. */
export interface Failure {
  readonly number: number
  readonly id: string
  /** A share of all clients. */
  readonly coverageLost: number
  /** Clients that fall under the required signal. */
  readonly terminalsUncovered: number
  /** Clients that are left with no access point to join. */
  readonly terminalsUnserved: number
  /** Negative where the access point takes more from the others than it carries. */
  readonly mbpsLost: number
  /** Whether the rest meet the requirements. */
  readonly meetsRequirements: boolean
}

/** For each access point of an `installedSite`, in file order. */
export function analyseFailures(site: Site, modelId?: string): Failure[] {
  const score = capacityModel(site.project, modelId).prepare(site)
  const whole = outcomeOf(site, score, site.fixedAps)
  const { clients } = site.demand
  return numberedAps(site.project).map(({ ap, number }, index) => {
    const rest = outcomeOf(site, score, site.fixedAps.toSpliced(index, 1))
    const terminalsUncovered = rest.uncovered - whole.uncovered
    return {
      number,
      id: ap.id,
      coverageLost: clients > 0 ? terminalsUncovered / clients : 0,
      terminalsUncovered,
      terminalsUnserved: rest.unserved - whole.unserved,
      mbpsLost: whole.totalMbps - rest.totalMbps,
      meetsRequirements: rest.meetsRequirements,
    }
  })
}

interface Outcome {
  readonly uncovered: number
  readonly unserved: number
  readonly totalMbps: number
  readonly meetsRequirements: boolean
}

function outcomeOf(site: Site, score: Scorer, plan: Plan): Outcome {
  const { association, mbps } = score(plan)
  const readings = takeReadings(site, association, mbps)
  const checks = [
    ...checkAsBuilt(tallyOf(site, association.transmitters)),
    ...checkRequirements(site, readings),
  ]
  return {
    uncovered: uncoveredClients(site, readings),
    unserved: unservedClients(site, association),
    totalMbps: scoreOf(site.demand.count, mbps).totalMbps,
    meetsRequirements: allMet(checks),
  }
}
