/** What is wrong with data that does not fit a schema, in the words of the file's own fields. */
import { z } from 'zod'
import { listOf } from '../util/text'

/**
 * The first `most` faults, found part by part. Zod gathers every fault of what it is given, and those of a
 * million bad items would fill the memory. Rules about a whole list or object are not checked.
 */
export function firstFaults(schema: z.core.$ZodType, data: unknown, most: number): string[] {
  const faults: string[] = []
  const path: PropertyKey[] = []

  function enter(step: PropertyKey, part: z.core.$ZodType, value: unknown): void {
    path.push(step)
    visit(part, value)
    path.pop()
  }

  function visit(part: z.core.$ZodType, value: unknown): void {
    if (part instanceof z.ZodOptional || part instanceof z.ZodDefault) {
      if (value !== undefined) visit(part.unwrap(), value)
    } else if (part instanceof z.ZodArray && Array.isArray(value)) {
      for (let at = 0; at < value.length && faults.length < most; at++) enter(at, part.element, value[at])
    } else if (part instanceof z.ZodObject && isRecord(value)) {
      for (const [key, field] of Object.entries<z.core.$ZodType>(part.shape)) enter(key, field, value[key])
    } else if (!z.validate(part, value)) {
      const issues = z.safeParse(part, value, { reportInput: true }).error?.issues.slice(0, most) ?? []
      faults.push(...issues.map((issue) => describeIssue({ ...issue, path: [...path, ...issue.path] })))
    }
  }

  visit(schema, data)
  return faults.slice(0, most)
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function describeIssue(issue: z.core.$ZodIssue): string {
  const steps = issue.path.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
  const path = steps.join('').slice(1)
  const { input } = issue
  if (input === undefined) return `${path} is missing`
  // JSON would write a number that is not finite as null.
  const written = typeof input === 'number' ? String(input) : undefined
  const found = typeof input === 'object' && input ? '' : ` is ${written ?? JSON.stringify(input)}`
  return `${path}${found} (${expectation(issue)})`
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_value') {
    const values = issue.values.map((value) => JSON.stringify(value))
    return `expected ${listOf(values, 'or')}`
  }
  return issue.message.replace(/^(Invalid input|Too small|Too big): /, '')
}
