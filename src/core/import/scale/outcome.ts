/** A judgement of scale, as an import reports it. */
import { formatNumber, listOf } from '../../util/text'
import type { Alternative, Choices, Doubt, ImportOptions } from '../importer'
import { rescaling } from '../rescaling'
import type { Judgement, Scale } from './judge'

/** The options that give a scale. */
export type Setting = Pick<ImportOptions, 'units'> & { readonly scale: number }

export interface SettledScale<Set = Setting> {
  readonly choices: Set & Pick<Choices, 'isUnscaled' | 'runnerUp'>
  readonly assumed: readonly string[]
  readonly doubts: readonly Doubt[]
}

/** How a kind of file speaks of its scales. */
export interface Wording<Known, Set> {
  readonly settingOf: (scale: Scale<Known>) => Set
  /** Such as "1:100" or "inches". */
  readonly nameOf: (scale: Scale<Known>) => string
}

export const givenScale = (choices: Setting): SettledScale => ({ choices, assumed: [], doubts: [] })

export const formatRatio = (scale: number): string =>
  `1:${formatNumber(Number(scale.toPrecision(3)), scale < 1 ? 6 : 2)}`

/** `taken` is the sentence that says which scale was taken, and what the file says. */
export function reportScale<Known, Set extends ImportOptions>(
  judgement: Judgement<Known>,
  taken: string,
  { settingOf, nameOf }: Wording<Known, Set>,
  options: ImportOptions,
): SettledScale<Set> {
  const { metresPerUnit, isEstablished, runnerUp, agreeing, dissent, sizes } = judgement
  const alternativeOf = (scale: Scale<Known>): Alternative => ({
    label: `Use ${nameOf(scale)}`,
    options: { ...rescaling({}, options, scale.metresPerUnit / metresPerUnit), ...settingOf(scale) },
  })
  const reasons = [
    ...(agreeing.length > 0 ? [`fits ${listOf(agreeing)}`] : []),
    ...(sizes.length > 0 ? [`makes ${listOf(sizes)}`] : []),
  ]
  const doubts = (dissent ? [dissent] : []).map((other) => ({
    text: `The scale may be wrong. It was taken as ${nameOf(judgement)}, but going by ${other.name} it is ${nameOf(other)}.`,
    alternative: alternativeOf(other),
  }))
  return {
    choices: {
      ...settingOf(judgement),
      isUnscaled: !isEstablished,
      runnerUp: runnerUp && { ...alternativeOf(runnerUp), factor: runnerUp.metresPerUnit / metresPerUnit },
    },
    assumed: [reasons.length > 0 ? `${taken} That ${reasons.join(', and ')}.` : taken],
    doubts,
  }
}
