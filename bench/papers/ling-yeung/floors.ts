/** Ling and Yeung's two settings: 802.11b at 20 dBm, two-ray loss, and channels 1, 6 and 11. */
import type { Point } from '#core/geometry/point'
import { newFloor, newProject } from '#core/project/create'
import type { Floor, Project } from '#core/project/schema/index'
import { Random } from '#core/util/random'

const POWER_DBM = 20
const upTo = (length: number): number[] => [...Array(length).keys()]

function projectOf(floor: Partial<Floor>): Project {
  return {
    ...newProject('Ling and Yeung'),
    objective: 'product',
    materials: [{ id: 'concrete', name: 'Concrete', lossDb: { '2.4': 15, '5': 15, '6': 15 } }],
    propagation: { model: 'two-ray', cornerLossDb: 10 },
    network: {
      standard: 'b',
      bands: ['2.4'],
      streams: 1,
      apPowerDbm: POWER_DBM,
      terminalPowerDbm: POWER_DBM,
      apHeightM: 1.5,
      terminalHeightM: 1.5,
      channels: [1, 6, 11].map((channel) => ({ band: '2.4', channel, widthMhz: 20 })),
    },
    requirements: { minRssiDbm: -84, coverage: 0 },
    floors: [{ ...newFloor('f1', 'Ground', 0), ...floor }],
  }
}

/** On a square grid of this pitch, one access point has the paper's 13, 8, 4 and 12 clients at its four rates. */
export const PITCH_M = 175

/** Two access points `steps` apart in an endless grid of clients: figure 4. */
export function twoCells(steps: number, channels: readonly [number, number]): Project {
  const margin = 4
  const cornerM = -(margin + 0.5) * PITCH_M
  const rows = upTo(2 * margin + 1).map(() => upTo(2 * margin + 1 + steps).map(() => 1))
  return projectOf({
    density: { origin: [cornerM, cornerM], cellM: PITCH_M, rows },
    accessPoints: channels.map((channel, i) => ({
      id: `ap${i + 1}`,
      at: [i * steps * PITCH_M, 0],
      radios: [{ band: '2.4', channel, widthMhz: 20, txPowerDbm: POWER_DBM }],
    })),
  })
}

const CELL_M = 5
const [COLUMNS, ROWS] = [16, 8]
const CORRIDOR_ROWS = [2, 5]
const HOTSPOTS = 3
const MOST_PER_CELL = 6

/** 80 × 40 m of concrete rooms along two corridors, with 0 to 6 clients a cell and 16 spots: like figure 5. */
export function building(seed: number): Project {
  const random = new Random(seed)
  const corner = (column: number, row: number): Point => [column * CELL_M, row * CELL_M]
  const outline = [corner(0, 0), corner(COLUMNS, 0), corner(COLUMNS, ROWS), corner(0, ROWS)]
  const ends = outline.map((from, i): [Point, Point] => [from, outline[(i + 1) % 4]])
  for (const row of upTo(ROWS)) {
    if (row > 0) ends.push([corner(0, row), corner(COLUMNS, row)])
    // Rooms are two or three cells wide, and walls divide each corridor in four.
    const widthOf = (): number => (CORRIDOR_ROWS.includes(row) ? COLUMNS / 4 : 2 + random.below(2))
    for (let column = widthOf(); column < COLUMNS; column += widthOf()) {
      ends.push([corner(column, row), corner(column, row + 1)])
    }
  }

  const hotspots = upTo(HOTSPOTS).map(() => [random.below(COLUMNS), random.below(ROWS)])
  const rows = upTo(ROWS).map((row) =>
    upTo(COLUMNS).map((column) => {
      const isHot = hotspots.some(([x, y]) => Math.hypot(x - column, y - row) < 1.5)
      return isHot ? MOST_PER_CELL - random.below(3) : random.below(3)
    }),
  )

  // One spot in each block of 4 × 2 cells, clear of the walls.
  const candidates = upTo(16).map((i) => ({
    id: `c${i + 1}`,
    at: corner(4 * (i % 4) + random.below(4) + 0.4, 2 * Math.floor(i / 4) + random.below(2) + 0.4),
  }))
  return projectOf({
    walls: ends.map(([from, to], i) => ({ id: `w${i + 1}`, from, to, material: 'concrete' })),
    density: { origin: [0, 0], cellM: CELL_M, rows },
    candidates,
  })
}
