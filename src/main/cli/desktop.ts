/** Starts the Electron window from plain Node, which must not import `electron`: that would start its download. */
import { execFile, spawn, type SpawnOptions } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { PATHS } from '../paths'
import { note } from './output'

const EXECUTABLES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'Electron.app/Contents/MacOS/Electron',
  win32: 'electron.exe',
}
const DOWNLOAD_LIMIT_MS = 5 * 60_000
/** A download that is still going by then is worth a word; one that fails at once is not. */
const DOWNLOAD_NOTICE_MS = 3000
/** An Electron that fails this soon never showed a window. */
const STARTUP_MS = 10_000

function electronFolder(): string | null {
  try {
    return dirname(createRequire(import.meta.url).resolve('electron/package.json'))
  } catch {
    return null
  }
}

/** The Electron executable, if it has been downloaded or lies in the folder that Electron's own setting names. */
export function electronBinary(): string | null {
  const folder = electronFolder()
  // The installer writes path.txt last. Without that, it was stopped while it unpacked.
  const unpacked = folder && existsSync(join(folder, 'path.txt')) && join(folder, 'dist')
  const dist = process.env.ELECTRON_OVERRIDE_DIST_PATH || unpacked
  const binary = dist && join(dist, EXECUTABLES[process.platform] ?? 'electron')
  return binary && existsSync(binary) ? binary : null
}

function hasDisplay(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY) || Boolean(process.env.WAYLAND_DISPLAY)
}

function succeeds(command: string, args: string[], options: SpawnOptions): Promise<boolean> {
  return new Promise((settle) => {
    spawn(command, args, options)
      .on('error', () => settle(false))
      .on('exit', (code) => settle(code === 0))
  })
}

/** Resolves to null, or to the reason why it failed. */
function download(folder: string): Promise<string | null> {
  const notice = setTimeout(
    () => note('Downloading Electron, once. To skip this, start with --browser.'),
    DOWNLOAD_NOTICE_MS,
  )
  return new Promise((settle) => {
    const installer = [join(folder, 'install.js')]
    execFile(process.execPath, installer, { timeout: DOWNLOAD_LIMIT_MS }, (error, _output, complaints) => {
      clearTimeout(notice)
      if (!error) settle(null)
      else if (error.killed) settle(`it took over ${DOWNLOAD_LIMIT_MS / 60_000} minutes`)
      else settle(/^\w*Error\b.*?: (.+)/m.exec(complaints)?.[1] ?? 'its installer failed')
    })
  })
}

/** Resolves to null once the window has closed, or at once to the reason why there can be none. */
export async function runDesktop(file: string | undefined): Promise<string | null> {
  const [folder, installed] = [electronFolder(), electronBinary()]
  if (!folder && !installed) return 'Electron is not installed'
  if (!hasDisplay()) return 'There is no display for Electron'
  const named = process.env.ELECTRON_OVERRIDE_DIST_PATH
  if (named && !installed) return `There is no Electron in ${named}`
  const failure = folder && !installed ? await download(folder) : null
  const binary = electronBinary()
  if (!binary) return `Electron could not be downloaded (${failure ?? 'its installer left no program'})`

  const startedAt = performance.now()
  // Editors built on Electron set this for their clients, and it would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined }
  if (await succeeds(binary, [PATHS.root, ...(file ? [resolve(file)] : [])], { stdio: 'inherit', env }))
    return null
  if (performance.now() - startedAt < STARTUP_MS) return 'Electron could not start'
  throw new Error('its window ended unexpectedly.')
}
