/** A typed view of a model that web-ifc has opened. */
import type { IfcAPI, PlacedGeometry } from 'web-ifc'
import { damagedIfc } from '#core/files/ifc'
import { beyondLimit, IMPORT_LIMITS } from '#core/files/limits'
import type { Position } from '#core/geometry/point'
import type { Triangle } from '#core/import/ifc/model'
import { formatNumber } from '#core/util/text'

/** A vertex is its position and its normal. */
const VERTEX_NUMBERS = 6
/** The type of a value that refers to another line. */
const REFERENCE = 5
/** Farther than any place on Earth. */
const MAX_COORDINATE_M = 1e9

interface Value {
  readonly type?: number
  readonly value?: unknown
}

/** One line of the file, with its attributes by their names in the schema. */
export class Entity {
  constructor(
    private readonly file: IfcFile,
    readonly id: number,
    private readonly line: Readonly<Record<string, unknown>>,
  ) {}

  text(attribute: string): string {
    const value = this.values(attribute).at(0)?.value
    return typeof value === 'string' ? value.trim() : ''
  }

  number(attribute: string): number | undefined {
    const value = this.values(attribute).at(0)?.value
    return typeof value === 'number' && Number.isFinite(value) ? value : undefined
  }

  ids(attribute: string): number[] {
    return this.values(attribute).flatMap(({ type, value }) =>
      type === REFERENCE && value ? [Number(value)] : [],
    )
  }

  /** The entities that some attributes refer to. */
  follow(...attributes: string[]): Entity[] {
    return attributes.flatMap((attribute) => this.ids(attribute)).flatMap((id) => this.file.entity(id) ?? [])
  }

  private values(attribute: string): Value[] {
    return [this.line[attribute]].flat().filter((value) => typeof value === 'object' && value !== null)
  }
}

export class IfcFile {
  private readonly model: number
  private triangleCount = 0

  constructor(
    private readonly api: IfcAPI,
    bytes: Uint8Array,
  ) {
    this.model = api.OpenModel(bytes, { CIRCLE_SEGMENTS: 24 })
    if (this.model < 0) throw damagedIfc('its header cannot be read')
  }

  /** Of a type and its subtypes. */
  ids(type: number): number[] {
    return [...this.api.GetLineIDsWithType(this.model, type, true)]
  }

  all(type: number): Entity[] {
    return this.ids(type).flatMap((id) => this.entity(id) ?? [])
  }

  /** Undefined if its line is missing or does not fit the schema. */
  entity(id: number): Entity | undefined {
    try {
      const line = this.api.GetLine(this.model, id) as Record<string, unknown> | undefined
      return line && new Entity(this, id, line)
    } catch {
      return undefined
    }
  }

  /** For each entity on one side of a kind of relationship, the ids on its other side. */
  relate(type: number, from: string, to: string): Map<number, number[]> {
    const related = new Map<number, number[]>()
    for (const relationship of this.all(type)) {
      const others = relationship.ids(to)
      for (const id of relationship.ids(from)) related.set(id, [...(related.get(id) ?? []), ...others])
    }
    return related
  }

  /** The z of a placement, in the file's unit. */
  heightOf(placement: number): number {
    return this.api.GetWorldTransformMatrix(this.model, placement)[14]
  }

  triangles(id: number): Triangle[] {
    const parts: Triangle[][] = []
    this.api.StreamMeshes(this.model, [id], ({ geometries }) => {
      for (let i = 0; i < geometries.size(); i++) parts.push(this.place(geometries.get(i)))
    })
    return parts.flat()
  }

  /** web-ifc gives metres, with y up and z towards the viewer. */
  private place({ geometryExpressID, flatTransformation: m }: PlacedGeometry): Triangle[] {
    const geometry = this.api.GetGeometry(this.model, geometryExpressID)
    const vertices = this.api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize())
    const indexes = this.api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize())
    geometry.delete()
    this.triangleCount += indexes.length / 3
    if (this.triangleCount > IMPORT_LIMITS.triangles) {
      throw beyondLimit(
        `The walls, doors and windows of this model have over ${formatNumber(IMPORT_LIMITS.triangles)} triangles`,
        'Export it in less detail, or a few storeys at a time.',
      )
    }
    const corners = Array.from({ length: vertices.length / VERTEX_NUMBERS }, (_, i): Position => {
      const [x, y, z] = [0, 1, 2].map((axis) => vertices[VERTEX_NUMBERS * i + axis])
      const row = (axis: number): number => m[axis] * x + m[4 + axis] * y + m[8 + axis] * z + m[12 + axis]
      return [row(0), row(2), row(1)]
    })
    if (!corners.every((corner) => corner.every((value) => Math.abs(value) < MAX_COORDINATE_M))) return []
    return Array.from({ length: indexes.length / 3 }, (_, i) => [
      corners[indexes[3 * i]],
      corners[indexes[3 * i + 1]],
      corners[indexes[3 * i + 2]],
    ])
  }
}
