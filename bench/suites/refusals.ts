/** What it costs to refuse a PDF or an SVG, beside importing a sound one. docs/reference/benchmarks.md has the figures. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { COSTLY_FILES } from '../../test/support/costly-files'
import type { Suite } from '../harness'

const MAX_RATIO = 5

const script = (name: string): string => fileURLToPath(new URL(`../refusals/${name}.ts`, import.meta.url))
const run = (name: string, path: string): string =>
  execFileSync(process.execPath, ['--import', 'tsx', script(name), path], { encoding: 'utf8' })

/** One process makes the file and another reads it, so that the peak of memory is the reading's own. */
function cost(name: string): { seconds: number; megabytes: number; refusal: string } {
  const folder = mkdtempSync(join(tmpdir(), 'plenum-'))
  try {
    run('make', join(folder, name))
    return JSON.parse(run('measure', join(folder, name)))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export default {
  *run() {
    const usual = cost('office.pdf')
    yield {
      name: 'Importing an office on A3',
      value: `${usual.seconds.toFixed(1)} s of CPU, ${usual.megabytes.toFixed(0)} MB`,
    }
    for (const { name, cause, isByClock } of COSTLY_FILES) {
      const { seconds, megabytes, refusal } = cost(name)
      const [time, memory] = [seconds / usual.seconds, megabytes / usual.megabytes]
      yield {
        name: `Refusing ${name}`,
        value: `${seconds.toFixed(1)} s (${time.toFixed(1)}×), ${megabytes.toFixed(0)} MB (${memory.toFixed(1)}×)`,
        target: {
          text: isByClock ? 'names the cause' : `names the cause, at most ${MAX_RATIO}×`,
          met: cause.test(refusal) && (isByClock ?? Math.max(time, memory) <= MAX_RATIO),
        },
      }
    }
  },
} satisfies Suite
