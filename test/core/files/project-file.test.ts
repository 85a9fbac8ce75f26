import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { readProjectFile, writeProjectFile } from '#core/files/project-file'
import { decodeText } from '#core/files/text'
import { projectSchema } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'
import { EXAMPLE } from '../../support/cli'
import { damaged, survivesDamage } from '../../support/damage'
import { hasShared, sharedPath } from '../../support/shared'

const text = readFileSync(EXAMPLE, 'utf8').replace('Design studio', 'Büro Δ')
const { project } = readProjectFile(strToU8(text))
const edited = (change) => {
  const data = JSON.parse(text)
  change(data)
  return strToU8(JSON.stringify(data))
}

test('a project and its attachments come back whole', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme' }), fc.uint8Array(), (name, image) => {
      const file = { project: { ...project, name }, attachments: { 'floors/1.png': image } }
      expect(readProjectFile(writeProjectFile(file, 'zip'))).toEqual(file)
    }),
    { numRuns: 20 },
  )
})

test('fields that this version does not know survive, in every object that the schema has', () => {
  const loose = []
  z.toJSONSchema(projectSchema, {
    override({ jsonSchema }) {
      if (jsonSchema.type === 'object') loose.push(jsonSchema.additionalProperties !== false)
    },
  })
  expect(new Set(loose)).toEqual(new Set([true]))

  const marked = JSON.parse(text, (_, value) =>
    value?.constructor === Object ? { ...value, vendor: { a: [1, null] } } : value,
  )
  const opened = readProjectFile(writeProjectFile(readProjectFile(strToU8(JSON.stringify(marked))), 'zip'))
  expect(JSON.parse(Buffer.from(writeProjectFile(opened, 'json')).toString())).toEqual(marked)
})

test.each(['project.json', 'floors/', '__proto__'])('an attachment named %s is not lost silently', (name) => {
  const file = { project, attachments: { [name]: strToU8(text) } }
  expect(() => writeProjectFile(file, 'zip')).toThrow(`cannot hold a file named "${name}"`)
})

test.each(['zip', 'json'])('a damaged %s opens, or is refused with a message', (container) =>
  survivesDamage(damaged(writeProjectFile({ project, attachments: {} }, container)), readProjectFile),
)

test('bare JSON is refused for a project whose images it would drop', () => {
  expect(() => writeProjectFile({ project, attachments: { 'a.png': new Uint8Array(1) } }, 'json')).toThrow(
    /"a.png".*\.plenum/,
  )
})

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
  ['Windows line ends', Buffer.from(text.replaceAll('\n', '\r\n'))],
  [
    'a zipped folder',
    zipSync({ 'office/project.json': strToU8(text), '__MACOSX/office/._project.json': new Uint8Array(1) }),
  ],
])('%s gives the same project', (_, bytes) => {
  expect(readProjectFile(bytes)).toEqual({ project, attachments: {} })
})

test('text that is not Unicode is read as Windows-1252, and said to be a guess', () => {
  expect(decodeText(Uint8Array.of(0x80, 0x96, 0xe9))).toEqual({ text: '€–é', guessed: true })
})

describe('bad input names its cause', () => {
  test.each([
    ['nothing', new Uint8Array(), /is empty/],
    ['a PDF', strToU8('%PDF-1.7'), /not a Plenum project/],
    ['other JSON', strToU8('{"name":"x"}'), /not a Plenum project/],
    ['another zip', zipSync({ 'a.txt': new Uint8Array(1) }), /zip without a project.json/],
    ['a slip in the JSON', strToU8('{\n"format": "plenum",\n}'), /mistake on line 3/],
    ['a legacy code page', Buffer.from(text, 'latin1'), /Save it as UTF-8/],
    ['UTF-16 cut within a letter', Buffer.from(text, 'utf16le').subarray(0, 101), /cut short/],
    ['Shift JIS', Buffer.from('{"name":"\x95\x5c\x83\x49"}', 'latin1'), /Save it as UTF-8/],
    ['a newer version', edited((data) => (data.version = 2)), /newer version.*version 2/],
    [
      'a missing material',
      edited((data) => (data.floors[0].walls[2].material = 'adobe')),
      /"w3".*"adobe".*missing/,
    ],
    ['a missing AP type', edited((data) => (data.network.apType = 'dish')), /"dish".*missing/],
    ['a missing field', edited((data) => delete data.network.apPowerDbm), /network.apPowerDbm is missing/],
    [
      'a percentage for a share',
      edited((data) => (data.requirements.coverage = 98)),
      /requirements.coverage is 98/,
    ],
    ['an unknown standard', edited((data) => (data.network.standard = 'z')), /standard is "z".*"ax" or "be"/],
    ['one id twice', edited((data) => (data.floors[0].candidates[1].id = 'c1')), /two spots.*"c1"/],
  ])('%s', (_, bytes, message) => {
    expect(() => readProjectFile(bytes)).toThrow(InputError)
    expect(() => readProjectFile(bytes)).toThrow(message)
  })

  test.each(['zip', 'json'])('a %s cut short anywhere', (container) => {
    const bytes = writeProjectFile({ project, attachments: {} }, container)
    fc.assert(
      fc.property(fc.integer({ min: 2, max: bytes.length - 2 }), (length) => {
        expect(() => readProjectFile(bytes.subarray(0, length))).toThrow(/cut short/)
      }),
    )
  })
})

test.skipIf(!hasShared)('every version 1 file beside the checkout opens', () => {
  const names = readdirSync(sharedPath(''), { recursive: true }).filter((name) =>
    /(?<!expected|schema)\.json$/.test(name),
  )
  expect(names.length).toBeGreaterThan(50)
  for (const name of names) expect(readProjectFile(readFileSync(sharedPath(name))).project.version).toBe(1)
})
