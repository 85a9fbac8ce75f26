import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { copyFileSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { callShell, plenum, scratchFolder, startShell } from '../support/cli'

const WATCHER = fileURLToPath(new URL('children/offline.cjs', import.meta.url))
const HOME = fileURLToPath(new URL('../../resources/examples/home.json', import.meta.url))
const FIXTURES = fileURLToPath(new URL('../fixtures/cad', import.meta.url))
const QUIET = ['main watched', 'worker watched']

let folder
const logged = () => [...new Set(readFileSync(join(folder, 'log'), 'utf8').trim().split('\n'))].sort()

beforeEach(() => {
  folder = scratchFolder()
  vi.stubEnv('NODE_OPTIONS', `--require ${JSON.stringify(WATCHER)}`)
  vi.stubEnv('NETWORK_LOG', join(folder, 'log'))
})
afterEach(() => vi.unstubAllEnvs())

test('the command line plans, prints and imports without the network', async () => {
  for (const name of ['room.dwg', 'room.ifc']) copyFileSync(join(FIXTURES, name), join(folder, name))
  for (const args of [
    ['plan', HOME, '-o', 'home.plenum', '--set', 'effort=0.01'],
    ['report', 'home.plenum', '-o', 'home.pdf'],
    ['import', 'home.pdf', '-o', 'page.plenum', '--page', '1'],
    ['import', 'room.dwg', '-o', 'drawing.plenum'],
    ['import', 'room.ifc', '-o', 'model.plenum'],
  ]) {
    expect(await plenum(folder, ...args)).toMatchObject({ status: 0 })
  }
  expect(logged()).toEqual(QUIET)
})

test('so does the host', async () => {
  const shell = await startShell(folder)
  onTestFinished(() => shell.stop())
  async function call(...message) {
    const result = await callShell(shell, ...message)
    expect(result.message).toBeUndefined()
    return result.value
  }
  await call('start', {})
  const { project } = await call('openExample', { id: 'home.json' })
  await call('plan', { project, request: { settings: { effort: 0.01 } } })
  const radios = [{ ...project.network.channels[0], txPowerDbm: 10 }]
  project.floors[0].accessPoints = [{ id: 'ap', at: project.floors[0].candidates[0].at, radios }]
  await call('report', { project, attachments: {} })
  expect(logged()).toEqual(QUIET)
})

test('the watcher sees and stops each way out, in workers too', async () => {
  const reached = vi.fn()
  const server = createServer().on('connection', reached).listen(0, '127.0.0.1')
  onTestFinished(() => server.close())
  await once(server, 'listening')
  const { port } = server.address()
  const attempts = `
    for (const attempt of [
      () => fetch('http://127.0.0.1:${port}/'),
      () => require('node:http').get('http://127.0.0.1:${port}/').on('error', () => {}),
      () => require('node:dgram').createSocket('udp4').bind(0, '127.0.0.1').unref(),
      () => require('node:dns').promises.lookup('127.0.0.1'),
      () => require('node:child_process').execFile(process.execPath, ['--version']),
    ]) try { attempt() } catch {}`
  const inWorker = `new (require('node:worker_threads').Worker)(${JSON.stringify(attempts)}, { eval: true })`
  await promisify(execFile)(process.execPath, ['-e', `${attempts};${inWorker}`])

  const kinds = ['dgram', 'dns', 'fetch', 'net', 'spawn', 'watched']
  expect(logged()).toEqual(['main', 'worker'].flatMap((thread) => kinds.map((kind) => `${thread} ${kind}`)))
  expect(reached).not.toHaveBeenCalled()
})
