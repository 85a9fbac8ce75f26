/** `plenum` in a checkout, with a stand-in for the package that downloads Electron. */
import { spawn } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { PATHS } from '#main/paths'
import { scratchFolder } from '../support/cli'

/** Its Electron has an executable and nothing else, as when unpacking was cut short. */
function checkoutWith(installer) {
  const root = scratchFolder()
  for (const name of ['out/main', 'package.json'])
    cpSync(join(PATHS.root, name), join(root, name), { recursive: true })
  const electron = join(root, 'node_modules/electron')
  mkdirSync(join(electron, 'dist'), { recursive: true })
  for (const name of readdirSync(join(PATHS.root, 'node_modules')).filter((name) => name !== 'electron'))
    symlinkSync(join(PATHS.root, 'node_modules', name), join(root, 'node_modules', name))
  writeFileSync(join(electron, 'package.json'), '{}')
  writeFileSync(join(electron, 'install.js'), installer)
  writeFileSync(join(electron, 'dist/electron'), '#!/bin/sh\nexit 1\n', { mode: 0o755 })
  return root
}

/** Gives its reason for turning to a browser, if it does. */
async function start(root) {
  // Without a PATH, no browser is found.
  const env = { DISPLAY: ':0', PATH: '', PLENUM_CONFIG_DIR: root }
  const plenum = spawn(process.execPath, ['out/main/cli.js'], { cwd: root, env })
  onTestFinished(() => void plenum.kill())
  for await (const line of createInterface(plenum.stderr)) if (line.includes('in your browser')) return line
}

const onLinux = test.runIf(process.platform === 'linux')

onLinux('a half-unpacked Electron is installed again', async () => {
  const root = checkoutWith(`
    fs = require('node:fs')
    fs.writeFileSync(__dirname + '/dist/electron', '#!/bin/sh\\n: > started\\n')
    fs.writeFileSync(__dirname + '/path.txt', 'electron')`)
  expect([await start(root), existsSync(join(root, 'started'))]).toEqual([undefined, true])
})

onLinux('a download that fails says why', async () => {
  const root = checkoutWith(`console.error(new TypeError('the proxy refused').stack); process.exit(1)`)
  expect(await start(root)).toBe(
    'Electron could not be downloaded (the proxy refused), so Plenum opens in your browser.',
  )
})
