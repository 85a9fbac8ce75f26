/** The tags that each kind of entity would have in a DXF file, as far as Plenum reads them. */
import * as cad from '@node-projects/acad-ts'

/** Group codes and their values in turn. */
export type TagList = (string | number)[]

const degrees = (radians: number): number => (radians * 180) / Math.PI

export function point(code: number, { x, y, z = 0 }: { x: number; y: number; z?: number }): TagList {
  return [code, x, code + 10, y, code + 20, z]
}

const each = (code: number, values: readonly number[]): TagList => values.flatMap((value) => [code, value])

const plane = ({ normal, thickness = 0 }: { normal: cad.XYZ; thickness?: number }): TagList => [
  ...point(210, normal),
  ...(thickness === 0 ? [] : [39, thickness]),
]

// prettier-ignore
export function entityTags(entity: cad.Entity): TagList {
  if (entity instanceof cad.Line) {
    return [...point(10, entity.startPoint), ...point(11, entity.endPoint), ...plane(entity)]
  }
  if (entity instanceof cad.Circle) {
    const ends = entity instanceof cad.Arc ? [50, degrees(entity.startAngle), 51, degrees(entity.endAngle)] : []
    return [...point(10, entity.center), 40, entity.radius, ...ends, ...plane(entity)]
  }
  if (entity instanceof cad.Ellipse) {
    return [
      ...point(10, entity.center), ...point(11, entity.majorAxisEndPoint), ...plane(entity),
      40, entity.radiusRatio, 41, entity.startParameter, 42, entity.endParameter,
    ]
  }
  if (entity instanceof cad.LwPolyline) {
    const tags = [70, Number(entity.isClosed), 38, entity.elevation, 43, entity.constantWidth, ...plane(entity)]
    for (const { location: { x, y }, startWidth, bulge } of entity.vertices) tags.push(10, x, 20, y, 40, startWidth, 42, bulge)
    return tags
  }
  if (entity instanceof cad.Polyline) {
    const kind = entity instanceof cad.PolyfaceMesh ? 64 : entity instanceof cad.PolygonMesh ? 16 : entity instanceof cad.Polyline3D ? 8 : 0
    return [70, kind | Number(entity.isClosed), 30, entity.elevation, 40, entity.startWidth, ...plane(entity)]
  }
  if (entity instanceof cad.VertexFaceRecord) {
    return [70, 128, 71, entity.index1, 72, entity.index2, 73, entity.index3, 74, entity.index4]
  }
  if (entity instanceof cad.Vertex) {
    const kind = entity instanceof cad.VertexFaceMesh ? 192 : entity instanceof cad.Vertex3D ? 32 : 0
    return [70, kind | entity.flags, ...point(10, entity.location), 40, entity.startWidth, 42, entity.bulge]
  }
  if (entity instanceof cad.Spline) {
    return [70, Number(entity.isClosed), 71, entity.degree, ...splineTags(entity, 41)]
  }
  if (entity instanceof cad.Solid || entity instanceof cad.Face3D) {
    const corners = [entity.firstCorner, entity.secondCorner, entity.thirdCorner, entity.fourthCorner]
    return [...corners.flatMap((corner, i) => point(10 + i, corner)), ...(entity instanceof cad.Solid ? plane(entity) : [])]
  }
  if (entity instanceof cad.Hatch) return [30, entity.elevation, ...plane(entity), ...entity.paths.flatMap(pathTags)]
  if (entity instanceof cad.MLine) {
    return [
      71, entity.flags, 30, entity.startPoint.z,
      ...entity.vertices.flatMap(({ position, direction, miter, segments }) => [
        ...point(11, position), ...point(12, direction), ...point(13, miter),
        ...segments.flatMap(({ parameters }) => [74, parameters.length, ...each(41, parameters)]),
      ]),
    ]
  }
  if (entity instanceof cad.Insert) {
    return [
      2, entity.block?.name ?? '', ...point(10, entity.insertPoint), ...plane(entity), 50, degrees(entity.rotation),
      41, entity.xScale, 42, entity.yScale, 43, entity.zScale,
      70, entity.columnCount, 71, entity.rowCount, 44, entity.columnSpacing, 45, entity.rowSpacing,
      ...(entity.xDictionary ? [360, entity.xDictionary.handle] : []),
    ]
  }
  return annotationTags(entity)
}

