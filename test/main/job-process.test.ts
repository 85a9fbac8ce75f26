/** The browser shell's jobs run in a process of their own. test/e2e/desktop does the same to Electron's. */
import { expect, onTestFinished, test } from 'vitest'
import { callShell, scratchFolder, startShell } from '../support/cli'
import { childrenOf, isRunning } from '../support/processes'
import { plainStudio } from '../support/projects'

const onLinux = test.runIf(process.platform === 'linux')
const ENDLESS = { aps: 7, method: 'exhaustive' }

async function start() {
  const shell = await startShell(scratchFolder())
  onTestFinished(() => shell.stop())
  const project = { ...plainStudio(), capacityModel: 'restrainer' }
  const events = (await fetch(`${shell.url}events`)).body.getReader()
  const search = callShell(shell, 'plan', { project, request: ENDLESS })
  search.catch(() => undefined)
  await events.read()
  await events.cancel()
  expect(childrenOf(shell.pid)).toHaveLength(1)
  return { shell, project, search, jobs: childrenOf(shell.pid)[0] }
}

onLinux('when it is killed, its search fails with a message and the next one works', async () => {
  const { shell, project, search, jobs } = await start()
  process.kill(jobs, 'SIGKILL')
  expect(await search).toMatchObject({ ok: false, message: expect.stringMatching(/ended unexpectedly/) })
  const next = await callShell(shell, 'plan', { project, request: { aps: 2, settings: { effort: 0.01 } } })
  expect(next.value.project.floors[0].accessPoints).toHaveLength(2)
})

onLinux.each(['SIGTERM', 'SIGKILL'])('it ends, however busy, with a host that gets %s', async (signal) => {
  const { shell, jobs } = await start()
  await shell.stop(signal)
  await expect.poll(() => isRunning(jobs), { timeout: 30_000 }).toBe(false)
})
