/** How far plans are from the requirements, for planners that must choose the number of access points. */
import { associate, type Association } from '../prediction/capacity/association'
import { checkRequirements, takeReadings } from '../prediction/capacity/requirements'
import type { Plan, Site } from '../prediction/site/site'
import type { PlanningProblem } from './planner'

/** The shares of clients by which the requirements are missed, in sum. 0 when all are met. */
export function shortfallOf(site: Site, association: Association, mbps: Float64Array): number {
  return checkRequirements(site, takeReadings(site, association, mbps)).reduce(
    (sum, { met, requiredShare, share }) => sum + (met ? 0 : requiredShare - share),
    0,
  )
}

/** The shortfall of the requirements that placement alone decides: all but throughput. */
export function signalShortfall(site: Site, plan: Plan): number {
  return shortfallOf(site, associate(site, plan), new Float64Array(site.demand.size).fill(Infinity))
}

/** What remains with an access point on every spot. A plan that gets down to this needs no more of them. */
export function leastShortfall(problem: PlanningProblem): number {
  return signalShortfall(problem.site, filled(problem, problem.site.free))
}

/** The kept access points, and one on each of the spots with its first choice of radios. */
export function filled({ site, choicesAt }: PlanningProblem, spots: readonly number[]): Plan {
  return [
    ...site.fixedAps,
    ...spots.map((spot) => ({ spot, radios: choicesAt(spot).map((onBand) => onBand[0]) })),
  ]
}
