/**
 * The list of entries at the end of a zip (PKWARE's APPNOTE, 4.3.7 to 4.3.16 and 4.5.3). fflate reads it too,
 * but keeps the checksums to itself and cuts an entry to its stated size without a word.
 */
import { formatNumber } from '../util/text'
import { beyondLimit } from './limits'
import { decodeText } from './text'

const MAX_ENTRIES = 10_000

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 }
const END_BYTES = 22
const MAX_COMMENT_BYTES = 0xffff
/** Stands for a figure that is in the entry's Zip64 field. */
const ELSEWHERE = 0xffffffff

export interface ZipEntry {
  readonly name: string
  readonly method: number
  readonly isEncrypted: boolean
  readonly crc: number
  /** As stated, which need not be true. */
  readonly unpackedBytes: number
  readonly packed: Uint8Array
}

/** Little-endian numbers. Reading past the end throws a `RangeError`. */
class Fields {
  private readonly view: DataView

  constructor(readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
  }

  readonly u16 = (at: number): number => this.view.getUint16(at, true)
  readonly u32 = (at: number): number => this.view.getUint32(at, true)
  readonly u64 = (at: number): number => Number(this.view.getBigUint64(at, true))
}

export function readDirectory(bytes: Uint8Array): ZipEntry[] {
  const fields = new Fields(bytes)
  const { u16, u32 } = fields
  const { count, start } = findDirectory(fields)
  if (count > MAX_ENTRIES) {
    throw beyondLimit(`This zip holds over ${formatNumber(MAX_ENTRIES)} files`)
  }
  const entries: ZipEntry[] = []
  for (let at = start; entries.length < count; at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32)) {
    if (u32(at) !== SIGNATURE.entry) throw new Error('its list of files is broken')
    entries.push(entryAt(fields, at))
  }
  return entries
}

function findDirectory({ bytes, u16, u32, u64 }: Fields): { count: number; start: number } {
  const last = bytes.length - END_BYTES
  for (let end = last; end >= Math.max(0, last - MAX_COMMENT_BYTES); end--) {
    if (u32(end) !== SIGNATURE.end) continue
    if (end < 20 || u32(end - 20) !== SIGNATURE.locator64)
      return { count: u16(end + 10), start: u32(end + 16) }
    const end64 = u64(end - 12)
    return { count: u64(end64 + 32), start: u64(end64 + 48) }
  }
  throw new Error('its list of files is missing')
}

function entryAt({ bytes, u16, u32, u64 }: Fields, at: number): ZipEntry {
  const nameEnd = at + 46 + u16(at + 28)
  let extra = nameEnd
  while (extra < nameEnd + u16(at + 30) && u16(extra) !== 1) extra += 4 + u16(extra + 2)
  let wide = 0
  const [unpackedBytes, packedBytes, header] = [24, 20, 42].map((offset) =>
    u32(at + offset) === ELSEWHERE ? u64(extra + 4 + 8 * wide++) : u32(at + offset),
  )
  const data = header + 30 + u16(header + 26) + u16(header + 28)
  return {
    // macOS writes names in UTF-8 without saying so, and some Windows tools part them with backslashes.
    name: decodeText(bytes.subarray(at + 46, nameEnd)).text.replaceAll('\\', '/'),
    method: u16(at + 10),
    isEncrypted: (u16(at + 8) & 1) === 1,
    crc: u32(at + 16),
    unpackedBytes,
    packed: bytes.subarray(data, data + packedBytes),
  }
}