// prettier-ignore
function annotationTags(entity: cad.Entity): TagList {
  if (entity instanceof cad.TextEntity) {
    const isAttribute = entity instanceof cad.AttributeBase
    return [
      1, entity.value, ...point(10, entity.insertPoint), ...point(11, entity.alignmentPoint), ...plane(entity),
      40, entity.height, 41, entity.widthFactor, 50, degrees(entity.rotation), 72, entity.horizontalAlignment,
      ...(isAttribute ? [70, entity.flags, 74] : [73]), entity.verticalAlignment,
    ]
  }
  if (entity instanceof cad.MText) {
    return [
      1, entity.value, ...point(10, entity.insertPoint), ...point(11, entity.alignmentPoint),
      40, entity.height, 71, entity.attachmentPoint,
    ]
  }
  if (entity instanceof cad.MultiLeader) {
    const { hasTextContents, textLabel, textHeight, textLocation, direction, textAttachmentPoint } = entity.contextData
    return [
      290, Number(hasTextContents), 304, textLabel, 41, textHeight, 171, textAttachmentPoint,
      ...point(12, textLocation), ...point(13, direction),
    ]
  }
  if (entity instanceof cad.DimensionAligned) {
    return [
      ...(entity instanceof cad.DimensionLinear ? [70, 0, 50, degrees(entity.rotation)] : [70, 1]),
      1, entity.text, 2, entity.block?.name ?? '', 3, entity.style.name,
      ...point(13, entity.firstPoint), ...point(14, entity.secondPoint), ...plane(entity), ...extendedData(entity),
    ]
  }
  return []
}

/** Only its texts and plain numbers. */
export function extendedData(object: cad.CadObject): TagList {
  return [...object.extendedData].flatMap(([application, { records }]) => [
    1001,
    application.name,
    ...records.flatMap(({ code, rawValue }) =>
      typeof rawValue === 'string' || typeof rawValue === 'number' ? [code, rawValue] : [],
    ),
  ])
}

function splineTags(spline: cad.Spline | cad.HatchBoundaryPathSpline, weightCode: number): TagList {
  const isRational = spline instanceof cad.Spline || spline.isRational
  return [
    ...each(40, spline.knots),
    ...each(weightCode, isRational ? spline.weights : []),
    ...spline.controlPoints.flatMap((control) => point(10, control)),
    ...spline.fitPoints.flatMap((fit) => point(11, fit)),
  ]
}

/** A polyline's vertices hold their bulges as z. */
function pathTags({ edges }: cad.HatchBoundaryPath): TagList {
  const outline = edges.find((edge) => edge instanceof cad.HatchBoundaryPathPolyline)
  if (outline) return [92, 2, ...outline.vertices.flatMap(({ x, y, z }) => [10, x, 20, y, 42, z])]
  return [92, 0, ...edges.flatMap((edge) => [72, edge.type, ...edgeTags(edge)])]
}

function edgeTags(edge: cad.HatchBoundaryPathEdge): TagList {
  if (edge instanceof cad.HatchBoundaryPathLine) return [...point(10, edge.start), ...point(11, edge.end)]
  if (edge instanceof cad.HatchBoundaryPathSpline) return [94, edge.degree, ...splineTags(edge, 42)]
  if (!(edge instanceof cad.HatchBoundaryPathArc || edge instanceof cad.HatchBoundaryPathEllipse)) return []
  return [
    ...point(10, edge.center),
    ...[50, degrees(edge.startAngle), 51, degrees(edge.endAngle), 73, Number(edge.counterClockWise)],
    ...(edge instanceof cad.HatchBoundaryPathArc
      ? [40, edge.radius]
      : [40, edge.minorToMajorRatio, ...point(11, edge.majorAxisEndPoint)]),
  ]
}
