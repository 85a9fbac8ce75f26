/**
 * The library makes several buffers for every number that it reads, which is much of its time. These read the same
 * bits into one.
 */
import { DwgStreamReaderBase } from '@node-projects/acad-ts'

const bytes = new Uint8Array(8)
const view = new DataView(bytes.buffer)
/** For each of a double's two leading bits, the bytes of its default that the stream replaces, in their order. */
const REPLACED = [[], [0, 1, 2, 3], [4, 5, 0, 1, 2, 3], [0, 1, 2, 3, 4, 5, 6, 7]]

function readInto(reader: DwgStreamReaderBase, places: readonly number[]): number {
  for (const place of places) bytes[place] = reader.readByte()
  return view.getFloat64(0, true)
}

export function useQuickerNumbers(): void {
  Object.assign(DwgStreamReaderBase.prototype, {
    readDouble(this: DwgStreamReaderBase): number {
      return readInto(this, REPLACED[3])
    },
    readBitDoubleWithDefault(this: DwgStreamReaderBase, otherwise: number): number {
      view.setFloat64(0, otherwise, true)
      return readInto(this, REPLACED[this.read2Bits()])
    },
    _readHandle(this: DwgStreamReaderBase, length: number): number {
      let handle = 0
      for (let i = 0; i < length; i++) handle = 256 * handle + (this.readByte() | 0)
      return handle
    },
  })
}
