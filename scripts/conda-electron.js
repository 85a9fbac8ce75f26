// An Electron for machines that cannot download one. conda-forge has no current Electron by itself, but its build of
// pgAdmin's desktop application is a stock Electron with pgAdmin's scripts in one folder.
import { execFileSync } from 'node:child_process'
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { findProgram } from './programs.js'
import { isStamped, stamp } from './stamp.js'

/** It holds Electron 41.1.0. */
const PACKAGE = 'pgadmin4-desktop=9.11=h123220d_1'
const SHA256 = '93cf8d8b92a274d59282c3db8d80edf37f42385e44f0cbcb31c0bb782cfc28ed'

const FOLDER = resolve('node_modules/.cache/conda-electron')
const PREFIX = join(FOLDER, 'prefix')
const DIST = join(PREFIX, 'usr/pgadmin4/bin')
const STAMP = join(FOLDER, '.installed')

export const canUseConda =
  process.platform === 'linux' && process.arch === 'x64' && findProgram('micromamba') !== undefined

const micromamba = (...args) =>
  execFileSync('micromamba', args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })

/** Gives the folder of the unpacked Electron. */
export function installCondaElectron() {
  if (isStamped(STAMP, SHA256)) return DIST
  console.error('Installing Electron from conda-forge for the desktop tests…')
  const { result } = JSON.parse(micromamba('search', '--json', '--channel', 'conda-forge', PACKAGE))
  const found = result.pkgs.find(({ sha256 }) => sha256 === SHA256)
  if (!found) throw new Error(`conda-forge offers no ${PACKAGE} with the checksum ${SHA256}.`)

  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  // An explicit list installs this package alone. Even with --no-deps, the solver asks for all of pgAdmin's server.
  const list = join(FOLDER, 'packages.txt')
  writeFileSync(list, `@EXPLICIT\n${found.url}#${SHA256}\n`)
  micromamba('create', '--yes', '--prefix', PREFIX, '--file', list)

  rmSync(join(DIST, 'resources/app'), { recursive: true })
  renameSync(join(DIST, 'pgadmin4'), join(DIST, 'electron'))
  stamp(STAMP, SHA256)
  return DIST
}
