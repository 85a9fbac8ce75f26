/** Plain words for colours. One that is not `#rrggbb` is already a word. */

/** Each name holds up to its hue, in degrees. */
const HUES: readonly (readonly [untilDeg: number, name: string])[] = [
  [15, 'red'],
  [45, 'orange'],
  [70, 'yellow'],
  [165, 'green'],
  [195, 'cyan'],
  [260, 'blue'],
  [290, 'purple'],
  [340, 'magenta'],
]

export function isPaperWhite(colour: string): boolean {
  return colour === 'white' || /^#(f[a-f]){3}$/.test(colour)
}

export function colourName(colour: string): string {
  if (!colour.startsWith('#')) return colour
  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16) / 255)
  const [low, high] = [Math.min(red, green, blue), Math.max(red, green, blue)]
  const lightness = (low + high) / 2
  const shade = lightness > 0.72 ? 'pale ' : lightness < 0.33 ? 'dark ' : ''
  if (high - low < 0.08) return lightness < 0.15 ? 'black' : `${shade}grey`
  const hueDeg =
    ((Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI + 360) % 360
  return shade + (HUES.find(([untilDeg]) => hueDeg < untilDeg)?.[1] ?? 'red')
}
