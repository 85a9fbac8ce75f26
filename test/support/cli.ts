import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { parse, stringify } from 'devalue'

/** The built command line: `npm test` builds it first. */
export const CLI = fileURLToPath(new URL('../../out/main/cli.js', import.meta.url))
export const EXAMPLE = fileURLToPath(new URL('../../resources/examples/design-studio.json', import.meta.url))

export const scratchFolder = () => mkdtempSync(join(process.env.PLENUM_SCRATCH ?? tmpdir(), 'plenum-'))

export function plenum(cwd, ...args) {
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...args], { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    )
  })
}

/** Starts the browser shell in a folder, as `plenum --no-open` does for a user, whose own folder is in it. */
export async function startShell(cwd, ...args) {
  const shell = spawn(process.execPath, [CLI, '--no-open', ...args], {
    cwd,
    stdio: ['ignore', 'pipe', 'ignore'],
    env: { ...process.env, PLENUM_CONFIG_DIR: join(cwd, '.plenum') },
  })
  const exited = once(shell, 'exit')
  const [url] = await once(createInterface(shell.stdout), 'line')
  return {
    url,
    pid: shell.pid,
    async stop(signal = 'SIGTERM') {
      shell.kill(signal)
      await exited
    },
  }
}

/** Calls the host of such a shell as its page does, and gives the result. */
export async function callShell({ url }, ...call) {
  const request = { method: 'POST', headers: { origin: new URL(url).origin }, body: stringify(call) }
  return parse(await (await fetch(`${url}call`, request)).text())
}
