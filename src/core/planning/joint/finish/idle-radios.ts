/** A radio with no clients changes no score, but it sends beacons and will have guests, so it needs a proper channel. */
import { associate, membersByBss } from '../../../prediction/capacity/association'
import { beats, scoreOf } from '../../../prediction/capacity/objective'
import { type Band, BANDS } from '../../../project/schema/index'
import type { Random } from '../../../util/random'
import { channelError } from '../../../wifi/settings'
import { compareRanks, UNWATCHED } from '../../planner'
import { anneal } from '../anneal'
import { SearchContext } from '../context'
import { EFFORT } from '../effort'
import type { Move } from '../moves/move'
import { outranks } from '../objectives'
import { Preferences } from '../preferences'
import { type Ap, isOff, type RadioConfig, type SearchSpace } from '../search-space'
import { lawful } from '../start'

const STEPS_PER_RADIO = { usual: 200, least: 30 }
const STAGES = [
  { hot: 0.3, cold: 0.05, strict: false },
  { hot: 0.06, cold: 0.003, strict: true },
]

/** An existing access point gets back the radios that it had on the spare bands, and a new one gets any. */
export function withSpareRadios(
  space: SearchSpace,
  aps: readonly Ap[],
  spare: readonly Band[],
  random: Random,
): Ap[] {
  return aps.map(({ spot, configs }) => {
    const own = space.existing.get(spot)
    const anyOn = (slot: number): RadioConfig =>
      random.pick(space.powerLevels[spot][slot].filter(([top]) => !isOff(top)))[0]
    const before = own && lawful(space, own, random)
    return {
      spot,
      configs: configs.map((config, slot) =>
        spare.includes(config.radio.band) ? (before?.configs[slot] ?? anyOn(slot)) : config,
      ),
    }
  })
}

interface IdleRadio {
  readonly spot: number
  readonly slot: number
  readonly options: readonly RadioConfig[]
}

export function settleIdleRadios(
  space: SearchSpace,
  aps: readonly Ap[],
  spare: readonly Band[],
  random: Random,
  mustStop: () => boolean,
): readonly Ap[] {
  const idle = findIdleRadios(space, aps, spare)
  if (idle.length === 0) return aps
  const { objective, settings } = space.problem
  const context = new SearchContext(space, UNWATCHED, new Preferences(space, objective !== 'proportional'))
  const { usual, least } = STEPS_PER_RADIO
  const steps =
    idle.length * (mustStop() ? least : Math.max(least, usual * Math.min(1, 10 * settings[EFFORT.id])))
  const start = context.offer(aps)
  const best = STAGES.reduce(
    (plan, stage) =>
      anneal(
        context,
        plan,
        context.scorers.bare(),
        {
          ...stage,
          move: retuning(idle),
          steps: steps / STAGES.length,
          allowedMs: Infinity,
          onProgress: () => undefined,
        },
        random,
      ),
    start,
  )
  const settled = outranks(best, start) ? best : start
  return BANDS.reduce((plan, band) => {
    const asItWas = restored(space, plan.aps, idle, band)
    const isHarmful = asItWas !== plan.aps && !servesGuestsAsWell(space, plan.aps, asItWas, band)
    const other = isHarmful && context.offer(asItWas)
    return other && compareRanks(other.rank, plan.rank) <= 0 ? other : plan
  }, settled).aps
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

/** Counting clashes is only a guide. A change must not slow the band in the capacity model, were all clients to use it. */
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

/** Where clients could join it, a radio keeps its width and power, and so stays idle. */
function findIdleRadios(space: SearchSpace, aps: readonly Ap[], spare: readonly Band[]): IdleRadio[] {
  const { site } = space.problem
  const association = associate(site, space.planOf(aps))
  const members = membersByBss(site, association)
  const busy = association.transmitters.filter((_, index) => members[index].length > 0)
  return aps.flatMap(({ spot, configs }) =>
    configs.flatMap((own, slot): IdleRadio[] => {
      const { band, widthMhz } = own.radio
      if (busy.some((one) => one.spot === spot && one.radio.band === band)) return []
      const all = space.powerLevels[spot][slot].flat()
      const options = spare.includes(band)
        ? all
        : all.filter(
            (config) =>
              isOff(config) || (config.radio.widthMhz === widthMhz && config.powerDbm === own.powerDbm),
          )
      return options.some((config) => config !== own) ? [{ spot, slot, options }] : []
    }),
  )
}

/** Changes one idle radio, or now and then two, so that one can take over from another. */
function retuning(idle: readonly IdleRadio[]): Move {
  return (working, random) => {
    const first = random.pick(idle)
    const nearby = working.space.nearby(first.spot).slice(0, 6)
    const beside = random.next() < 0.4 ? idle.filter(({ spot }) => nearby.includes(spot)) : []
    const radios = beside.length > 0 ? [first, random.pick(beside)] : [first]
    const removed = radios.flatMap(({ spot }) => working.at[spot] ?? [])
    const added = radios.map(({ spot, slot, options }, i) => ({
      spot,
      configs: removed[i].configs.with(slot, random.pick(options)),
    }))
    const change = { removed, added }
    return working.allows(change) ? change : null
  }
}
