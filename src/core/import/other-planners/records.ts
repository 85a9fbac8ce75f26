/** Reads another tool's JSON a record at a time, so that one odd record costs only itself. */
import type { z } from 'zod'
import { beyondLimit, IMPORT_LIMITS } from '../../files/limits'
import { formatNumber } from '../../util/text'
import type { Notes } from '../notes'

export function parseRecords<Schema extends z.ZodType>(
  list: readonly unknown[] | undefined,
  schema: Schema,
  noun: string,
  notes: Notes,
): z.output<Schema>[] {
  if (list && list.length > IMPORT_LIMITS.entities) {
    throw beyondLimit(`This file has over ${formatNumber(IMPORT_LIMITS.entities)} ${noun}s`)
  }
  return (list ?? []).flatMap((record) => {
    const parsed = schema.safeParse(record)
    if (parsed.success) return [parsed.data]
    const field = parsed.error.issues[0].path.filter((step) => typeof step === 'string').join('.')
    notes.leftOut.count(noun, field ? `whose "${field}" is missing or wrong` : 'that cannot be read')
    return []
  })
}
