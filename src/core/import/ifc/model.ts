/** What Plenum takes from an IFC model. Lengths are in metres, with y down and z up. */
import type { Position } from '../../geometry/point'

export type Triangle = readonly [Position, Position, Position]

export interface Body {
  readonly triangles: readonly Triangle[]
  /** Its lowest and its highest z. */
  readonly bottom: number
  readonly top: number
}

export interface Layer {
  readonly material: string
  readonly thicknessM?: number
}

export interface Element extends Body {
  /** A `panel` is a curtain wall, or a pane of one. */
  readonly kind: 'wall' | 'panel' | 'column' | 'door' | 'window' | 'space'
  /** Of a space, its long name; of anything else, its type's name or else its own. */
  readonly name: string
  readonly layers: readonly Layer[]
  /** The storey that the model lists it under. It may reach into others. */
  readonly storey?: Storey
  /** The wall that a door or a window fills a hole in. Its body is then that of the hole. */
  readonly host?: Element
}

export interface Storey {
  readonly name: string
  /** Where the model puts it. */
  readonly z: number
  /** Its height as the architect states it, usually above the ground floor. */
  readonly elevationM?: number
}

export interface Model {
  readonly storeys: readonly Storey[]
  readonly elements: readonly Element[]
  /** How many of the walls have no shape that could be worked out. */
  readonly shapelessWalls: number
  /** How many building elements do not say what they are. */
  readonly proxies: number
}

export function bodyOf(triangles: readonly Triangle[]): Body {
  let [bottom, top] = [Infinity, -Infinity]
  for (const corners of triangles) {
    for (const [, , z] of corners) [bottom, top] = [Math.min(bottom, z), Math.max(top, z)]
  }
  return { triangles, bottom, top }
}
