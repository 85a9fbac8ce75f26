/** An IFC file's wrapping: the text of ISO 10303-21, plain or zipped. */
import { InputError } from '../util/errors'
import { IMPORT_LIMITS } from './limits'
import { tooLarge } from './size'
import { decodeText } from './text'
import { isZip, unzip } from './zip'

/** Without its zeros, UTF-16 reads as ASCII. */
const asAscii = (bytes: Uint8Array): string => String.fromCharCode(...bytes).replaceAll('\0', '')
const headOf = (bytes: Uint8Array): string => asAscii(bytes.subarray(0, 65_536))

export function isIfc(bytes: Uint8Array): boolean {
  return /^[^\w]{0,100}ISO-10303-21\s*;/.test(asAscii(bytes.subarray(0, 300)))
}

/** The model's text in ASCII, with its other letters escaped as the standard asks. */
export function unwrapIfc(file: Uint8Array): Uint8Array {
  const bytes = isZip(file) ? unpack(file) : file
  if (bytes.length > IMPORT_LIMITS.ifcBytes) throw tooLarge('This IFC file is', IMPORT_LIMITS.ifcBytes)
  const head = headOf(bytes)
  if (!isIfc(bytes)) {
    throw new InputError(
      /<[\w:]*(ifcXML|iso_10303_28)/i.test(head)
        ? 'This model is in ifcXML, which Plenum does not read. Export it as an .ifc file.'
        : 'This is not an IFC file: it does not begin with "ISO-10303-21".',
    )
  }
  if (!asAscii(bytes.subarray(-4096)).includes('END-ISO-10303-21')) {
    throw new InputError('The IFC file is cut short. Copy it again, or export it again.')
  }
  const schema = /FILE_SCHEMA\s*\(\s*\(\s*'([^']{0,40})/i.exec(head)?.[1]
  if (schema === undefined) throw damagedIfc('its header names no version')
  if (!/^IFC(2X3|4)/i.test(schema)) {
    throw new InputError(
      `The file is in the format "${schema}", which Plenum does not read. Export it as IFC2X3 or IFC4.`,
    )
  }
  return bytes.some((byte) => byte === 0 || byte > 127) ? escapeLetters(decodeText(bytes).text) : bytes
}

export function damagedIfc(cause: string): InputError {
  return new InputError(`The IFC file is damaged: ${cause}. Copy it again, or export it again.`)
}

function unpack(zip: Uint8Array): Uint8Array {
  const models = Object.values(unzip(zip, (name) => /\.ifc(xml)?$/i.test(name), IMPORT_LIMITS.ifcBytes))
  if (models.length === 1) return models[0]
  throw new InputError(
    models.length === 0
      ? 'This zip holds no IFC file.'
      : "This zip holds several IFC files. Unpack it, and import the architect's.",
  )
}

/** Programs write letters beyond ASCII as they are, in UTF-8 or their own code page. */
function escapeLetters(text: string): Uint8Array {
  const escaped = text.replace(
    /[\x80-\uffff]+/g,
    (letters) =>
      `\\X2\\${letters.replace(/[^]/g, (unit) => unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0'))}\\X0\\`,
  )
  const bytes = new Uint8Array(escaped.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = escaped.charCodeAt(i)
  return bytes
}
