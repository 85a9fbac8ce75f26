/** Spares the library work that reading a file does not need. Its version is pinned, so these stay true. */
import { DwgStreamReaderBase, Table, type TableEntry } from '@node-projects/acad-ts'

const bytes = new Uint8Array(8)
const view = new DataView(bytes.buffer)
/** For each of a double's two leading bits, the bytes of its default that the stream replaces, in their order. */
const REPLACED = [[], [0, 1, 2, 3], [4, 5, 0, 1, 2, 3], [0, 1, 2, 3, 4, 5, 6, 7]]

function readInto(reader: DwgStreamReaderBase, places: readonly number[]): number {
  for (const place of places) bytes[place] = reader.readByte()
  return view.getFloat64(0, true)
}

export function takeShortcuts(): void {
  // It notes every use of a layer or a style, in case that is deleted later.
  Object.assign(Table.prototype, {
    updateReference(
      this: Table<TableEntry>,
      _: unknown,
      entry: TableEntry,
      assign: (entry: TableEntry) => void,
    ): TableEntry {
      const known = this.tryAdd(entry)
      assign(known)
      return known
    },
  })
  // It makes several buffers for every number. These read the same bits into one.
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
