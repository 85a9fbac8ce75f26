/** Importing DXF: how time and memory grow with the drawing. Each import has a process of its own. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { formatNumber } from '#core/util/text'
import { dxf, polylines } from '../../test/core/import/dxf/files'
import { mapped, office, turnedBy } from '../../test/core/import/walls-from-lines/buildings'
import type { Figure, Suite } from '../harness'

const MEASURE = fileURLToPath(new URL('../import/measure.ts', import.meta.url))
const MAX_RATIO = 13

/** Rooms with double-line walls and a door each, in millimetres under a header that names no unit. */
function drawing(columns, rows, degrees) {
  const sizes = (count) => Array.from({ length: count }, (_, i) => 3 + ((i * 7) % 5) / 2)
  const { strokes } = office({ widths: sizes(columns), depths: sizes(rows), hasOpenings: true })
  return dxf({ units: 0, entities: polylines(mapped(strokes, turnedBy(degrees)), 0.001) })
}

function* growth(folder, title, degrees): Iterable<Figure> {
  const files = [
    [40, 25],
    [125, 80],
  ].map(([columns, rows]) => {
    const path = join(folder, `${columns}.dxf`)
    writeFileSync(path, drawing(columns, rows, degrees))
    return path
  })
  const [small, large] = files.map((path) =>
    JSON.parse(
      execFileSync(process.execPath, ['--import', 'tsx', MEASURE, path], {
        encoding: 'utf8',
      }),
    ),
  )
  yield {
    name: `${title}, 1,000 and 10,000 rooms`,
    value: `${formatNumber(small.walls)} and ${formatNumber(large.walls)} walls`,
  }
  for (const [name, key, unit] of [
    ['  processor time', 'ms', 'ms'],
    ['  peak memory added', 'peakMb', 'MB'],
  ]) {
    const ratio = large[key] / small[key]
    yield {
      name,
      value: `${ratio.toFixed(1)}× (${formatNumber(large[key])} against ${formatNumber(small[key])} ${unit})`,
      target: { text: `at most ${MAX_RATIO}×`, met: ratio <= MAX_RATIO },
    }
  }
}

export default {
  *run() {
    const folder = mkdtempSync(join(tmpdir(), 'plenum-import-'))
    try {
      yield* growth(folder, 'DXF, square to the axes', 0)
      yield* growth(folder, 'DXF, turned by 30°', 30)
    } finally {
      rmSync(folder, { recursive: true })
    }
  },
} satisfies Suite
