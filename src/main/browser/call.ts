/**
 * A call over HTTP. Its body is `[method, params]` as one line of devalue. Raw bytes may follow that line, for
 * values of the type `Bytes: [start, end]`: in Base64, the largest import would not fit into a string.
 */
import type { IncomingMessage } from 'node:http'
import { parse, stringify } from 'devalue'
import { IMPORT_LIMITS } from '#core/files/limits'
import { tooLarge } from '#core/files/size'
import { JSON_LIMITS } from '#core/project/limits'
import { messageOf, type Result } from '#core/util/errors'
import type { Host } from '../host/host'

/** A file to import, and the project that it goes into. */
export const MAX_CALL_BYTES = IMPORT_LIMITS.fileBytes + JSON_LIMITS.bytes

export interface Answer {
  readonly status: number
  /** A `Result`, whatever the status. */
  readonly body: string
}

export async function answerCall(request: IncomingMessage, host: Pick<Host, 'call'>): Promise<Answer> {
  const length = Number(request.headers['content-length'])
  if (Number.isNaN(length)) return refusal(411, 'A call must state its length.')
  if (length > MAX_CALL_BYTES) return refusal(413, tooLarge('This is', IMPORT_LIMITS.fileBytes).message)

  const call = await readBody(request, length)
    .then(decode)
    .catch(() => null)
  if (!Array.isArray(call)) return refusal(400, 'This call cannot be read.')
  const result = await host.call(call[0], call[1])
  try {
    return { status: 200, body: stringify(result) }
  } catch (error) {
    return refusal(200, `The answer cannot be sent to the browser: ${messageOf(error)}.`)
  }
}

function refusal(status: number, message: string): Answer {
  return { status, body: stringify({ ok: false, message, isInputError: true } satisfies Result<never>) }
}

async function readBody(request: IncomingMessage, length: number): Promise<Buffer> {
  const body = Buffer.alloc(length)
  let filled = 0
  for await (const part of request as AsyncIterable<Buffer>) filled += part.copy(body, filled)
  return body
}

function decode(body: Buffer): unknown {
  const newline = body.indexOf('\n')
  const lineEnd = newline < 0 ? body.length : newline
  const raw = body.subarray(lineEnd + 1)
  return parse(body.toString('utf8', 0, lineEnd), {
    // A copy, since a view would take the whole body along to a worker.
    Bytes: ([start, end]: [number, number]) => new Uint8Array(raw.subarray(start, end)),
  })
}
