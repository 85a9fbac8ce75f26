/** Brings a stored project of an earlier format version up to the present one. */
import { InputError } from '../util/errors'

export type StoredProject = Readonly<Record<string, unknown>>

/** Gets data that has not been validated, and passes on the fields that it does not know. */
export type Migration = (project: StoredProject) => StoredProject

/** The first takes version 1 to version 2, and so on. Raising `FORMAT_VERSION` takes one more. */
export const MIGRATIONS: readonly Migration[] = []

/** A version that never existed is left for the schema to refuse. */
export function migrate(project: StoredProject, migrations = MIGRATIONS): StoredProject {
  const { version } = project
  const latest = migrations.length + 1
  if (typeof version !== 'number') return project
  if (version > latest) {
    throw new InputError(
      `This project comes from a newer version of Plenum: it has format version ${version}, and this ` +
        `one reads up to ${latest}. Update Plenum to open it.`,
    )
  }
  if (!Number.isInteger(version) || version < 1) return project
  return { ...migrations.slice(version - 1).reduce((older, step) => step(older), project), version: latest }
}
