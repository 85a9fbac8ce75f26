/** Images of floors whose walls are known, in several styles and with the clutter of a real sheet. */
import { createCanvas, GlobalFonts, ImageData, type SKRSContext2D } from '@napi-rs/canvas'
import { boundsOf } from '#core/geometry/bounds'
import { distance, distanceToSegment, type Point } from '#core/geometry/point'
import type { Segment } from '#core/geometry/segment'
import { detectWalls } from '#core/import/walls-from-pixels/detect'
import type { Pixels } from '#core/util/pixels'
import { Random } from '#core/util/random'
import { FONT_PATHS } from '#workers/fonts'

GlobalFonts.registerFromPath(FONT_PATHS.regular, 'Sheet')

export interface Sheet {
  readonly pixels: Pixels
  readonly metresPerPixel: number
  readonly walls: readonly Segment[]
}

/** What an import takes unless it is told otherwise. */
export function wallsIn({ pixels, metresPerPixel }: Omit<Sheet, 'walls'>) {
  return detectWalls(pixels, metresPerPixel).walls.filter(
    ({ kind }) => kind !== 'frame' && kind !== 'doubtful',
  )
}

type KnownWall = Segment & { readonly material: string }

export const STYLES = {
  solid: { paper: '#fff', ink: '#000', fill: '#000' },
  grey: { paper: '#fff', ink: '#000', fill: '#999' },
  outlined: { paper: '#fff', ink: '#000', fill: '#fff', isOutlined: true },
  hatched: { paper: '#fff', ink: '#000', fill: '#fff', isOutlined: true, isHatched: true },
  coloured: { paper: '#fff', ink: '#333', fill: '#444', rooms: ['#f6d7a7', '#a9cce3', '#b5d99c', '#e6a5a5'] },
  'light on dark': { paper: '#14305c', ink: '#e8f0ff', fill: '#e8f0ff' },
}

const THICKNESS_M = { brick: 0.24, concrete: 0.38, lift: 0.3, drywall: 0.12, partition: 0.1 }
const PEN_M = 0.025
const MARGIN_M = 5

export function drawSheet(
  known: readonly KnownWall[],
  styleName: keyof typeof STYLES,
  metresPerPixel = 0.025,
): Sheet {
  const style = { isOutlined: false, isHatched: false, rooms: [] as string[], ...STYLES[styleName] }
  const box = boundsOf(known.flatMap(({ from, to }) => [from, to]))!
  const moved = ([x, y]: Point): Point => [x - box.left + MARGIN_M, y - box.top + MARGIN_M]
  const walls = known.map((wall) => ({ ...wall, from: moved(wall.from), to: moved(wall.to) }))
  const [widthM, heightM] = [box.right - box.left + 2 * MARGIN_M, box.bottom - box.top + 2 * MARGIN_M]
  const [width, height] = [widthM, heightM].map((metres) => Math.ceil(metres / metresPerPixel))
  const pen = createCanvas(width, height).getContext('2d')
  pen.fillStyle = style.paper
  pen.fillRect(0, 0, width, height)
  pen.scale(1 / metresPerPixel, 1 / metresPerPixel)

  if (style.rooms.length > 0) fillRooms(pen, walls, style.rooms, metresPerPixel)
  pen.strokeStyle = pen.fillStyle = style.ink
  pen.lineWidth = PEN_M
  furnish(pen, walls, widthM, heightM)
  annotate(pen, widthM, heightM)
  for (const wall of walls.filter(({ material }) => !(material in THICKNESS_M))) drawOpening(pen, wall)

  const built = walls.filter(({ material }) => material in THICKNESS_M)
  const strokeWalls = (colour, extraM: number) => {
    pen.strokeStyle = colour
    for (const { from, to, material } of built) {
      pen.lineWidth = THICKNESS_M[material] + extraM
      // Each runs a little past its ends, to fill the corners.
      const share = (0.06 + extraM / 2) / distance(from, to)
      const [dx, dy] = [(to[0] - from[0]) * share, (to[1] - from[1]) * share]
      line(pen, from[0] - dx, from[1] - dy, to[0] + dx, to[1] + dy)
    }
  }
  if (style.isOutlined) strokeWalls(style.ink, PEN_M)
  strokeWalls(style.isHatched ? hatching(pen, metresPerPixel) : style.fill, style.isOutlined ? -PEN_M : 0)
  return { pixels: pixelsOf(pen), metresPerPixel, walls }
}

export function pixelsOf(pen: SKRSContext2D): Pixels {
  const { width, height } = pen.canvas
  return { width, height, data: new Uint8ClampedArray(pen.getImageData(0, 0, width, height).data) }
}

function line(pen: SKRSContext2D, x: number, y: number, toX: number, toY: number) {
  pen.beginPath()
  pen.moveTo(x, y)
  pen.lineTo(toX, toY)
  pen.stroke()
}

function write(pen: SKRSContext2D, text: string, x: number, y: number, sizeM: number) {
  pen.save()
  pen.translate(x, y)
  pen.scale(sizeM / 40, sizeM / 40)
  pen.font = '40px Sheet'
  pen.fillText(text, 0, 0)
  pen.restore()
}

