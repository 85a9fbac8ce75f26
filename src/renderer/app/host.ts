/** The renderer's end of the bridge: the preload's in Electron, and otherwise one over loopback. */
import { parse, stringify } from 'devalue'
import type { Bridge, HostEvent, Replies } from '#bridge/bridge'
import type { Method, Params } from '#bridge/requests'
import { InputError, unwrap } from '#core/util/errors'

/** One line of devalue, and after it the bytes that the line refers to (main/browser/call.ts). */
function bodyOf(call: readonly unknown[]): Blob {
  const parts: Uint8Array[] = []
  let end = 0
  function rangeOf(value: unknown): [number, number] | false {
    if (!(value instanceof Uint8Array)) return false
    parts.push(value)
    return [end, (end += value.length)]
  }
  const line = stringify(call, { Bytes: rangeOf })
  return new Blob([line, '\n', ...(parts as Uint8Array<ArrayBuffer>[])])
}

const loopback: Bridge = {
  async call(method, params) {
    const response = await fetch('call', { method: 'POST', body: bodyOf([method, params]) }).catch(() => null)
    // A later run on the same port has another token.
    if (!response || response.status === 403)
      throw new InputError(
        'Plenum is no longer running in its terminal, so this page cannot reach your files.',
      )
    return parse(await response.text()) as never
  },
  listen(listener) {
    new EventSource('events').onmessage = ({ data }: MessageEvent<string>) =>
      listener(parse(data) as HostEvent)
  },
}

const bridge = (globalThis as { plenum?: Bridge }).plenum ?? loopback

/** Throws what the host threw. */
export async function callHost<M extends Method>(method: M, params: Params<M>): Promise<Replies[M]> {
  return unwrap(await bridge.call(method, params))
}

/** Says whether this shell can: a browser tells nobody where a dropped file lies. */
export function openDropped(file: File): boolean {
  bridge.openDropped?.(file)
  return bridge.openDropped !== undefined
}

export function listenToHost(listener: (event: HostEvent) => void): void {
  bridge.listen(listener)
}
