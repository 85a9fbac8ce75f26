/** Importing DXF and DWG: what a drawing costs, and how that grows with it. Each import has a process of its own. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { BlockRecord, Insert } from '@node-projects/acad-ts'
import { formatNumber } from '#core/util/text'
import { dxf, polylines } from '../../test/core/import/dxf/files'
import { box, mapped, office, turnedBy } from '../../test/core/import/walls-from-lines/buildings'
import * as dwgFiles from '../../test/workers/import/dwg-files'
import type { Figure, Suite } from '../harness'

const MEASURE = fileURLToPath(new URL('../import/measure.js', import.meta.url))
const ENTITIES_PER_ROOM = 20
const BLOCK_SIZE = 1000
const MOST = { seconds: 5, peakMb: 500, ratio: 13 }

/** Rooms with double-line walls and a door each, and as much furniture as makes up the number of entities. */
function drawing(columns, rows, degrees) {
  const sizes = (count) => Array.from({ length: count }, (_, i) => 3 + ((i * 7) % 5) / 2)
  const starts = (count) => sizes(count).map((_, i, all) => all.slice(0, i).reduce((a, b) => a + b, 0))
  const { strokes } = office({ widths: sizes(columns), depths: sizes(rows), hasOpenings: true })
  const corners = starts(columns).flatMap((x) => starts(rows).map((y) => [x, y]))
  const furniture = Array.from({ length: ENTITIES_PER_ROOM * corners.length - strokes.length }, (_, i) => {
    const [[left, top], piece] = [corners[i % corners.length], Math.floor(i / corners.length)]
    const [x, y] = [left + 0.3 + 0.5 * (piece % 5), top + 0.3 + 0.5 * Math.floor(piece / 5)]
    return box('A-FURN', x, y, x + 0.4, y + 0.4)
  })
  return mapped([...strokes, ...furniture], turnedBy(degrees))
}

/** The library takes quadratic time to write one block, so the entities go into many. */
const inBlocks = (strokes) => (add) => {
  for (let i = 0; i < strokes.length; i += BLOCK_SIZE) {
    const block = new BlockRecord(`Part ${i}`)
    dwgFiles.polylines(strokes.slice(i, i + BLOCK_SIZE), 0.001)((layer, entity) => add(layer, entity, block))
    add('0', new Insert(block))
  }
}

/** In millimetres, under a header that names no unit. */
const WRITERS = {
  DXF: (strokes) => dxf({ units: 0, entities: polylines(strokes, 0.001) }),
  DWG: (strokes) => dwgFiles.dwg(inBlocks(strokes), { units: 0 }),
}

function* growth(folder, format, lie, degrees): Iterable<Figure> {
  const [small, large] = [
    [40, 25],
    [125, 80],
  ].map(([columns, rows]) => {
    const path = join(folder, `${columns}.${format}`)
    writeFileSync(path, WRITERS[format](drawing(columns, rows, degrees)))
    return JSON.parse(execFileSync(process.execPath, [MEASURE, path], { encoding: 'utf8' }))
  })
  yield {
    name: `${format}, ${lie}, 20,000 and 200,000 entities`,
    value: `${formatNumber(small.walls)} and ${formatNumber(large.walls)} walls`,
  }
  for (const [name, key, unit, decimals] of [
    ['processor time', 'seconds', 's', 1],
    ['peak memory', 'peakMb', 'MB', 0],
  ]) {
    const ratio = large[key] / small[key]
    yield {
      name: `  ${name}`,
      value: `${formatNumber(small[key], decimals)} ${unit}`,
      target: { text: `at most ${MOST[key]} ${unit}`, met: small[key] <= MOST[key] },
    }
    yield {
      name: '    for ten times the entities',
      value: `${ratio.toFixed(1)}× (${formatNumber(large[key], decimals)} ${unit})`,
      target: { text: `at most ${MOST.ratio}×`, met: ratio <= MOST.ratio },
    }
  }
}

export default {
  *run() {
    const folder = mkdtempSync(join(tmpdir(), 'plenum-import-'))
    try {
      yield* growth(folder, 'DXF', 'square to the axes', 0)
      yield* growth(folder, 'DXF', 'turned by 30°', 30)
      yield* growth(folder, 'DWG', 'square to the axes', 0)
    } finally {
      rmSync(folder, { recursive: true })
    }
  },
} satisfies Suite
