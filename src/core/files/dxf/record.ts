import type { Point } from '../../geometry/point'
import { unescapeDxf } from './encoding'
import { damage, type Tags } from './tags'

/** No drawing has numbers this large, and their squares are still finite. */
export const MAX_NUMBER = 1e100
/** Of one record. A polyline with as many corners is past the limit on points. */
const MAX_TAGS = 5_000_000

/** The type under which an entity of a DWG file is passed on if it cannot be read. */
export const DAMAGED = 'damaged'
/** Marks the XRECORD that turns a clipping boundary inside out. */
export const INVERTED_CLIP = 'ACAD_INVERTEDCLIP_ROUNDTRIP'

/** An entity or a table's entry: the tags from one with code 0 up to the next. */
export class DxfRecord {
  constructor(
    readonly type: string,
    readonly codes: number[],
    readonly values: (string | number)[],
    private readonly start: Pick<Tags, 'place' | 'placeName'> = { place: 0, placeName: 'byte' },
  ) {}

  text(code: number): string {
    const index = this.codes.indexOf(code)
    return index < 0 ? '' : unescapeDxf(String(this.values[index]))
  }

  /** A text of over 250 letters comes in chunks with code 3, and its end with code 1. */
  longText(): string {
    return unescapeDxf(
      [...this.indexesOf(3), ...this.indexesOf(1)].map((index) => this.values[index]).join(''),
    )
  }

  number(code: number, otherwise = 0): number {
    const index = this.codes.indexOf(code)
    return index < 0 ? otherwise : this.numberAt(index)
  }

  numbers(code: number): number[] {
    return this.indexesOf(code).map((index) => this.numberAt(index))
  }

  /** A point's y has the code of its x, plus 10. */
  point(code: number): Point {
    return [this.number(code), this.number(code + 10)]
  }

  points(code: number): Point[] {
    const ys = this.numbers(code + 10)
    return this.numbers(code).map((x, i) => [x, ys.at(i) ?? 0])
  }

  hasFlag(bit: number, code = 70): boolean {
    return (this.number(code) & bit) !== 0
  }

  /** The repeated parts, such as vertices, that each begin with a code. */
  parts(code: number): DxfRecord[] {
    return this.indexesOf(code).map((index, i, all) => this.slice(index, all.at(i + 1)))
  }

  /** The part before a code. */
  upTo(code: number): DxfRecord {
    return this.slice(0, this.indexesOf(code).at(0))
  }

  private slice(from: number, to?: number): DxfRecord {
    return new DxfRecord(this.type, this.codes.slice(from, to), this.values.slice(from, to), this.start)
  }

  private indexesOf(code: number): number[] {
    const indexes = []
    for (let i = this.codes.indexOf(code); i >= 0; i = this.codes.indexOf(code, i + 1)) indexes.push(i)
    return indexes
  }

  private numberAt(index: number): number {
    const text = this.values[index]
    if (typeof text === 'number') return text
    // Some programs write the decimal comma of the computer's language.
    const number = Number(text) || Number(text.replace(',', '.'))
    if (text !== '' && Math.abs(number) <= MAX_NUMBER) return number
    const cause = `the ${this.type} there has ${JSON.stringify(text.slice(0, 20))} for a number`
    throw damage(this.start.placeName, this.start.place, cause)
  }
}

export function* readRecords(tags: Tags): Generator<DxfRecord> {
  let record: DxfRecord | undefined
  while (tags.next()) {
    if (tags.code === 0) {
      if (record) yield record
      record = new DxfRecord(tags.value.toUpperCase(), [], [], {
        place: tags.place,
        placeName: tags.placeName,
      })
      if (record.type === 'EOF') break
    } else {
      record?.codes.push(tags.code)
      if ((record?.values.push(tags.value) ?? 0) > MAX_TAGS) {
        throw damage(tags.placeName, tags.place, 'an entity there has no end')
      }
    }
  }
  if (record) yield record
}
