/** What it costs to refuse a PDF or an SVG, beside importing a sound one. docs/reference/benchmarks.md has the figures. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { COSTLY_FILES } from '../../test/support/costly-files'
import { contentOfSheet, officeSheet, pdfOfPages } from '../../test/support/sheets'
import type { Suite } from '../harness'

const MAX_RATIO = 5

/** Each file has a process to itself, so that the memory is its own. */
function cost(name: string, bytes: Uint8Array): { seconds: number; megabytes: number; refusal: string } {
  const script = fileURLToPath(new URL('../refusals/measure.ts', import.meta.url))
  const folder = mkdtempSync(join(tmpdir(), 'plenum-'))
  try {
    writeFileSync(join(folder, name), bytes)
    return JSON.parse(
      execFileSync(process.execPath, ['--import', 'tsx', script, join(folder, name)], { encoding: 'utf8' }),
    )
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export default {
  *run() {
    const content = contentOfSheet(officeSheet({ ink: 'layer', walls: 'filled' }))
    const usual = cost('office.pdf', pdfOfPages([{ content }]))
    yield {
      name: 'Importing an office on A3',
      value: `${usual.seconds.toFixed(1)} s of CPU, ${usual.megabytes.toFixed(0)} MB`,
    }
    for (const { name, make, cause } of COSTLY_FILES) {
      const { seconds, megabytes, refusal } = cost(name, make())
      const [time, memory] = [seconds / usual.seconds, megabytes / usual.megabytes]
      yield {
        name: `Refusing ${name}`,
        value: `${seconds.toFixed(1)} s (${time.toFixed(1)}×), ${megabytes.toFixed(0)} MB (${memory.toFixed(1)}×)`,
        target: {
          text: `names the cause, at most ${MAX_RATIO}×`,
          met: cause.test(refusal) && Math.max(time, memory) <= MAX_RATIO,
        },
      }
    }
  },
} satisfies Suite
