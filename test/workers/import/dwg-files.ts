/** Small DWG files, written by the library. */
import * as cad from '@node-projects/acad-ts'

export const at = (x, y, z = 0) => new cad.XYZ(x, y, z)
export const make = (Class, fields) => Object.assign(new Class(), fields)

/** `fill` is given a function that adds an entity to a layer, in model space or a block, and the document. */
export function dwg(fill, { version = 'AC1032', codePage = 'ANSI_1252', units = 6 } = {}) {
  const document = new cad.CadDocument()
  Object.assign(document.header, { version: cad.ACadVersion[version], codePage, insUnits: units })
  const layers = new Map([['0', document.layers.get('0')]])
  fill((name, entity, block = document.modelSpace) => {
    if (!layers.has(name)) layers.set(name, new cad.Layer(name))
    entity.layer = layers.get(name)
    block.entities.add(entity)
    return entity
  }, document)
  return new Uint8Array(cad.DwgWriter.writeToBuffer(document))
}

export const line = (from, to) => make(cad.Line, { startPoint: at(...from), endPoint: at(...to) })

/** Strokes in metres with y down, as polylines in another unit. */
export const polylines =
  (strokes, metresPerUnit = 1) =>
  (add) => {
    for (const { group, points, isClosed } of strokes) {
      const vertices = points.map(([x, y]) =>
        make(cad.LwPolylineVertex, { location: new cad.XY(x / metresPerUnit, -y / metresPerUnit) }),
      )
      add(group, make(cad.LwPolyline, { vertices, isClosed }))
    }
  }
