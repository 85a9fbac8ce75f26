import { app, BrowserWindow, dialog, Menu } from 'electron'
import { type HostEvent, IPC_CHANNELS } from '#bridge/bridge'
import { FILE_PURPOSES, type FilePurpose } from '#bridge/files'
import type { MenuItem } from '#bridge/requests'
import type { NativeWindow, Shell } from '../host/host'
import { PATHS } from '../paths'
import { Closing } from './closing'
import { reloadAfterCrashes } from './crashes'
import { forkJobs } from './fork'
import { DIALOG_MENU, menuTemplate } from './menu'

/** A window whose page can do nothing but call the bridge. */
export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    show: false,
    icon: PATHS.icon,
    webPreferences: {
      preload: PATHS.preload,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  const { webContents } = window
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }))
  webContents.on('will-navigate', (event) => event.preventDefault())
  webContents.on('will-attach-webview', (event) => event.preventDefault())
  reloadAfterCrashes(window)
  return window.once('ready-to-show', () => window.show())
}

export function shellOf(window: BrowserWindow): Shell {
  const emit = (event: HostEvent): void => {
    if (!window.isDestroyed()) window.webContents.send(IPC_CHANNELS.event, event)
  }

  const closing = new Closing(window, () => emit({ type: 'closing' }))

  const isMac = process.platform === 'darwin'
  let commands: readonly MenuItem[] = []
  let isChoosingFile = false
  function showMenu(): void {
    const send = (id: string): void => emit({ type: 'command', id })
    const template = isMac && isChoosingFile ? DIALOG_MENU : menuTemplate(commands, isMac, send)
    Menu.setApplicationMenu(Menu.buildFromTemplate(template))
  }

  const native: NativeWindow = {
    systemRegion: () => app.getLocaleCountryCode(),
    async chooseFile(purpose, defaultPath) {
      isChoosingFile = true
      if (isMac) showMenu()
      return showFileDialog(window, purpose, defaultPath).finally(() => {
        isChoosingFile = false
        if (isMac) showMenu()
      })
    },
    showState({ title, isDirty, menu }) {
      closing.hasPage = true
      window.setTitle(title)
      window.setDocumentEdited(isDirty)
      commands = menu
      showMenu()
    },
    editText: (command) => window.webContents[command === 'select-all' ? 'selectAll' : command](),
    acknowledgeClosing: () => closing.stopWaiting(),
    close: () => window.destroy(),
  }
  return { emit, forkJobs, window: native }
}

async function showFileDialog(
  window: BrowserWindow,
  purpose: FilePurpose,
  defaultPath: string,
): Promise<string | null> {
  const { title, kind, extensions, saves } = FILE_PURPOSES[purpose]
  const options = { title, defaultPath, filters: [{ name: kind, extensions: [...extensions] }] }
  if (saves) {
    const { filePath } = await dialog.showSaveDialog(window, {
      ...options,
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    return filePath || null
  }
  const { filePaths } = await dialog.showOpenDialog(window, { ...options, properties: ['openFile'] })
  return filePaths.at(0) ?? null
}
