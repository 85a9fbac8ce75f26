/** Ekahau's floor plans, with all that is drawn on them. */
import { bearing } from '../../geometry/angle'
import { type Point, toMillimetre } from '../../geometry/point'
import { placeOfPixel } from '../../project/image'
import type { Band, FloorImage, Requirements } from '../../project/schema/index'
import { groupedBy } from '../../util/groups'
import type { ImportOptions } from '../importer'
import { bandsUsedBy } from '../network'
import { namesOf, type Notes } from '../notes'
import { type ImportedAp, type ImportedFloor, type ImportedWall } from '../other-planners/design'
import { frameOf, imageIn } from '../other-planners/image'
import { equipmentReader } from './access-points'
import { alignFloors } from './alignment'
import { lossThrough } from './material-loss'
import { byId, type Entries, type Tables } from './tables'

type Plan = Tables['floorPlans'][number]
type Placer = (pixel: { x: number; y: number }) => Point

interface Context {
  readonly entries: Entries
  readonly options: ImportOptions
  /** Undefined where the project's own hold. */
  readonly requirementsFor: (
    requirementId: string | undefined,
    bands: readonly Band[],
  ) => Requirements | undefined
}

/** `bands` are those that the design has radios on. */
export function readFloors(
  tables: Tables,
  { entries, options, requirementsFor }: Context,
  notes: Notes,
): { floors: ImportedFloor[]; bands: Band[] } {
  const storeys = new Map(tables.buildingFloors.map((storey) => [storey.floorPlanId, storey]))
  const buildings = [
    ...groupedBy([...byId(tables.floorPlans).values()], ({ id }) => storeys.get(id)?.buildingId).values(),
  ]
  const numberOf = ({ id }: Plan): number => storeys.get(id)?.floorNumber ?? 0
  const plans = buildings.flatMap((building) => building.sort((a, b) => numberOf(a) - numberOf(b)))
  const { frames, unaligned } = alignFloors(
    new Map(plans.map((plan) => [plan.id, planFrame(plan, options)])),
    tables.referencePoints,
  )
  const adrift = buildings.flatMap((building) => building.slice(1)).filter(({ id }) => unaligned.includes(id))
  if (adrift.length > 0)
    notes.assumed.say(
      `Without alignment points, ${namesOf(adrift.map(nameOf), Infinity)} got lined up by the top left corner.`,
    )

  /** By floor plan. */
  function onPlans<T>(
    items: readonly T[],
    planOf: (item: T) => string | undefined,
    noun: string,
  ): (plan: Plan) => T[] {
    const groups = groupedBy(items, planOf)
    for (const [planId = '', group] of groups)
      if (!frames.has(planId)) notes.leftOut.count(noun, 'on no floor', group.length)
    return ({ id }) => groups.get(id) ?? []
  }
  const [ends, wallTypes, areaTypes, floorTypes] = [
    byId(tables.wallPoints),
    byId(tables.wallTypes),
    byId(tables.attenuationAreaTypes),
    byId(tables.floorTypes),
  ]
  const segments = tables.wallSegments.flatMap(({ wallTypeId, point1Id, point2Id, wallPoints }) => {
    const [from, to] = (wallPoints ?? [point1Id, point2Id]).map((id) => ends.get(id)?.location)
    if (from && from.floorPlanId === to?.floorPlanId) return [{ from, to, type: wallTypes.get(wallTypeId) }]
    notes.leftOut.count('wall', 'with an end missing')
    return []
  })
  const wallsOn = onPlans(segments, ({ from }) => from.floorPlanId, 'wall')
  const areasOn = onPlans(tables.areas, (area) => area.floorPlanId, 'area')
  const exclusionsOn = onPlans(tables.exclusionAreas, (area) => area.floorPlanId, 'exclusion area')
  const obstaclesOn = onPlans(tables.attenuationAreas, (area) => area.floorPlanId, 'attenuation area')
  const apsOn = onPlans(
    tables.accessPoints,
    ({ location }) => location?.coord && location.floorPlanId,
    'access point',
  )
  const equipmentOf = equipmentReader(tables, notes)
  const equipped = new Map(plans.flatMap(apsOn).map((ap) => [ap, equipmentOf(ap)]))
  const bands = bandsUsedBy(
    [...equipped].flatMap(([{ mine = true }, equipment]) => (mine && equipment) || []),
  )

  const floors = plans.map((plan): ImportedFloor => {
    const frame = frames.get(plan.id) ?? planFrame(plan, options)
    const place: Placer = ({ x, y }) => toMillimetre(placeOfPixel(frame, [x, y]))
    const storey = storeys.get(plan.id)
    // A drawing is stored as SVG, with a bitmap of it beside.
    const imageId = plan.bitmapImageId ?? plan.imageId

    const accessPoints = (isMine: boolean): ImportedAp[] =>
      apsOn(plan).flatMap((ap) => {
        if ((ap.mine ?? true) !== isMine || !ap.location?.coord) return []
        const equipment = equipped.get(ap)
        if (!equipment) notes.leftOut.count('access point', 'with no Wi-Fi radio switched on')
        const azimuthDeg =
          equipment?.azimuthDeg === undefined ? undefined : bearing(equipment.azimuthDeg + frame.rotationDeg)
        return equipment ? [{ at: place(ap.location.coord), ...equipment, azimuthDeg }] : []
      })

    return {
      name: nameOf(plan),
      building: storey?.buildingId,
      ceilingM: storey?.height,
      slabM: storey?.thickness,
      slabLossDb: lossThrough(floorTypes.get(storey?.floorTypeId), storey?.thickness),
      guessedMetresPerPixel: plan.metersPerUnit ? undefined : frame.metresPerPixel,
      image: imageId ? imageIn(frame, entries.get(`image-${imageId}`), nameOf(plan), notes) : undefined,
      walls: wallsOn(plan).map(({ from, to, type }): ImportedWall => ({
        from: place(from.coord),
        to: place(to.coord),
        type: type?.name ?? 'Unnamed',
        lossDb: lossThrough(type, type?.thickness),
        bottomM: type?.lowerEdge,
        topM: type?.upperEdge,
      })),
      obstacles: obstaclesOn(plan).flatMap(({ attenuationAreaTypeId, area }) => {
        const type = areaTypes.get(attenuationAreaTypeId)
        const lossDbPerM = lossThrough(type, 1)
        if (!lossDbPerM) notes.leftOut.count('attenuation area', 'without a loss')
        return lossDbPerM
          ? [
              {
                name: type?.name,
                polygon: area.map(place),
                lossDbPerM,
                bottomM: type?.lowerEdge,
                topM: type?.upperEdge,
              },
            ]
          : []
      }),
      // The last area governs, so exclusions come after what they cut into.
      areas: [
        ...areasOn(plan).map(({ name, area, requirementId, capacityItems = [] }) => ({
          name,
          polygon: area.map(place),
          requirements: requirementsFor(requirementId, bands),
          clients: capacityItems.reduce((sum, { deviceCount = 0 }) => sum + deviceCount, 0),
        })),
        ...exclusionsOn(plan).map(({ name, area }) => ({ name, polygon: area.map(place), excluded: true })),
      ],
      accessPoints: accessPoints(true),
      neighbours: accessPoints(false),
    }
  })
  return { floors, bands }
}

/** Ekahau names a floor after the file of its image. */
function nameOf({ name = '' }: Plan): string {
  return name.replace(/\.(png|jpe?g|bmp|gif|svg|pdf|dwg|dxf)$/i, '') || 'Unnamed floor'
}

function planFrame(plan: Plan, { metresPerPixel }: ImportOptions): FloorImage {
  const {
    width,
    height,
    metersPerUnit,
    cropMinX = 0,
    cropMinY = 0,
    cropMaxX = width,
    cropMaxY = height,
  } = plan
  const crop = { left: cropMinX, top: cropMinY, right: cropMaxX, bottom: cropMaxY }
  return { ...frameOf(width, height, metersPerUnit || metresPerPixel), crop }
}
