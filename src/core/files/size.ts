import { InputError } from '../util/errors'
import { formatNumber } from '../util/text'
import { beyondLimit } from './limits'

/** `subject` runs up to the size: "This file is", "This file unpacks to". */
export function tooLarge(subject: string, limitBytes: number): InputError {
  return beyondLimit(`${subject} over ${formatNumber(limitBytes / 1e6)} MB`)
}
