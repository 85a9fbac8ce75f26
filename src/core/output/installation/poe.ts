/** Power over Ethernet (IEEE 802.3, clauses 33 and 145). */

export interface PoeClass {
  readonly number: number
  readonly standard: '802.3af' | '802.3at' | '802.3bt'
  /** The most that a device of this class draws. */
  readonly deviceW: number
  /** What a switch sets aside for it, which covers the loss in the cable. */
  readonly portW: number
}

const POE_CLASSES: readonly PoeClass[] = [
  { number: 1, standard: '802.3af', deviceW: 3.84, portW: 4 },
  { number: 2, standard: '802.3af', deviceW: 6.49, portW: 7 },
  { number: 3, standard: '802.3af', deviceW: 12.95, portW: 15.4 },
  { number: 4, standard: '802.3at', deviceW: 25.5, portW: 30 },
  { number: 5, standard: '802.3bt', deviceW: 40, portW: 45 },
  { number: 6, standard: '802.3bt', deviceW: 51, portW: 60 },
  { number: 7, standard: '802.3bt', deviceW: 62, portW: 75 },
  { number: 8, standard: '802.3bt', deviceW: 71.3, portW: 90 },
]

/** The lowest class that allows a draw. Null for a device that draws nothing, or more than any class allows. */
export function poeClassOf(drawW: number): PoeClass | null {
  return drawW > 0 ? (POE_CLASSES.find(({ deviceW }) => drawW <= deviceW) ?? null) : null
}

export function describePoeClass({ standard, number }: PoeClass): string {
  return `${standard}, class ${number}`
}
