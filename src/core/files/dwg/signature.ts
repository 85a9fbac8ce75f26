/** What the first bytes of a DWG file say, without the library that reads the rest. */

/** Such as `AC1032`. The codes sort by age. Undefined if it is no DWG file. */
export function dwgVersion(bytes: Uint8Array): string | undefined {
  return /^(AC10\d\d|AC[12]\.\d\d?)\0/.exec(String.fromCharCode(...bytes.subarray(0, 7)))?.[1]
}
