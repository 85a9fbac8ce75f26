import { countOf, listOf } from '../util/text'

/** Sentences for the user, in which like cases are counted and not repeated. */
class Tally {
  private readonly counts = new Map<string, { noun?: string; rest: string; count: number }>()

  say(sentence: string): void {
    this.counts.set(sentence, { rest: sentence, count: 1 })
  }

  /** Gives "3 walls without a type." `rest` has to suit one thing as well as many. */
  count(noun: string, rest = '', count = 1): void {
    const key = `${noun} ${rest}`
    if (count > 0) this.counts.set(key, { noun, rest, count: count + (this.counts.get(key)?.count ?? 0) })
  }

  get sentences(): string[] {
    return [...this.counts.values()].map(({ noun, rest, count }) =>
      noun ? `${`${countOf(count, noun)} ${rest}`.trimEnd()}.` : rest,
    )
  }
}

/** What an import has to tell, gathered as it goes. */
export class Notes {
  readonly assumed = new Tally()
  readonly leftOut = new Tally()

  get told(): { assumed: string[]; leftOut: string[] } {
    return { assumed: this.assumed.sentences, leftOut: this.leftOut.sentences }
  }
}

/** The first few names in quotes, and how many more there are. */
export function namesOf(names: readonly string[], most = 8, type: 'and' | 'or' = 'and'): string {
  const shown = names.slice(0, names.length > most + 1 ? most : most + 1).map((name) => `"${name}"`)
  const more = names.length - shown.length
  return listOf(more > 0 ? [...shown, countOf(more, 'other')] : shown, type)
}
