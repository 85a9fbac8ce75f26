/** Writes OpenIntent 2: a zip of one JSON document and a map for each floor. See docs/guide/handing-over.md. */
import { strToU8 } from 'fflate'
import type { ProjectFile } from '../../../files/project-file'
import { zip } from '../../../files/zip'
import { numberedAps } from '../../../project/naming/names'
import type { Project, Wall } from '../../../project/schema/index'
import { writeAccessPoint } from './access-point'
import { writeFloorplan } from './floorplan'
import { drawFloorMap } from './map'

const VERSION = '2.0.0'
/** The schema demands an access point. This one has no place, so other tools draw nothing for it. */
const PLACEHOLDER = { name: 'No access points planned', plenum_placeholder: true }

export function writeOpenIntent(file: ProjectFile): Uint8Array {
  const { project } = file
  const maps = project.floors.map((floor, i) => drawFloorMap(file, floor, `images/floor-${i + 1}`))
  const floorNames = project.floors.map(({ name }) => name).map(uniqueNames())
  const types = wallTypes(project)
  const apName = uniqueNames()
  const accesspoints = numberedAps(project).map((numbered) => {
    const i = project.floors.indexOf(numbered.floor)
    return {
      name: apName(numbered.name),
      floorplan_name: floorNames[i],
      ...writeAccessPoint(project, numbered, maps[i].image),
    }
  })
  const document = {
    openintent_version: VERSION,
    floorplans: project.floors.map((floor, i) => ({
      name: floorNames[i],
      ...writeFloorplan(project, floor, maps[i], types.nameOf),
    })),
    wall_materials: types.materials,
    accesspoints: accesspoints.length > 0 ? accesspoints : [PLACEHOLDER],
    switches: [],
  }
  return zip({
    'openintent.json': strToU8(JSON.stringify(document)),
    ...Object.fromEntries(maps.map(({ image, bytes }) => [image.file, bytes])),
  })
}

/** Things refer to each other by name, so a repeated one gets a number. */
function uniqueNames(): (name: string) => string {
  const taken = new Set<string>()
  return (name) => {
    let free = name
    for (let number = 2; taken.has(free); number++) free = `${name} (${number})`
    taken.add(free)
    return free
  }
}

/** A height belongs to a wall's type there, so each height of a material is a type of its own. */
function wallTypes({ floors, materials }: Project): {
  materials: object[]
  nameOf: (wall: Wall) => string | undefined
} {
  const keyOf = ({ material, heightM }: Wall): string => JSON.stringify([material, heightM])
  const kinds = new Map(floors.flatMap(({ walls }) => walls).map((wall) => [keyOf(wall), wall]))
  const unique = uniqueNames()
  const types = new Map(
    [...kinds].flatMap(([key, { material, heightM }]) =>
      materials
        .filter(({ id }) => id === material)
        .map(
          ({ name, lossDb }) =>
            [
              key,
              {
                name: unique(heightM === undefined ? name : `${name}, ${heightM} m high`),
                rf_properties: { attenuation_flat: lossDb['5'] },
                top_height: heightM,
                plenum_name: name,
                plenum_loss_db: lossDb,
              },
            ] as const,
        ),
    ),
  )
  return { materials: [...types.values()], nameOf: (wall) => types.get(keyOf(wall))?.name }
}
