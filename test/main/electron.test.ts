/** The desktop shell's logic, which runs without Electron's binary. test/e2e/desktop needs that. */
import { EventEmitter } from 'node:events'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { fileAt, isOwnUrl } from '#main/electron/address'
import { menuTemplate } from '#main/electron/menu'
import { restrictSession } from '#main/electron/session'
import { createWindow, shellOf } from '#main/electron/window'

vi.mock('electron', () => ({
  BrowserWindow: class extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
    })
    constructor(readonly options) {
      super()
    }
  },
  dialog: {},
  Menu: { setApplicationMenu() {}, buildFromTemplate() {} },
}))

test('the scheme serves only files inside the page’s folder', () => {
  const folder = join('app', 'renderer')
  expect(fileAt('app://plenum/assets/a%20b.js', folder)).toBe(join(folder, 'assets', 'a b.js'))
  for (const url of [
    'app://plenum/..%2fmain/cli.js',
    'app://plenum/%zz',
    'app://plenum/',
    'app://other/index.html',
  ]) {
    expect(fileAt(url, folder)).toBeNull()
  }
  expect(['app://plenum/index.html', 'data:text/html,', ''].map(isOwnUrl)).toEqual([true, false, false])
})

test('the window is sandboxed, and refuses permissions, navigation, new windows and the network', () => {
  const { options, webContents } = createWindow()
  const session = {
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setSpellCheckerLanguages: vi.fn(),
    webRequest: { onBeforeRequest: vi.fn() },
  }
  restrictSession(session)
  expect(session.setSpellCheckerLanguages).toHaveBeenCalledWith([])
  expect(options.webPreferences).toEqual({
    preload: expect.any(String),
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  })
  const [grant, decide, preventDefault] = [vi.fn(), vi.fn(), vi.fn()]
  session.setPermissionRequestHandler.mock.lastCall[0](webContents, 'media', grant)
  session.webRequest.onBeforeRequest.mock.lastCall[1]({}, decide)
  for (const event of ['will-navigate', 'will-attach-webview']) webContents.emit(event, { preventDefault })
  expect([grant.mock.lastCall, decide.mock.lastCall]).toEqual([[false], [{ cancel: true }]])
  expect(preventDefault).toHaveBeenCalledTimes(2)
  expect(session.setPermissionCheckHandler.mock.lastCall[0]()).toBe(false)
  expect(webContents.setWindowOpenHandler.mock.lastCall[0]()).toEqual({ action: 'deny' })
})

test('a crashed page is loaded again, but not at once and not for ever', async () => {
  const { webContents } = createWindow()
  for (let crash = 0; crash < 3; crash++) webContents.emit('render-process-gone', {}, { reason: 'oom' })
  expect(webContents.reload).not.toHaveBeenCalled()
  await new Promise(setImmediate)
  expect(webContents.reload).toHaveBeenCalledTimes(1)
})

test('the menu sends commands, and on a Mac takes no plain key from a text field', () => {
  const items = [
    { id: 'undo', menu: 'Edit', title: 'Undo', shortcut: 'Mod+Z', enabled: true },
    { id: 'tool-wall', menu: 'Tools', title: 'Wall', shortcut: 'W', enabled: false },
  ]
  const send = vi.fn()
  const [edit, tools] = menuTemplate(items, false, send)
  edit.submenu[0].click()
  expect(send).toHaveBeenCalledWith('undo')
  expect([edit.submenu[0], tools.submenu[0]]).toMatchObject([
    { accelerator: 'CmdOrCtrl+Z' },
    { accelerator: 'W', enabled: false, registerAccelerator: false },
  ])
  expect(menuTemplate(items, true, send)[2].submenu[0].accelerator).toBeUndefined()
})

test('a window with unsaved work asks the page before it closes', () => {
  const closings = []
  const window = Object.assign(new EventEmitter(), {
    webContents: { send: vi.fn(), isCrashed: () => false },
    isDestroyed: () => false,
    setTitle() {},
    setDocumentEdited() {},
    close() {
      const event = { preventDefault: vi.fn() }
      this.emit('close', event)
      closings.push(event.preventDefault.mock.calls.length > 0 ? 'prevented' : 'closed')
    },
  })
  const { window: native } = shellOf(window)
  native.showState({ title: 'Office', isDirty: true, menu: [] })
  window.close()
  expect(window.webContents.send).toHaveBeenCalledWith('plenum:event', { type: 'closing' })
  native.close()
  expect(closings).toEqual(['prevented', 'closed'])
})
