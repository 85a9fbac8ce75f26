// Runs the end-to-end tests in the Electron window, and first installs what that takes. Arguments go to Playwright.
// The tests are skipped only where no Electron can be had: every other fault is a failure.
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { canUseConda, installCondaElectron } from './conda-electron.js'
import { canUseApt, findProgram, installWithApt } from './programs.js'

const PLAYWRIGHT = ['node_modules/@playwright/test/cli.js', 'test', '--project=electron']
/** Debian's names. These bring every other library that Electron links. */
const LINUX_PACKAGES = ['xvfb', 'xauth', 'libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2']
const XVFB = ['xvfb-run', '--auto-servernum', '--server-args=-screen 0 1600x1000x24']

/** The folder of the Electron that was named or downloaded, else of conda-forge's. */
function findElectron() {
  if (process.env.ELECTRON_OVERRIDE_DIST_PATH) return process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (existsSync('node_modules/electron/path.txt')) return join(process.cwd(), 'node_modules/electron/dist')
  return canUseConda ? installCondaElectron() : undefined
}

function missingOnLinux(dist) {
  const linked = execFileSync('ldd', [join(dist, 'electron')], { encoding: 'utf8' })
  const programs = process.env.DISPLAY ? [] : ['xvfb-run', 'xauth']
  return [...(linked.match(/\S+(?= => not found)/g) ?? []), ...programs.filter((name) => !findProgram(name))]
}

/** Gives the words that put a command on a display. */
function prepareLinux(dist) {
  if (canUseApt && missingOnLinux(dist).length > 0) {
    console.error('Installing Xvfb and Electron’s libraries for the desktop tests…')
    installWithApt(LINUX_PACKAGES)
  }
  const missing = missingOnLinux(dist)
  if (missing.length > 0)
    throw new Error(`The desktop tests lack ${missing.join(', ')}. Install ${LINUX_PACKAGES.join(' ')}.`)
  return process.env.DISPLAY ? [] : XVFB
}

const dist = findElectron()
const settings = dist
  ? { ELECTRON_OVERRIDE_DIST_PATH: dist }
  : { PLENUM_SKIP_DESKTOP: 'There is no Electron: run `npx install-electron`, or install micromamba.' }
if (!dist) console.error(`The desktop tests are skipped. ${settings.PLENUM_SKIP_DESKTOP}`)

const display = dist && process.platform === 'linux' ? prepareLinux(dist) : []
const [command, ...args] = [...display, process.execPath, ...PLAYWRIGHT, ...process.argv.slice(2)]
process.exitCode =
  spawnSync(command, args, { stdio: 'inherit', env: { ...process.env, ...settings } }).status ?? 1
