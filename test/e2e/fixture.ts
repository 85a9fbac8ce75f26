import { expect, test as base } from '@playwright/test'
import { scratchFolder, startShell } from '../support/cli'
import { launchDesktop } from './desktop/launch'
import { Window } from './window'

/** Each opens a window on a folder, has its page watched, and says how to end it. */
const SHELLS = {
  async browser(folder, context, watch) {
    const [shell, page] = await Promise.all([startShell(folder), context.newPage()])
    watch(page, new URL(shell.url).origin)
    await page.goto(shell.url)
    return { window: new Window(page, folder), end: () => page.close().then(() => shell.stop()) }
  },

  async electron(folder, _context, watch) {
    const window = await launchDesktop(folder)
    watch(window.page, 'app://plenum')
    return { window, end: () => window.kill() }
  },
}

/** Each test gets its own shell in its own folder, and fails on any error in the page or request elsewhere. */
export const test = base.extend({
  window: async ({ context }, use, { project }) => {
    const faults = []
    const { window, end } = await SHELLS[project.name](scratchFolder(), context, (page, origin) => {
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()))
      page.on('pageerror', (error) => faults.push(error.message))
      page.on('request', (request) => !request.url().includes(origin) && faults.push(request.url()))
    })
    await expect(window.page.getByRole('button', { name: 'Design studio' })).toBeVisible()
    await use(window)
    const seen = [...faults]
    await end()
    expect(seen).toEqual([])
  },
  page: ({ window }, use) => use(window.page),
})
