/** Ekahau's `.esx`: a zip of JSON tables and images. See docs/reference/import-planners-and-tables.md. */
import { entryNames, isZip, unzip } from '../../files/zip'
import { newProject } from '../../project/create'
import { patched } from '../../project/edits'
import type { Band, Requirements } from '../../project/schema/index'
import { InputError } from '../../util/errors'
import { commonest } from '../../util/statistics'
import type { Imported, Importer, ImportRequest } from '../importer'
import { Notes } from '../notes'
import { importDesign } from '../other-planners/index'
import { readClientTypes } from './devices'
import { readFloors } from './floors'
import { requirementsOf } from './requirements'
import { byId, type Entries, readHeading, readTables } from './tables'

const FLOORS_ENTRY = 'floorPlans.json'

export const ekahauImporter: Importer = {
  isExact: true,
  recognises({ name, bytes }) {
    if (/\.esx$/i.test(name)) return true
    try {
      return isZip(bytes) && entryNames(bytes).map(baseName).includes(FLOORS_ENTRY)
    } catch {
      return false
    }
  },
  read,
}

function read(request: ImportRequest): Imported {
  const notes = new Notes()
  const entries = entriesOf(request.bytes)
  const tables = readTables(entries, notes)
  if (tables.floorPlans.length === 0)
    throw new InputError(
      [
        'This Ekahau project has no floor plan that can be read.',
        ...notes.told.leftOut.filter((one) => /^\d+ floors? /.test(one)),
      ].join(' It has '),
    )

  const requirements = byId(tables.requirements)
  const main =
    commonest(tables.areas.map(({ requirementId }) => requirements.get(requirementId))) ??
    tables.requirements.find(({ isDefault }) => isDefault)
  function requirementsFor(id: string | undefined, bands: readonly Band[]): Requirements | undefined {
    const own = requirements.get(id)
    return own && own !== main ? requirementsOf(own, bands, notes) : undefined
  }
  const { floors, bands } = readFloors(tables, { entries, options: request.options, requirementsFor }, notes)
  const { propagation, network } = newProject()
  const clientTypes = readClientTypes(tables, network.terminalPowerDbm, notes)

  const { name, title, customer, responsiblePerson } = readHeading(entries) ?? {}
  const report = patched(
    { title: title || undefined, customer: customer || undefined, author: responsiblePerson || undefined },
    {},
  )
  const settings = {
    name: name || undefined,
    // Ekahau's wall losses are meant to be added to the loss of free space.
    propagation: { ...propagation, exponent: 2 },
    network: clientTypes.length > 0 ? { ...network, clientTypes } : undefined,
    requirements: main && requirementsOf(main, bands, notes),
    report: Object.keys(report).length > 0 ? report : undefined,
  } as const
  return importDesign(request, { settings, floors }, notes)
}

/** By name, without the folder that a project gains when it is unzipped and zipped again. */
function entriesOf(bytes: Uint8Array): Entries {
  if (!isZip(bytes))
    throw new InputError('This is not an Ekahau project: an .esx file is a zip, and this is not.')
  const names = entryNames(bytes).map(baseName)
  if (!names.includes(FLOORS_ENTRY) && names.includes('project.xml'))
    throw new InputError(
      'This Ekahau project is in the old XML format. Open it in Ekahau 10 or later, and save it again.',
    )
  // A survey's walks can be far larger than all the rest.
  const entries = unzip(bytes, (name) => /^(image-|(?!survey-).*\.json$)/.test(baseName(name)))
  return new Map(Object.entries(entries).map(([name, data]) => [baseName(name), data]))
}

function baseName(entry: string): string {
  return entry.slice(entry.replaceAll('\\', '/').lastIndexOf('/') + 1)
}
