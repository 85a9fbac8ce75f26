/** Opens a DWG file. The library checks little, so the file's own sizes and checksums are checked first. */
import {
  type CadDocument,
  DwgCheckSumCalculator,
  DwgFileHeaderAC18,
  DwgReader,
  Insert,
  ObjectType,
} from '@node-projects/acad-ts'
import { InputError } from '../../util/errors'
import { IMPORT_LIMITS } from '../limits'
import { tooLarge } from '../size'
import { takeShortcuts } from './shortcuts'
import { dwgVersion } from './signature'

const VERSIONS = { r13: 'AC1012', r2004: 'AC1018', r2007: 'AC1021', r2018: 'AC1032' }
/** Offsets in the file header, from the Open Design Specification for .dwg files, chapters 3.2 and 4.1. */
const AT = { locators: 0x19, security: 0x18, masked: 0x80, pageMap: 0x54, pages: 0x100 }
const [LOCATOR_BYTES, PAGE_HEADER_BYTES] = [9, 32]
const MAP_PAGE = { emptyBytes: 2, mostBytes: 2040, checksumBytes: 2 }
/** A data page's header is masked with this and with its own address. */
const PAGE_MASK = 0x4164536b
const ENCRYPTED_DATA = 1
/** The sections that the drawing is read from. */
const SECTIONS = ['AcDb:Header', 'AcDb:Classes', 'AcDb:Handles', 'AcDb:AcDbObjects']

// A file has its attributes in their places already, and the library would move them with their inserts again.
Insert.prototype.applyAttributeTransform = () => undefined
takeShortcuts()

export interface DwgDocument {
  readonly document: CadDocument
  /** The type of each object that the library gave up on. */
  readonly unreadable: readonly string[]
  /** The code page of its text. Absent from AutoCAD 2007, whose text is Unicode. */
  readonly codePage?: string
}

export function damagedDwg(cause: string): InputError {
  return new InputError(
    `The DWG file is damaged: ${cause}. Copy it again, or repair it with the CAD program's RECOVER.`,
  )
}

export function openDwg(bytes: Uint8Array): DwgDocument {
  const version = checkVersion(bytes)
  const { buffer } = new Uint8Array(bytes)
  const view = new DataView(buffer)
  const unreadable: string[] = []
  const reader = new DwgReader(buffer, (_, { message }) => {
    const type = /^Could not read (\d+) with/.exec(message)?.[1]
    if (type) unreadable.push(ObjectType[Number(type)])
  })
  Object.assign(reader.configuration, { keepUnknownEntities: true, readSummaryInfo: false })
  try {
    if (bytes.length < AT.pages || lastAddress(view, version) > bytes.length) {
      throw new InputError('The DWG file is cut short. Copy it again, or save it again from the CAD program.')
    }
    if (version >= VERSIONS.r2004 && view.getUint32(AT.security, true) & ENCRYPTED_DATA) {
      throw new InputError('The DWG file has a password. Save a copy without one in the CAD program.')
    }
    if (version < VERSIONS.r2004) checkObjectMap(view)
    if (version >= VERSIONS.r2004 && version !== VERSIONS.r2007) checkPages(reader, view)
    const document = reader.read()
    return {
      document,
      unreadable,
      codePage: version < VERSIONS.r2007 ? document.header?.codePage : undefined,
    }
  } catch (error) {
    throw error instanceof InputError ? error : damagedDwg('its parts do not fit together')
  }
}

function checkVersion(bytes: Uint8Array): string {
  const version = dwgVersion(bytes)
  if (!version) throw new InputError('This is not a DWG file: it does not begin as one does.')
  const fix = 'Save it as DXF, or as a DWG of AutoCAD 2000 to 2018.'
  if (version < VERSIONS.r13 || version.includes('.')) {
    throw new InputError(`The DWG file is from AutoCAD release 12 or earlier, which is too old. ${fix}`)
  }
  if (version > VERSIONS.r2018) {
    throw new InputError(`The DWG file has the format ${version}, which is newer than Plenum knows. ${fix}`)
  }
  return version
}

/** Where the header says that the file's directory or its last section is. In AutoCAD 2007's format it is packed. */
function lastAddress(view: DataView, version: string): number {
  if (version === VERSIONS.r2007) return 0
  if (version >= VERSIONS.r2004) {
    const mask = new DataView(DwgCheckSumCalculator.magicSequence.buffer).getUint32(AT.pageMap, true)
    const pageMap = AT.pages + ((view.getUint32(AT.masked + AT.pageMap, true) ^ mask) >>> 0)
    const packedBytes = pageMap + 12 > view.byteLength ? 0 : view.getUint32(pageMap + 8, true)
    return pageMap + 20 + packedBytes
  }
  // The header, the classes and the map of objects.
  const ends = [0, 1, 2].map((i) => AT.locators + i * LOCATOR_BYTES)
  return Math.max(...ends.map((at) => view.getUint32(at + 1, true) + view.getUint32(at + 5, true)))
}

/** It comes after the objects, so it shows whether bytes were lost or added. Each of its pages begins with its size. */
function checkObjectMap(view: DataView): void {
  let at = view.getUint32(AT.locators + 2 * LOCATOR_BYTES + 1, true)
  for (let size; (size = view.getUint16(at)) !== MAP_PAGE.emptyBytes; at += size + MAP_PAGE.checksumBytes) {
    if (size === 0 || size > MAP_PAGE.mostBytes) throw damagedDwg('its map of objects is out of place')
  }
}

function checkPages(reader: DwgReader, view: DataView): void {
  const header = reader.readFileHeader()
  if (!(header instanceof DwgFileHeaderAC18)) return
  for (const name of SECTIONS) {
    const section = header.descriptors.get(name)
    if (!section) throw damagedDwg('one of its sections is missing')
    if (section.decompressedSize * section.localSections.length > IMPORT_LIMITS.fileBytes) {
      throw tooLarge('This file unpacks to', IMPORT_LIMITS.fileBytes)
    }
    for (const { seeker } of section.localSections.filter(({ isEmpty }) => !isEmpty)) {
      const field = (at: number): number => (view.getUint32(seeker + at, true) ^ PAGE_MASK ^ seeker) >>> 0
      const data = new Uint8Array(view.buffer, seeker + PAGE_HEADER_BYTES, field(8))
      // The specification puts the checksum of the data at 0x18. Files have it at 0x1c.
      if (DwgCheckSumCalculator.calculate(0, data, 0, data.length) !== field(0x1c)) {
        throw damagedDwg('a part of it fails its checksum')
      }
    }
  }
}
