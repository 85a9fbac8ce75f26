import type { Random } from '../../../util/random'
import type { Change, Draft } from '../draft'
import { type Ap, type Menu, rungAt } from '../menu'

/** Proposes a change, or null if this draw came to nothing. */
export type Move = (draft: Draft, random: Random) => Change | null

const TRIES = 6

export function anyAp({ aps }: Draft, random: Random): Ap | null {
  return aps.length > 0 ? random.pick(aps) : null
}

export function anyNewAp(draft: Draft, random: Random): Ap | null {
  const ap = anyAp(draft, random)
  return ap && draft.menu.isNew(ap) ? ap : null
}

/** An empty spot near another, more often one of the nearest; −1 if none was found. */
export function vacancyNear({ menu, at }: Draft, spot: number, random: Random): number {
  const nearby = menu.nearby(spot)
  for (let tries = 0; tries < TRIES && nearby.length > 0; tries++) {
    const found = nearby[Math.floor(nearby.length * random.next() ** 3)]
    if (at[found] === null) return found
  }
  return -1
}

/** Any empty spot; −1 if none was found. */
export function anyVacancy({ menu, at }: Draft, random: Random): number {
  for (let tries = 0; tries < TRIES && menu.open.length > 0; tries++) {
    const found = random.pick(menu.open)
    if (at[found] === null) return found
  }
  return -1
}

/** One of the access points around another, or else any other. */
export function apNear(draft: Draft, ap: Ap, random: Random): Ap | null {
  const around = draft.menu.nearby(ap.spot).filter((spot) => draft.at[spot] !== null)
  const other = around.length > 0 ? draft.at[random.pick(around)] : anyAp(draft, random)
  return other === ap ? null : other
}

/** An access point at full power, on random channels. */
export function freshAp(menu: Menu, spot: number, random: Random): Ap {
  return { spot, tunings: menu.ladders[spot].map((ladders) => random.pick(ladders)[0]) }
}

/** A new access point on another spot, with radios as like its own as that spot allows. */
export function carried(menu: Menu, { tunings }: Ap, spot: number): Ap {
  return {
    spot,
    tunings: tunings.map(({ channel, powerDbm }, slot) =>
      rungAt(menu.ladderOn(spot, slot, channel) ?? menu.ladders[spot][slot][0], powerDbm),
    ),
  }
}

/** The access point with one radio on another channel, or null if it may not use that. */
export function onChannel(menu: Menu, { spot, tunings }: Ap, slot: number, channel: number): Ap | null {
  const ladder = menu.ladderOn(spot, slot, channel)
  if (!ladder) return null
  // A radio at its channel's limit goes to the new channel's, which may be higher.
  const wasAtTop = menu.ladderOn(spot, slot, tunings[slot].channel)?.[0] === tunings[slot]
  return { spot, tunings: tunings.with(slot, wasAtTop ? ladder[0] : rungAt(ladder, tunings[slot].powerDbm)) }
}
