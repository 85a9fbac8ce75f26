import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { strToU8, unzipSync, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { entryNames, unzip, zip } from '#core/files/zip'
import { InputError } from '#core/util/errors'
import { damaged } from '../../support/damage'

const FIELD = { flags: 8, method: 10, crc: 16, packedSize: 20, size: 24 }
const words = strToU8('wall door window '.repeat(5000))

/** A zip of one file, with a field of its entry in the directory overwritten. */
function withField(offset, value, level = 6) {
  const bytes = Buffer.from(zipSync({ 'a.txt': words }, { level }))
  bytes.writeUIntLE(value, bytes.lastIndexOf('PK\x01\x02') + offset, offset < FIELD.crc ? 2 : 4)
  return bytes
}

test('it reads what fflate reads, stored or deflated', () => {
  const content = fc.tuple(fc.uint8Array(), fc.nat(3000)).map(([part, times]) => {
    return new Uint8Array(Buffer.concat(Array(times).fill(part)))
  })
  const files = fc.dictionary(fc.constantFrom('a.json', 'b.png', 'Büro/Δ.txt'), content)
  fc.assert(
    fc.property(files, (entries) => {
      const bytes = zip(entries)
      const asText = (all) =>
        Object.entries(all).map(([name, data]) => [name, Buffer.from(data).toString('hex')])
      expect(asText(unzip(bytes))).toEqual(asText(unzipSync(bytes)))
      expect(entryNames(bytes)).toEqual(Object.keys(entries))
    }),
    { numRuns: 30 },
  )
})

test('its checksum is zlib’s', () => {
  const gzipped = gzipSync(words)
  const crc = gzipped.readUInt32LE(gzipped.length - 8)
  expect(unzip(withField(FIELD.crc, crc))['a.txt']).toHaveLength(words.length)
  expect(() => unzip(withField(FIELD.crc, (crc ^ 1) >>> 0))).toThrow(/"a.txt" fails its checksum/)
})

test('it reads sizes from a Zip64 field', () => {
  const plain = Buffer.from(zipSync({ 'a.txt': [words, { extra: { 9: new Uint8Array(16) } }] }))
  const entry = plain.lastIndexOf('PK\x01\x02')
  plain.writeUInt16LE(1, entry + 46 + 'a.txt'.length)
  for (const [index, field] of [FIELD.size, FIELD.packedSize].entries()) {
    plain.writeUInt32LE(plain.readUInt32LE(entry + field), entry + 46 + 'a.txt'.length + 4 + 8 * index)
    plain.writeUInt32LE(0xffffffff, entry + field)
  }
  expect(unzip(plain)['a.txt']).toHaveLength(words.length)
})

test.each([
  ['understates its size', withField(FIELD.size, 100), /larger than it claims/],
  ['understates it, and is stored', withField(FIELD.size, 100, 0), /larger than it claims/],
  ['overstates it', withField(FIELD.size, words.length + 1), /damaged/],
  ['claims 4 GB', withField(FIELD.size, 4e9), /unpacks to over 500 MB/],
  ['has a password', withField(FIELD.flags, 1), /password/],
  ['is packed by LZMA', withField(FIELD.method, 14), /Zip it again with Deflate/],
])('an entry that %s is refused', (_, bytes, message) => {
  expect(() => unzip(bytes)).toThrow(message)
})

test('only the wanted files count towards the limit', () => {
  const bytes = zip({ 'a.txt': words, 'b.txt': words })
  expect(Object.keys(unzip(bytes, (name) => name === 'b.txt', words.length))).toEqual(['b.txt'])
  expect(() => unzip(bytes, undefined, words.length)).toThrow(/unpacks to over/)
})

test('too many entries are refused', () => {
  const entries = Array.from({ length: 10_001 }, (_, i) => [`${i}.png`, new Uint8Array()])
  expect(() => entryNames(zip(Object.fromEntries(entries)))).toThrow(/over 10,000 files/)
})

test('a damaged zip is refused, or gives the bytes that were put in', () => {
  const content = strToU8('wall door window')
  fc.assert(
    fc.property(damaged(zip({ 'a.txt': content, 'b.png': content })), (bytes) => {
      let files = {}
      try {
        files = unzip(bytes)
      } catch (error) {
        expect(error).toBeInstanceOf(InputError)
      }
      for (const data of Object.values(files)) expect(data).toEqual(content)
    }),
    { numRuns: 500 },
  )
})
