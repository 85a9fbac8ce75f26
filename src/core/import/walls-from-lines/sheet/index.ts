/** Makes floors of a sheet with several drawings, and says what became of them. */
import type { Bounds } from '../../../geometry/bounds'
import { formatLength } from '../../../project/length'
import { InputError } from '../../../util/errors'
import { countOf, formatNumber, listOf } from '../../../util/text'
import type { Doubt } from '../../importer'
import { namesOf } from '../../notes'
import { extentOf, type WallSegment } from '../wall-segment'
import { chooseStoreys } from './choose-storeys'
import { describePlans, type Markings, type Plan } from './plan'
import { FLOOR_TO_FLOOR_M, type Part, stackPlans, usualName } from './stack'

const MAX_FLOORS = 200
/** Each is compared with the others, so a sheet with more is left whole unless the user splits it. */
const MAX_COMPARED = 40

export interface Division {
  readonly parts: readonly Part[]
  /** The floors are not simply the whole sheet. */
  readonly isSplit: boolean
  readonly doubts: Doubt[]
  readonly assumed: string[]
}

export function wholeSheet(walls: readonly WallSegment[]): Division {
  const { left, top } = extentOf(walls)
  const part: Part = { name: usualName(0), elevationM: 0, walls, origin: [left, top] }
  return { parts: [part], isSplit: false, doubts: [], assumed: [] }
}

export function splitSheet(
  walls: readonly WallSegment[],
  boxes: readonly Bounds[],
  markings: Markings,
): Division {
  if (boxes.length > MAX_FLOORS) {
    throw new InputError(
      `The sheet has ${formatNumber(boxes.length)} separate parts, too many to be floors. Cut out a region first.`,
    )
  }
  const plans = describePlans(walls, boxes, markings)
  const parts = stackPlans(plans)
  return {
    parts,
    isSplit: true,
    doubts: [],
    assumed: parts.length > 1 ? [`${made(plans, parts)} ${STACKED}`] : [],
  }
}

/** For a sheet with at least two plans, and no option that says what to do with them. */
export function judgeSheet(
  walls: readonly WallSegment[],
  boxes: readonly Bounds[],
  markings: Markings,
): Division {
  const plans = boxes.length <= MAX_COMPARED ? describePlans(walls, boxes, markings) : []
  const { kept = [], areStoreys = false, copies = 0 } = plans.length > 0 ? chooseStoreys(plans) : {}
  if (kept.length === plans.length && !areStoreys)
    return { ...wholeSheet(walls), doubts: [sideBySide(boxes.length)] }

  const parts =
    areStoreys || kept.length === 1 ? stackPlans(kept) : wholeSheet(kept.flatMap((plan) => plan.walls)).parts
  const others = plans.length - kept.length - copies
  const left = [
    ...(copies > 0 ? [copies > 1 ? `${copies} copies of a plan` : 'a copy of a plan'] : []),
    ...(others > 0 ? [`${countOf(others, 'drawing')} that showed no storey of this building`] : []),
  ]
  const taken =
    kept.length > 1
      ? `${kept.length} plans from the sheet, and kept them side by side on one floor`
      : 'one plan from the sheet'
  const text = [
    areStoreys ? made(kept, parts) : `Took ${taken}.`,
    ...(left.length > 0 ? [`Left out ${listOf(left)}.`] : []),
  ]
  return {
    parts,
    isSplit: true,
    doubts: [
      {
        text: text.join(' '),
        alternative: { label: 'Keep the sheet as one floor', options: { split: false } },
      },
    ],
    assumed: areStoreys ? [STACKED] : [],
  }
}

const STACKED =
  `The floors are ${formatLength(FLOOR_TO_FLOOR_M)} apart, and lined up by the walls that they share, ` +
  'or else by their top left corners.'

function made(plans: readonly Plan[], parts: readonly Part[]): string {
  const titled = plans.filter(({ title }) => title?.level !== undefined).length
  const floors = `Made ${parts.length} floors of the plans on the sheet`
  return titled === 0
    ? `${floors}. No title says which is the lowest, so check their order.`
    : `${floors}, ${titled < plans.length ? 'partly ' : ''}by their titles. From the lowest up: ${namesOf(parts.map(({ name }) => name))}.`
}

function sideBySide(count: number): Doubt {
  return {
    text:
      `The sheet has ${formatNumber(count)} separate plans, which were kept side by side on one floor. ` +
      'Split it into floors, or cut out a region.',
    alternative: { label: `Split into ${formatNumber(count)} floors`, options: { split: true } },
  }
}
