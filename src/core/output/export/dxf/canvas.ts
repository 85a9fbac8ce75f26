import { escapeDxf, unescapeDxf } from '../../../files/dxf/encoding'
import { markChunks } from '../../../files/dxf/marks'
import type { Point } from '../../../geometry/point'
import type { Floor, Material } from '../../../project/schema/index'
import type { Entity, Layer, TagList } from './writer'

export interface DxfCanvas {
  /** By name in upper case, since layers' names have no case. */
  readonly layers: Map<string, Layer>
  readonly entities: Entity[]
  /** All that were drawn, in the drawing's coordinates. */
  readonly points: Point[]
}

/** A name or a text holds 255 bytes, and escaping makes a letter up to seven bytes long. */
const MAX_BYTES = { namePart: 120, text: 255 }

/** Draws one floor on its own layers, shifted to its place on the sheet and with y up. */
export class Pen {
  private readonly layerNames = new Map<string | Material, string>()
  private layer = '0'

  constructor(
    private readonly canvas: DxfCanvas,
    private readonly floor: Floor,
    private readonly level: number,
    private readonly shiftM: number,
  ) {}

  on(title: string, colour: number, material?: Material): this {
    this.layer = this.layerNames.get(material ?? title) ?? this.addLayer(title, colour, material)
    this.layerNames.set(material ?? title, this.layer)
    return this
  }

  /** A line's "thickness" is how far it is drawn upwards. */
  line(from: Point, to: Point, heightM?: number): void {
    const height = heightM === undefined ? [] : [39, heightM]
    this.add('LINE', [100, 'AcDbLine', ...height, ...this.at(from), 30, 0, ...this.at(to, 11), 31, 0])
  }

  circle(centre: Point, radiusM: number): void {
    this.add('CIRCLE', [100, 'AcDbCircle', ...this.at(centre), 30, 0, 40, radiusM])
  }

  outline(corners: readonly Point[]): void {
    this.add('LWPOLYLINE', [
      100,
      'AcDbPolyline',
      90,
      corners.length,
      70,
      1,
      ...corners.flatMap((at) => this.at(at)),
    ])
  }

  text(start: Point, text: string | undefined, heightM: number): void {
    if (!text?.trim()) return
    const words = fitted(text, MAX_BYTES.text)
    this.add('TEXT', [100, 'AcDbText', ...this.at(start), 30, 0, 40, heightM, 1, words, 100, 'AcDbText'])
  }

  private add(type: string, tags: TagList): void {
    this.canvas.entities.push({ type, layer: this.layer, tags })
  }

  private at([x, y]: Point, code = 10): TagList {
    this.canvas.points.push([x + this.shiftM, -y])
    return [code, x + this.shiftM, code + 10, -y]
  }

  private addLayer(title: string, colour: number, material?: Material): string {
    const { canvas, floor, level, shiftM } = this
    const wanted = [floor.name.trim() || floor.id, title]
      .map((part) => fitted(part.replace(/[<>/\\":;?*|=`,^%]/g, '_'), MAX_BYTES.namePart).trim())
      .join(' - ')
      .trim()
    const keyOf = (name: string): string => unescapeDxf(name).toUpperCase()
    let name = wanted
    for (let copy = 2; canvas.layers.has(keyOf(name)); copy++) name = `${wanted} (${copy})`
    const { id, elevationM, slabLossDb } = floor
    const mark = { floor: { id, name: floor.name, elevationM, slabLossDb }, level, shiftM, material }
    canvas.layers.set(keyOf(name), { name, colour, extendedData: markChunks(mark) })
    return name
  }
}

/** Escaped, and cut to whole letters. */
function fitted(text: string, maxBytes: number): string {
  const letters = Array.from(text).slice(0, maxBytes)
  while (escapeDxf(letters.join('')).length > maxBytes) letters.pop()
  return escapeDxf(letters.join(''))
}
