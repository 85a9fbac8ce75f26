/** `tsx bench/airtime/simulate.ts FIRST LAST` runs those offices' plans in ns-3 and adds them to the store. */
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { refereePath } from '../../test/support/benchmarks'
import { officePlans } from './offices'

const STORE = new URL('simulated.json', import.meta.url)

const [first, last = first] = process.argv.slice(2).map(Number)
const folder = mkdtempSync(join(tmpdir(), 'plenum-offices-'))
const file = join(folder, 'plan.json')
const stored: Record<string, number[]> = JSON.parse(readFileSync(STORE, 'utf8'))
const style = { ...(await resolveConfig(STORE)), parser: 'json' }
try {
  for (let office = first; office <= last; office++) {
    for (const { name, project } of officePlans(office).filter(({ name }) => !(name in stored))) {
      writeFileSync(file, JSON.stringify(project))
      const output = execFileSync(refereePath('referee'), [file], { encoding: 'utf8' })
      stored[name] = JSON.parse(output).terminalMbps.map((mbps: number) => Number(mbps.toFixed(2)))
      writeFileSync(STORE, await format(JSON.stringify(stored), style))
      console.log(name)
    }
  }
} finally {
  rmSync(folder, { recursive: true })
}
