/** Counting clashes is only a guide. A retune must not slow an idle band in the capacity model, were all clients to use it. */
import { beats, scoreOf } from '../../../prediction/capacity/objective'
import { type Band, BANDS } from '../../../project/schema/index'
import { channelError } from '../../../wifi/settings'
import { compareRanks } from '../../planner'
import type { ScoredPlan, SearchContext } from '../context'
import { isOff } from '../radio-configs'
import type { Ap, SearchSpace } from '../search-space'
import type { IdleRadio } from './idle-radios'

export function withoutHarmToGuests(
  context: SearchContext,
  settled: ScoredPlan,
  idle: readonly IdleRadio[],
): ScoredPlan {
  const { space } = context
  return BANDS.reduce((plan, band) => {
    const asItWas = restored(space, plan.aps, idle, band)
    const isHarmful = asItWas !== plan.aps && !servesGuestsAsWell(space, plan.aps, asItWas, band)
    const other = isHarmful && context.offer(asItWas)
    return other && compareRanks(other.rank, plan.rank) <= 0 ? other : plan
  }, settled)
}

/** With one band's idle radios on the channels that the file has, if those are lawful, though the network may not list them. */
function restored(
  space: SearchSpace,
  aps: readonly Ap[],
  idle: readonly IdleRadio[],
  band: Band,
): readonly Ap[] {
  return idle.reduce((plan, { spot, slot }) => {
    const index = plan.findIndex((ap) => ap.spot === spot)
    const [now, before] = [plan[index].configs[slot], space.existing.get(spot)?.configs[slot]]
    const isRetuned =
      before &&
      before !== now &&
      before.radio.band === band &&
      !isOff(before) &&
      before.powerDbm === now.powerDbm
    return isRetuned && !channelError(space.problem.site.project.network, before.radio)
      ? plan.with(index, { spot, configs: plan[index].configs.with(slot, before) })
      : plan
  }, aps)
}

function servesGuestsAsWell(
  space: SearchSpace,
  aps: readonly Ap[],
  others: readonly Ap[],
  band: Band,
): boolean {
  const { site, model } = space.problem
  const scorer = model.prepare(site)
  const [own, other] = [aps, others].map((some) => {
    const onBand = space
      .planOf(some)
      .map(({ spot, radios }) => ({ spot, radios: radios.filter((radio) => radio.band === band) }))
    return scoreOf(site.demand.count, scorer(onBand).mbps).totalMbps
  })
  return !beats(other, own)
}
