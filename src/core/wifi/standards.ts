import type { Band, Network, Standard } from '../project/schema/index'

export interface StandardFacts {
  readonly name: string
  readonly bands: readonly Band[]
  readonly maxWidthMhz: number
  readonly maxStreams: number
}

export const STANDARD_FACTS: Record<Standard, StandardFacts> = {
  b: { name: '802.11b', bands: ['2.4'], maxWidthMhz: 20, maxStreams: 1 },
  g: { name: '802.11g', bands: ['2.4'], maxWidthMhz: 20, maxStreams: 1 },
  n: { name: '802.11n', bands: ['2.4', '5'], maxWidthMhz: 40, maxStreams: 4 },
  ac: { name: '802.11ac', bands: ['2.4', '5'], maxWidthMhz: 160, maxStreams: 8 },
  ax: { name: '802.11ax', bands: ['2.4', '5', '6'], maxWidthMhz: 160, maxStreams: 8 },
  be: { name: '802.11be', bands: ['2.4', '5', '6'], maxWidthMhz: 320, maxStreams: 8 },
}

/** What a radio speaks on a band: 802.11ac is 5 GHz only, and its APs run 802.11n on 2.4 GHz. */
export function standardOn(band: Band, standard: Standard): Standard {
  return standard === 'ac' && band === '2.4' ? 'n' : standard
}

/** 802.11b spreads its signal over 22 MHz, so more of its channels overlap than OFDM's do. */
export function isDsss({ standard }: Pick<Network, 'standard'>): boolean {
  return standard === 'b'
}
