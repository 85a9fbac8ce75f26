/** Schemas for other tools' JSON, in which null and absent mean the same. */
import { z } from 'zod'

/** A field that may be absent or null. */
export function maybe<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema> | undefined> {
  return schema.nullish().transform((value) => value ?? undefined)
}

/** A list whose records are yet to be read. */
export const rawList = maybe(z.array(z.unknown()))
