import { type Command, InvalidArgumentError, Option } from 'commander'
import { CORRIDOR_METHODS, type CorridorPlan } from '#core/planning/papers/corridor/methods'
import { formatMetres, MAX_APS } from '#core/planning/papers/corridor/problem'
import { PAPER_SETTINGS } from '#core/planning/papers/corridor/settings'
import { countOf, listOf, parseNumber } from '#core/util/text'
import {
  type JsonOption,
  jsonOption,
  positiveNumber,
  wholeNumber,
  withExamples,
  withPool,
  withSection,
} from '../options'
import { print, progressOf, warn } from '../output'

interface Options extends JsonOption {
  readonly length: number
  readonly aps: number
  readonly method: string
  readonly range: number
  readonly interference: readonly number[]
  readonly radios: number
  readonly channels: readonly number[]
  readonly allowSilent?: boolean
}

const EXAMPLES = [
  '--length 1000 --aps 8',
  '--length 2000 --aps 12 --method uniform --json',
  '--length 240 --aps 6 --range 35 --interference 90,80,65,45,15 --channels 1-13',
]

export function addCorridor(program: Command): void {
  const methods = CORRIDOR_METHODS.map(({ id }) => id)
  const { rangeM, interferenceM, radios, channels } = PAPER_SETTINGS
  const command = program
    .command('corridor')
    .description('Plan a platform, tunnel or aisle for the most transmissions at once on 2.4 GHz.')
    .requiredOption('--length <metres>', 'the length of the line', positiveNumber)
    .requiredOption('--aps <count>', 'the most access points to use', wholeNumber(1, MAX_APS))
    .addOption(new Option('--method <method>', 'how to search').choices(methods).default(methods[0]))
    .option('--range <metres>', 'how far an access point serves, either way', positiveNumber, rangeM)
    .addOption(
      new Option(
        '--interference <metres,...>',
        'how far radios interfere when 0, 1, 2, 3 and 4 channels apart',
      )
        .argParser(numberList)
        .default(interferenceM, interferenceM.join()),
    )
    .option('--radios <count>', 'the most radios in one access point', wholeNumber(1), radios)
    .addOption(
      new Option('--channels <list>', 'the channels to choose from, such as 1-13 or 1,6,11')
        .argParser(channelList)
        .default(channels, `${Math.min(...channels)}-${Math.max(...channels)}`),
    )
    .option('--allow-silent', 'let exact count an access point with no channel as coverage, as the others do')
    .addOption(jsonOption())
    .action(planLine)
  withExamples(command, EXAMPLES)
  withSection(
    command,
    'Methods',
    CORRIDOR_METHODS.map(({ id, summary }) => `${id}: ${summary}`),
  )
}

function numberList(text: string): number[] {
  const numbers = text.split(',').map(parseNumber)
  if (numbers.every((number) => number !== null)) return numbers
  throw new InvalidArgumentError('It must be numbers with commas between them.')
}

function channelList(text: string): number[] {
  return text.split(',').flatMap((part) => {
    const run = /^(\d\d?)(?:-(\d\d?))?$/.exec(part.trim())
    const [first, last] = [Number(run?.[1]), Number(run?.[2] ?? run?.[1])]
    if (!(first <= last))
      throw new InvalidArgumentError('It must be channel numbers, such as 1-13 or 1,6,11.')
    return Array.from({ length: last - first + 1 }, (_, i) => first + i)
  })
}

async function planLine(options: Options): Promise<void> {
  const { length: lengthM, aps, method, radios, channels, allowSilent } = options
  const settings = { rangeM: options.range, interferenceM: options.interference, radios, channels }
  const request = { lengthM, aps, method, settings, allowSilent }
  const plan = await withPool(1, (pool) => pool.run('corridor', { request }, progressOf('Planning')))
  const silent = plan.aps.filter((ap) => ap.channels.length === 0).length
  if (silent > 0) warn([`The plan counts ${countOf(silent, 'silent access point')} as coverage.`])
  print(options, { method, ...plan }, linesOf(plan, options))
}

function linesOf({ transmissions, aps }: CorridorPlan, options: Options): string[] {
  const row = (number: string, place: string, channels: string): string =>
    `${number.padStart(3)}  ${place.padStart(12)}  ${channels}`
  const unused = options.aps - aps.length
  return [
    row('AP', 'Position', 'Channels'),
    ...aps.map(({ atM, channels }, i) => row(`${i + 1}`, formatMetres(atM), listOf(channels) || 'silent')),
    '',
    `${countOf(transmissions, 'transmission')} at once, from ${countOf(aps.length, 'access point')}.` +
      (unused > 0 ? ` The ${options.method} method gains nothing from ${unused} more.` : ''),
  ]
}
