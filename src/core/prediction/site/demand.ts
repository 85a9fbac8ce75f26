import type { Position } from '../../geometry/point'
import { areaAt, demandPoints } from '../../project/demand'
import { probesOf } from '../../project/rooms/probes'
import type { Area, Floor, Project, Requirements } from '../../project/schema/index'
import { marginDb } from '../propagation/calibration/confidence'
import type { Demand, Scope } from './site'

/** An area takes from the project whatever it does not set itself. A margin counts once: as built, there is no confidence. */
export function statedRequirements(project: Project, area: Area | undefined): Requirements {
  const stated = { ...project.requirements, ...area?.requirements }
  return stated.asBuilt ? { ...stated, confidence: undefined } : stated
}

export function areaLabel(floor: Floor, { id, name }: Area): Scope['area'] {
  return { floorId: floor.id, id, name: name || `Area ${id}` }
}

/** What a prediction must reach: the stated levels, raised by the margin that their confidence takes. */
export function requirementsIn(project: Project, area: Area | undefined): Requirements {
  const stated = statedRequirements(project, area)
  if (stated.confidence === undefined) return stated
  const { minRssiDbm, minSecondRssiDbm, minSnrDb, confidence } = stated
  const margin = marginDb(project, confidence)
  return {
    ...stated,
    minRssiDbm: minRssiDbm + margin,
    ...(minSecondRssiDbm !== undefined && { minSecondRssiDbm: minSecondRssiDbm + margin }),
    ...(minSnrDb !== undefined && { minSnrDb: minSnrDb + margin }),
  }
}

function termsIn(project: Project, area: Area | undefined): Omit<Scope, 'area'> {
  const requirements = requirementsIn(project, area)
  const { confidence } = requirements
  if (confidence === undefined) return { requirements }
  return { requirements, margin: { confidence, db: marginDb(project, confidence) } }
}

/** A probe weighs as much as the clients that its floor would hold in an office, so that searches feel both alike. */
export const M2_PER_WEIGHT = 10

export function compileDemand(project: Project): { demand: Demand; scopes: Scope[] } {
  const scopes: Scope[] = [{ area: null, ...termsIn(project, undefined) }]
  const scopeIndexes = new Map<Area, number>()
  function scopeOf(floor: Floor, area: Area | undefined): number {
    if (!area?.requirements) return 0
    let index = scopeIndexes.get(area)
    if (index === undefined) {
      index = scopes.push({ area: areaLabel(floor, area), ...termsIn(project, area) }) - 1
      scopeIndexes.set(area, index)
    }
    return index
  }

  const { terminalHeightM, only24Share = 0 } = project.network
  const clients = project.floors
    .flatMap((floor) => demandPoints(floor).map((point) => ({ floor, ...point })))
    .flatMap(({ floor, at, count }, point) => {
      const area = areaAt(floor, at)
      if (area?.excluded) return []
      const position: Position = [...at, floor.elevationM + terminalHeightM]
      const place = { point, position, floorId: floor.id, scope: scopeOf(floor, area) }
      return [
        { ...place, only24: 0, count: count * (1 - only24Share) },
        { ...place, only24: 1, count: count * only24Share },
      ].filter((group) => group.count > 0)
    })

  const emptyScopes = new Map<number, number>()
  function emptyScopeOf(parent: number): number {
    const {
      requirements: { minRssiDbm, coverage },
      ...rest
    } = scopes[parent]
    const index =
      emptyScopes.get(parent) ??
      scopes.push({ ...rest, requirements: { minRssiDbm, coverage }, isEmptyRooms: true }) - 1
    emptyScopes.set(parent, index)
    return index
  }
  // With nobody to serve there is nothing to plan, and no verdict.
  const probes = (clients.length > 0 ? project.floors : []).flatMap((floor) =>
    probesOf(floor).flatMap(({ at, areaM2 }) => {
      const area = areaAt(floor, at)
      // As built, empty rooms are judged with the rest of the floor.
      if (area?.excluded || statedRequirements(project, area).asBuilt) return []
      const position: Position = [...at, floor.elevationM + terminalHeightM]
      const scope = emptyScopeOf(scopeOf(floor, area))
      return [
        {
          point: -1,
          position,
          floorId: floor.id,
          scope,
          only24: 0,
          count: 0,
          weight: areaM2 / M2_PER_WEIGHT,
        },
      ]
    }),
  )
  const groups = [...clients.map((group) => ({ ...group, weight: group.count })), ...probes]

  const demand: Demand = {
    size: groups.length,
    count: Float64Array.from(groups, (group) => group.count),
    clients: groups.reduce((sum, group) => sum + group.count, 0),
    weight: Float64Array.from(groups, (group) => group.weight),
    positions: groups.map((group) => group.position),
    floorIds: groups.map((group) => group.floorId),
    point: Int32Array.from(groups, (group) => group.point),
    scope: Int32Array.from(groups, (group) => group.scope),
    only24: Uint8Array.from(groups, (group) => group.only24),
  }
  return { demand, scopes }
}
