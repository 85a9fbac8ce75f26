// Builds `out`, unless it was built from these very sources. npm's `prepare` runs this too, often twice in a row.
import './install.js'
import { execFileSync } from 'node:child_process'
import { readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { digestOf, isStamped, stamp } from './stamp.js'

const STAMP = 'out/.built-from'
const BUILDER = 'node_modules/electron-vite/bin/electron-vite.js'
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'electron.vite.config.ts',
  'tsconfig.base.json',
  'scripts/notices.js',
]

const sources = ['src', 'resources']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => statSync(path).isFile())
  .sort()
const digest = digestOf([...SETTINGS, ...sources], sources.join('\n'))

if (!isStamped(STAMP, digest)) {
  rmSync(STAMP, { force: true })
  try {
    // Standard output belongs to whatever asked for the build, such as `npm pack --json`.
    execFileSync(process.execPath, [BUILDER, 'build', '--logLevel', 'warn'], { stdio: ['ignore', 2, 2] })
  } catch {
    process.exit(1)
  }
  stamp(STAMP, digest)
}
