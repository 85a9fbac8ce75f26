/** Gathers a plan's text into captions: the lines that stand one under another, such as a name, a number and an area. */
import Flatbush from 'flatbush'
import { minus, type Point } from '../../geometry/point'
import type { Segment } from '../../geometry/segment'
import { lengthOf, type SegmentIndex } from '../../project/rooms/nearby'
import { Ray } from '../../project/rooms/ray'
import { readSense } from '../../project/rooms/senses'
import type { Sense } from '../../project/rooms/vocabulary'
import { UnionFind } from '../../util/union-find'
import { isStairArrow, readLine } from './wording'

/** In letter heights: a letter's usual width, the pitch of lines, and the widest gap between two of one caption. */
const [LETTER_WIDTH, LINE_PITCH, MAX_GAP] = [0.8, 5 / 3, 1.3]
/** More lines of words than this are a paragraph. */
const MAX_LINES = 4
/** Lines of one name differ no more than this in height. */
const SAME_HEIGHT = 0.85

/** A text on a floor, in metres. */
export interface Writing {
  readonly text: string
  readonly at: Point
  readonly height: number
  readonly rotation: number
}

export interface Caption {
  readonly at: Point
  readonly height: number
  readonly words?: string
  readonly sense?: Sense
  readonly numbers: readonly string[]
  /** It says "up" or "down". */
  readonly isStairArrow: boolean
  readonly sources: readonly Writing[]
}

export function readCaptions(writings: readonly Writing[], walls: SegmentIndex): Caption[] {
  if (writings.length === 0) return []
  const [index, stacks] = [new Flatbush(writings.length), new UnionFind(writings.length)]
  for (const { at } of writings) index.add(...at)
  index.finish()
  writings.forEach((writing, i) => {
    const near = index.neighbors(...writing.at, 8).filter((other) => other !== i)
    for (const other of near) {
      const line = { from: writing.at, to: writings[other].at }
      if (areStacked(writing, writings[other]) && !crossesAny(line, walls)) stacks.join(i, other)
    }
  })
  return stacks
    .sets(writings)
    .flatMap((stack) =>
      captionOf(stack.toSorted((a, b) => offsetOf(stack[0], a)[1] - offsetOf(stack[0], b)[1])),
    )
}

/** Along the first's line, and down from it. */
function offsetOf({ at, rotation }: Writing, other: Writing): Point {
  const [[dx, dy], cos, sin] = [minus(other.at, at), Math.cos(rotation), Math.sin(rotation)]
  return [dx * cos + dy * sin, dy * cos - dx * sin]
}

function halfSizeOf({ text, height }: Writing): Point {
  const lines = text.split('\n')
  const letters = lines.reduce((most, { length }) => Math.max(most, length), 0)
  return [(LETTER_WIDTH * height * letters) / 2, (height * (1 + LINE_PITCH * (lines.length - 1))) / 2]
}

function areStacked(a: Writing, b: Writing): boolean {
  const [[along, down], sizeA, sizeB] = [offsetOf(a, b).map(Math.abs), halfSizeOf(a), halfSizeOf(b)]
  const [small, large] = [Math.min(a.height, b.height), Math.max(a.height, b.height)]
  return (
    Math.cos(a.rotation - b.rotation) > 0.99 &&
    small > large / 2.5 &&
    along <= Math.max(sizeA[0], sizeB[0]) &&
    down - sizeA[1] - sizeB[1] <= MAX_GAP * large
  )
}

function crossesAny({ from, to }: Segment, walls: SegmentIndex): boolean {
  const [ray, lengthM] = [new Ray(from, from, to), lengthOf(from, to)]
  return walls.near(from, to, 0).some((wall) => {
    const aheadM = ray.crossingM(walls.segments[wall])
    return aheadM > 0 && aheadM < lengthM
  })
}

function captionOf(stack: readonly Writing[]): Caption[] {
  const lines = stack.flatMap((source) =>
    source.text.split('\n').map((text) => ({ ...readLine(text), source })),
  )
  const noteHeight = Math.max(
    0,
    ...lines.filter(({ is }) => is === 'note').map(({ source }) => source.height),
  )
  // A note's other lines are no names either, unless they are written larger.
  const readable = lines.flatMap((line) =>
    'text' in line && SAME_HEIGHT * line.source.height > noteHeight ? [line] : [],
  )
  const allWords = readable.filter(({ is, text }) => is === 'words' && !text.startsWith('('))
  const height = Math.max(
    0,
    ...(allWords.length > 0 ? allWords : readable).map(({ source }) => source.height),
  )
  const largest = allWords.filter(({ source }) => source.height >= SAME_HEIGHT * height)
  const words = largest.length > MAX_LINES ? [] : withoutRepeats(largest)
  const numbers = withoutRepeats(readable.filter(({ is }) => is === 'number'))
  const isArrow = stack.some(({ text }) => isStairArrow(text))
  const first = [...words, ...numbers].at(0)?.source ?? (isArrow ? stack[0] : undefined)
  if (!first) return []
  const text = words.length > 0 ? words.map((line) => line.text).join(' ') : undefined
  return [
    {
      at: first.at,
      height,
      words: text,
      sense: text === undefined ? undefined : readSense(text),
      numbers: numbers.map((line) => line.text),
      isStairArrow: isArrow,
      sources: [...words, ...numbers].map(({ source }) => source),
    },
  ]
}

/** Text is often drawn twice over. */
function withoutRepeats<T extends { readonly text: string }>(lines: readonly T[]): T[] {
  return [...new Map(lines.map((line) => [line.text, line])).values()]
}
