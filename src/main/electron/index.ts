/** The desktop shell's entry: one window over one host. */
import { resolve } from 'node:path'
import { app, type BrowserWindow, ipcMain, Menu, type WebFrameMain } from 'electron'
import { z } from 'zod'
import { IPC_CHANNELS } from '#bridge/bridge'
import { Host } from '../host/host'
import { isOwnUrl, PAGE_URL } from './address'
import { registerScheme, serveRenderer } from './protocol'
import { restrictSession } from './session'
import { createWindow, shellOf } from './window'

const secondInstance = z.object({ file: z.string() })

// Unpackaged, the first argument that is no switch is the application's own folder.
const argument = process.argv
  .slice(1)
  .filter((word) => !word.startsWith('-'))
  .at(app.isPackaged ? 0 : 1)
let waitingFile = argument && resolve(argument)
let running: { window: BrowserWindow; host: Host } | undefined

function openFile(path: string): void {
  if (running) running.host.offerFile(path)
  else waitingFile = path
}

async function start(): Promise<void> {
  await app.whenReady()
  serveRenderer()
  const window = createWindow()
  const host = new Host(shellOf(window), app.getPath('documents'))
  running = { window, host }
  if (waitingFile) host.offerFile(waitingFile)

  const isOwnPage = (frame: WebFrameMain | null): boolean =>
    frame === window.webContents.mainFrame && isOwnUrl(frame.url)
  ipcMain.handle(IPC_CHANNELS.call, ({ senderFrame }, method: unknown, params: unknown) => {
    if (!isOwnPage(senderFrame)) throw new Error('This sender may not call the host.')
    return host.call(method, params)
  })
  ipcMain.on(IPC_CHANNELS.drop, ({ senderFrame }, path: unknown) => {
    if (isOwnPage(senderFrame) && typeof path === 'string' && /\.(plenum|json)$/i.test(path))
      host.offerFile(path)
  })
  window.webContents.on('render-process-gone', () => host.forgetPage())
  window.on('closed', () => void host.close().finally(() => app.quit()))
  await window.loadURL(PAGE_URL)
}

if (app.requestSingleInstanceLock({ file: waitingFile })) {
  registerScheme()
  // Looking for a proxy would be a request of its own.
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('session-created', restrictSession)
  Menu.setApplicationMenu(null)
  // macOS may send this before the application is ready.
  app.on('open-file', (event, path) => {
    event.preventDefault()
    openFile(path)
  })
  app.on('second-instance', (_event, _argv, _folder, data) => {
    if (running?.window.isMinimized()) running.window.restore()
    running?.window.focus()
    const { data: named } = secondInstance.safeParse(data)
    if (named) openFile(named.file)
  })
  // Subscribing keeps Electron from quitting before the host has written all that it was given.
  app.on('window-all-closed', () => undefined)
  // Not awaited: Electron becomes ready only once this module has finished loading.
  start().catch((error: unknown) => {
    console.error(error)
    app.exit(1)
  })
} else {
  app.quit()
}