function hatching(pen: SKRSContext2D, metresPerPixel: number) {
  const size = Math.round(0.15 / metresPerPixel)
  const tile = createCanvas(size, size).getContext('2d')
  tile.fillStyle = '#fff'
  tile.fillRect(0, 0, size, size)
  tile.lineWidth = (0.7 * PEN_M) / metresPerPixel
  for (const shift of [-size, 0, size]) line(tile, shift - size, 2 * size, shift + 2 * size, -size)
  const pattern = pen.createPattern(tile.canvas, 'repeat')
  pattern.setTransform({ a: metresPerPixel, b: 0, c: 0, d: metresPerPixel, e: 0, f: 0 })
  return pattern
}

/** A door is a leaf and its swing. Anything else is glazed, with two or three lines. */
function drawOpening(pen: SKRSContext2D, { from, to, material }: KnownWall) {
  const lengthM = distance(from, to)
  pen.save()
  pen.translate(...from)
  pen.rotate(Math.atan2(to[1] - from[1], to[0] - from[0]))
  if (material === 'door') {
    const leafM = Math.min(lengthM, 1)
    line(pen, 0.06, 0, 0.06, leafM)
    pen.beginPath()
    pen.arc(0.06, 0, leafM, 0, Math.PI / 2)
    pen.stroke()
  } else for (const y of material === 'window' ? [-0.11, 0, 0.11] : [-0.04, 0.04]) line(pen, 0, y, lengthM, y)
  pen.restore()
}

/** Floods each enclosed space with one of the colours. */
function fillRooms(pen: SKRSContext2D, walls: readonly Segment[], colours: string[], metresPerPixel: number) {
  pen.lineWidth = 2 * metresPerPixel
  pen.lineCap = 'square'
  for (const { from, to } of walls) line(pen, ...from, ...to)
  pen.lineCap = 'butt'
  const { width, height, data } = pixelsOf(pen)
  const cells = new Uint32Array(data.buffer)
  const [white, outside] = [0xffffffff, 0xfffefefe]
  const fills = colours.map((colour) => Buffer.from(`${colour.slice(1)}ff`, 'hex').readUInt32LE())
  for (let seed = 0, room = 0; seed < cells.length; seed++) {
    if (cells[seed] !== white) continue
    const fill = seed === 0 ? outside : fills[room++ % fills.length]
    for (const stack = [seed]; stack.length > 0;) {
      const at = stack.pop()!
      if (cells[at] !== white) continue
      cells[at] = fill
      stack.push(at - width, at + width, at - 1, at + 1)
    }
  }
  for (let at = 0; at < cells.length; at++) if (data[4 * at + 1] < 128) cells[at] = white
  pen.putImageData(new ImageData(data, width, height), 0, 0)
}

/** Labels anywhere, and desks, cupboards, tables and stairs wherever they fit. */
function furnish(pen: SKRSContext2D, walls: readonly Segment[], widthM: number, heightM: number) {
  const random = new Random(1)
  const pieces = [
    (x, y) => {
      pen.strokeRect(x - 0.8, y - 0.6, 1.6, 0.8)
      pen.strokeRect(x - 0.22, y + 0.3, 0.45, 0.45)
    },
    (x, y) => {
      pen.strokeRect(x - 0.9, y - 0.25, 1.8, 0.5)
      line(pen, x - 0.9, y - 0.25, x + 0.9, y + 0.25)
    },
    (x, y) => {
      pen.beginPath()
      pen.arc(x, y, 0.6, 0, 2 * Math.PI)
      pen.stroke()
    },
    (x, y) => {
      for (let tread = -3; tread < 3; tread++) pen.strokeRect(x + 0.28 * tread, y - 0.6, 0.28, 1.2)
    },
  ]
  for (let y = MARGIN_M + 1; y < heightM - MARGIN_M; y += 2.4) {
    for (let x = MARGIN_M + 1; x < widthM - MARGIN_M; x += 2.6) {
      const at: Point = [x + 0.6 * random.next(), y + 0.6 * random.next()]
      const choice = Math.floor(random.next() * 6)
      if (choice >= pieces.length)
        write(pen, `Hall ${Math.floor(1000 * random.next())}`, at[0] - 0.8, at[1], 0.45)
      else if (walls.every(({ from, to }) => distanceToSegment(at, from, to) > 1.1)) pieces[choice](...at)
    }
  }
}

/** Dimension lines, a hatched terrace, a title and a frame. */
function annotate(pen: SKRSContext2D, widthM: number, heightM: number) {
  for (const y of [2.6, 3.4]) line(pen, MARGIN_M, y, widthM - MARGIN_M, y)
  for (let x = MARGIN_M; x <= widthM - MARGIN_M; x += 4) {
    line(pen, x, 2.3, x, 4.4)
    line(pen, x - 0.15, 3.55, x + 0.15, 3.25)
    write(pen, '4000', x + 1.5, 3.3, 0.35)
  }
  for (let y = MARGIN_M; y < heightM - MARGIN_M - 2; y += 0.3) line(pen, 2, y + 2, 4, y)
  write(pen, 'LEVEL 1 PLAN', widthM - 9.6, heightM - 1.5, 1.1)
  pen.lineWidth = 0.1
  pen.strokeRect(0.8, 0.8, widthM - 1.6, heightM - 1.6)
  pen.strokeRect(widthM - 10, heightM - 3, 9.2, 2.2)
  pen.lineWidth = PEN_M
}
