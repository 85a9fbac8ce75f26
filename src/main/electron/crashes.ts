import { type BrowserWindow, dialog } from 'electron'

/** A new page offers the crashed one's work back. After the first time the user is asked, so that nothing loops. */
export function reloadAfterCrashes(window: BrowserWindow): void {
  let crashes = 0

  async function revive(reason: string): Promise<void> {
    const reloads = ++crashes === 1 || (await wantsReload(window, reason))
    if (window.isDestroyed()) return
    if (reloads) window.webContents.reload()
    else window.destroy()
  }

  window.webContents.on('render-process-gone', (_event, { reason }) => {
    // Reloading while this event is being handled would take the main process down too.
    setImmediate(() => window.isDestroyed() || void revive(reason))
  })
}

async function wantsReload(window: BrowserWindow, reason: string): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'error',
    title: 'Plenum',
    message: reason === 'oom' ? 'Plenum’s window ran out of memory' : 'Plenum’s window crashed again',
    detail: 'Your unsaved changes are offered back when you reload it, or at the next start.',
    buttons: ['Reload', 'Close Plenum'],
    cancelId: 1,
    noLink: true,
  })
  return response === 0
}
