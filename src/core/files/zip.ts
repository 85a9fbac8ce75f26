/** Zip archives, in memory. An entry's name is only ever a key, never a path. */
import { Inflate, type Zippable, zipSync } from 'fflate'
import { InputError, messageOf } from '../util/errors'
import { IMPORT_LIMITS } from './limits'
import { tooLarge } from './size'
import { readDirectory, type ZipEntry } from './zip-directory'

/** Every entry gets one date, so that one project always gives the same bytes. */
const ENTRY_DATE = '2020-01-01T12:00:00'
const METHOD = { stored: 0, deflated: 8 }
/** Deflate expands at most 1,032 times, so an entry that understates its size is caught within 17 MB. */
const STEP_BYTES = 2 ** 14
/** Twice the longest stored block. What follows so long a silence is past the end, and fflate would hoard it. */
const MAX_IDLE_STEPS = 8
const ALREADY_PACKED = /\.(png|jpe?g|webp)$/i
const FOLDER_OR_LITTER = /\/$|^__MACOSX\/|\.DS_Store$/

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1
  return crc
})

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b
}

export function zip(entries: Readonly<Record<string, Uint8Array>>): Uint8Array {
  const files: Zippable = {}
  for (const [name, bytes] of Object.entries(entries)) {
    files[name] = [bytes, ALREADY_PACKED.test(name) ? { level: 0 } : {}]
  }
  return zipSync(files, { mtime: ENTRY_DATE })
}

/** The names of the files in an archive, without unpacking any. */
export function entryNames(bytes: Uint8Array): string[] {
  return orDamaged(() => filesIn(bytes).map(({ name }) => name))
}

/** The wanted files, each checked against its size and checksum. Together they may come to `maxBytes`. */
export function unzip(
  bytes: Uint8Array,
  isWanted: (name: string) => boolean = () => true,
  maxBytes: number = IMPORT_LIMITS.fileBytes,
): Record<string, Uint8Array> {
  return orDamaged(() => {
    const wanted = filesIn(bytes).filter(({ name }) => isWanted(name))
    const total = (size: (entry: ZipEntry) => number): number =>
      wanted.reduce((sum, entry) => sum + size(entry), 0)
    if (total(({ unpackedBytes }) => unpackedBytes) > maxBytes)
      throw tooLarge('This file unpacks to', maxBytes)
    if (total(({ packed }) => packed.length) > bytes.length) throw new Error('its files overlap')
    const files = Object.create(null) as Record<string, Uint8Array>
    for (const entry of wanted) files[entry.name] = unpack(entry)
    return files
  })
}

function filesIn(bytes: Uint8Array): ZipEntry[] {
  return readDirectory(bytes).filter(({ name }) => !FOLDER_OR_LITTER.test(name))
}

function orDamaged<T>(read: () => T): T {
  try {
    return read()
  } catch (error) {
    if (error instanceof InputError) throw error
    const cause = error instanceof RangeError ? 'a part is missing' : messageOf(error)
    throw new InputError(`This file is cut short or damaged: its zip cannot be unpacked (${cause}).`)
  }
}

function unpack({ name, method, isEncrypted, crc, unpackedBytes, packed }: ZipEntry): Uint8Array {
  if (isEncrypted) throw new InputError('This zip has a password. Save it without one.')
  if (method !== METHOD.stored && method !== METHOD.deflated) {
    throw new InputError(
      'This zip is packed by a method that Plenum does not read. Zip it again with Deflate.',
    )
  }
  const bytes = new Uint8Array(unpackedBytes)
  let length = 0
  function append(part: Uint8Array): void {
    if (length + part.length > bytes.length) throw new Error(`"${name}" is larger than it claims`)
    bytes.set(part, length)
    length += part.length
  }
  if (method === METHOD.stored) append(packed)
  else inflate(packed, append)
  if (length < bytes.length || crc32(bytes) !== crc) throw new Error(`"${name}" fails its checksum`)
  return bytes
}

function inflate(packed: Uint8Array, append: (part: Uint8Array) => void): void {
  let idleSteps = 0
  const stream = new Inflate((part) => {
    idleSteps = part.length > 0 ? 0 : idleSteps + 1
    append(part)
  })
  for (let at = 0; at < packed.length && idleSteps < MAX_IDLE_STEPS; at += STEP_BYTES) {
    stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length)
  }
}

function crc32(bytes: Uint8Array): number {
  let crc = -1
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 0xff] ^ (crc >>> 8)
  return ~crc >>> 0
}
