/** Gathers what Plenum takes from a model, by the entities and attributes of the IFC schema. */
import * as ifc from 'web-ifc'
import { bodyOf, type Element, type Layer, type Model, type Storey } from '#core/import/ifc/model'
import type { Entity, IfcFile } from './file'

const PREFIXES: Readonly<Record<string, number | undefined>> = {
  MILLI: 0.001,
  CENTI: 0.01,
  DECI: 0.1,
  KILO: 1000,
}
/** From a material's usage, set, list, layer or constituent to what it is made of. */
const MATERIAL_PARTS = ['ForLayerSet', 'MaterialLayers', 'Materials', 'MaterialConstituents', 'Material']
const MAX_DEPTH = 4

export function readModel(file: IfcFile, onProgress: (done: number) => void): Model {
  const unitM = readUnit(file)
  const storeys = new Map(
    file.all(ifc.IFCBUILDINGSTOREY).map((one) => [one.id, readStorey(file, one, unitM)]),
  )
  const partsOf = file.relate(ifc.IFCRELAGGREGATES, 'RelatingObject', 'RelatedObjects')
  const wholeOf = file.relate(ifc.IFCRELAGGREGATES, 'RelatedObjects', 'RelatingObject')
  const storeyOf = file.relate(ifc.IFCRELCONTAINEDINSPATIALSTRUCTURE, 'RelatedElements', 'RelatingStructure')
  const typeOf = file.relate(ifc.IFCRELDEFINESBYTYPE, 'RelatedObjects', 'RelatingType')
  const materialOf = file.relate(ifc.IFCRELASSOCIATESMATERIAL, 'RelatedObjects', 'RelatingMaterial')
  const holeOf = file.relate(ifc.IFCRELFILLSELEMENT, 'RelatedBuildingElement', 'RelatingOpeningElement')
  const hostOf = file.relate(ifc.IFCRELVOIDSELEMENT, 'RelatedOpeningElement', 'RelatingBuildingElement')
  const first = (related: Map<number, number[]>, id: number): number => related.get(id)?.at(0) ?? 0

  const [curtains, plates] = [file.ids(ifc.IFCCURTAINWALL), new Set(file.ids(ifc.IFCPLATE))]
  const panes = curtains.flatMap((id) => partsOf.get(id) ?? []).filter((id) => plates.has(id))
  // Walls come before the doors and windows that refer to them.
  const wanted = Object.entries({
    wall: file.ids(ifc.IFCWALL),
    panel: [...curtains, ...panes],
    column: file.ids(ifc.IFCCOLUMN),
    door: file.ids(ifc.IFCDOOR),
    window: file.ids(ifc.IFCWINDOW),
    space: file.ids(ifc.IFCSPACE),
  }).flatMap(([kind, ids]) => ids.map((id) => ({ id, kind: kind as Element['kind'] })))
  const isWanted = new Set(wanted.map(({ id }) => id))

  const elements = new Map<number, Element>()
  let shapelessWalls = 0
  for (const [done, { id, kind }] of wanted.entries()) {
    onProgress(done / wanted.length)
    const [entity, type, holeId] = [file.entity(id), first(typeOf, id), first(holeOf, id)]
    const host = elements.get(first(hostOf, holeId))
    // A door may be modelled open, and in great detail. Its hole tells best where it is.
    const hole = host ? file.triangles(holeId) : []
    // A wall may be made of its layers, and a window of its frame and its panes.
    const parts = kind === 'panel' ? [] : (partsOf.get(id) ?? [])
    const shapes = [id, ...parts.filter((part) => !isWanted.has(part))]
    const body = bodyOf(hole.length > 0 ? hole : shapes.flatMap((shape) => file.triangles(shape)))
    if (body.triangles.length === 0) {
      if (kind === 'wall' && parts.length === 0) shapelessWalls++
      continue
    }
    const materials = [shapes, [type]].map((ids) => ids.flatMap((one) => materialOf.get(one) ?? []))
    const names = [
      entity?.text('LongName'),
      kind === 'wall' && type > 0 && file.entity(type)?.text('Name'),
      entity?.text('Name'),
    ]
    elements.set(id, {
      ...body,
      kind,
      name: names.find(Boolean) || '',
      layers: (materials.find((ids) => kind === 'wall' && ids.length > 0) ?? []).flatMap((material) =>
        readLayers(file.entity(material), unitM),
      ),
      storey: storeys.get(first(kind === 'space' ? wholeOf : storeyOf, id)),
      host,
    })
  }
  const proxies = file.ids(ifc.IFCBUILDINGELEMENTPROXY).length
  return { storeys: [...storeys.values()], elements: [...elements.values()], shapelessWalls, proxies }
}

/** The metres in the project's unit of length. */
function readUnit(file: IfcFile): number {
  const units = file.all(ifc.IFCPROJECT).flatMap((project) => project.follow('UnitsInContext'))
  const unit = units
    .flatMap((all) => all.follow('Units'))
    .find((one) => one.text('UnitType') === 'LENGTHUNIT')
  const factor = unit?.follow('ConversionFactor').at(0)
  const metric = factor?.follow('UnitComponent').at(0) ?? unit
  return (factor?.number('ValueComponent') ?? 1) * (PREFIXES[metric?.text('Prefix') ?? ''] ?? 1)
}

function readStorey(file: IfcFile, storey: Entity, unitM: number): Storey {
  const [placement, elevation] = [storey.ids('ObjectPlacement').at(0), storey.number('Elevation')]
  return {
    name: storey.text('Name') || storey.text('LongName'),
    z: unitM * (placement === undefined ? (elevation ?? 0) : file.heightOf(placement)),
    elevationM: elevation && unitM * elevation,
  }
}

function readLayers(material: Entity | undefined, unitM: number, thicknessM?: number, depth = 0): Layer[] {
  if (!material || depth > MAX_DEPTH) return []
  const [parts, own] = [material.follow(...MATERIAL_PARTS), material.number('LayerThickness')]
  if (parts.length === 0) return [{ material: material.text('Name'), thicknessM }]
  return parts.flatMap((part) => readLayers(part, unitM, own && own * unitM, depth + 1))
}
