/** The desktop shell's logic, which runs without Electron's binary. test/e2e/desktop needs that. */
import { EventEmitter, once } from 'node:events'
import { join } from 'node:path'
import { dialog, Menu } from 'electron'
import { expect, onTestFinished, test, vi } from 'vitest'
import { fileAt, isOwnUrl } from '#main/electron/address'
import { menuTemplate } from '#main/electron/menu'
import { restrictSession } from '#main/electron/session'
import { createWindow, shellOf } from '#main/electron/window'

vi.mock('electron', () => ({
  BrowserWindow: class extends EventEmitter {
    webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn(),
      reload: vi.fn(),
      send: vi.fn(),
    })
    constructor(readonly options) {
      super()
    }
    isDestroyed = () => false
    destroy = vi.fn()
    setTitle() {}
    setDocumentEdited() {}
  },
  dialog: { showOpenDialog: vi.fn(), showMessageBox: vi.fn() },
  Menu: { setApplicationMenu: vi.fn(), buildFromTemplate: (template) => template },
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

test('on a Mac, the menu has the standard editing roles for as long as a file dialog is open', async () => {
  const { platform } = process
  Object.defineProperty(process, 'platform', { value: 'darwin' })
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }))
  const menus = () => Menu.setApplicationMenu.mock.lastCall[0].map(({ role, label }) => role ?? label)
  const state = {
    title: '',
    isDirty: false,
    menu: [{ id: 'paste', menu: 'Edit', title: 'Paste', enabled: true }],
  }
  const { window } = shellOf(createWindow())
  window.showState(state)
  let during
  dialog.showOpenDialog.mockImplementation(async () => {
    window.showState(state)
    during = menus()
    return { filePaths: [] }
  })
  await window.chooseFile('open', '')
  expect([during[1], menus()[1]]).toEqual(['editMenu', 'Edit'])
})

test('a page that was only slow takes back the message that it hangs', async () => {
  const window = createWindow()
  const { window: native } = shellOf(window)
  native.showState({ title: '', isDirty: true, menu: [] })
  const shown = new Promise((resolve) =>
    dialog.showMessageBox.mockImplementation(async (_, { signal, cancelId }) => {
      resolve(signal)
      await once(signal, 'abort')
      return { response: cancelId }
    }),
  )
  window.emit('close', { preventDefault() {} })
  const signal = await shown
  native.acknowledgeClosing()
  window.emit('close', { preventDefault() {} })
  native.acknowledgeClosing()
  expect([signal.aborted, window.webContents.send.mock.calls.length]).toEqual([true, 2])
  expect(window.destroy).not.toHaveBeenCalled()
})
