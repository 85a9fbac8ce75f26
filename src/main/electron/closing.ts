import { setTimeout as sleep } from 'node:timers/promises'
import { type BrowserWindow, dialog } from 'electron'

/** A page that takes longer than this to notice a request is taken to hang. */
const PATIENCE_MS = 3000

/**
 * Only the page knows what is unsaved, down to the text that is being typed. So closing the window, and quitting,
 * are requests to the page, and the user decides about a page that does not answer.
 */
export class Closing {
  /** False until the page has started, and again when it has crashed. */
  hasPage = false
  private unanswered: AbortController | null = null

  constructor(
    private readonly window: BrowserWindow,
    askPage: () => void,
  ) {
    window.on('close', (event) => {
      if (!this.hasPage) return
      event.preventDefault()
      if (this.unanswered) return
      askPage()
      void this.awaitAnswer()
    })
    window.on('closed', () => this.stopWaiting())
    window.webContents.on('render-process-gone', () => {
      this.hasPage = false
      this.stopWaiting()
    })
  }

  stopWaiting(): void {
    this.unanswered?.abort()
    this.unanswered = null
  }

  private async awaitAnswer(): Promise<void> {
    const { signal } = (this.unanswered = new AbortController())
    if (!(await sleep(PATIENCE_MS, true, { signal }).catch(() => false))) return
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'warning',
      title: 'Plenum',
      message: 'Plenum is not responding',
      detail:
        'If you close it now, the next start offers your unsaved changes back. Those of the last moment may be lost.',
      buttons: ['Wait', 'Close anyway'],
      cancelId: 0,
      noLink: true,
      signal,
    })
    if (signal.aborted) return
    this.unanswered = null
    if (response === 1) this.window.destroy()
  }
}
