import type { UnsavedWork } from '#bridge/bridge'
import type { Attachments } from '#core/project/attachments'
import type { Project } from '#core/project/schema/index'
import type { ChosenFile } from '#bridge/files'
import { attempt } from '#core/util/errors'
import type { App } from './app.svelte'
import { callHost } from './host'

/** Edits that follow each other faster than this share one write. */
const GATHER_MS = 250

/** The open project's place in the journal. */
interface Entry {
  readonly id: string
  /** Lets go of the lock that tells other tabs that this work is not abandoned. */
  readonly release: () => void
  sent?: Attachments
}

export function describeWork({ fileName, keptAt }: UnsavedWork): string {
  const when = new Date(keptAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })
  return fileName ? `${fileName}, ${when}` : when
}

/** Keeps unsaved changes in the host's journal, and offers back those that an earlier run left there. */
export class Recovery {
  waiting = $state.raw<readonly UnsavedWork[]>([])
  private entry?: Entry
  private unsent: Project | null = null
  private timer?: number
  private isFailing = false
  /** Calls over loopback could overtake each other, so each waits for the one before. */
  private queue: Promise<unknown> = Promise.resolve()

  constructor(private readonly app: App) {}

  /** Is told of every change: the project if it differs from its file, and otherwise null. */
  follow(unsaved: Project | null): void {
    this.unsent = unsaved
    if (unsaved) this.timer ??= window.setTimeout(() => void this.flush(), GATHER_MS)
    else void this.forget()
  }

  /** Says whether the work is now on disk. */
  keepNow(unsaved: Project): Promise<boolean> {
    this.unsent = unsaved
    return this.flush()
  }

  private flush(): Promise<boolean> {
    clearTimeout(this.timer)
    this.timer = undefined
    return this.inTurn(async () => {
      const { unsent: project, app } = this
      if (!project) return !this.isFailing
      this.unsent = null
      const entry = (this.entry ??= newEntry())
      const { attachments } = app.images
      const changed = attachments === entry.sent ? undefined : attachments
      const result = await attempt(() =>
        callHost('keepWork', {
          id: entry.id,
          handle: app.document.file?.handle,
          project,
          attachments: changed,
        }),
      )
      if (result.ok) entry.sent = attachments
      else if (!this.isFailing) app.dialogs.say(`Changes are not safe from a crash now. ${result.message}`)
      this.isFailing = !result.ok
      return result.ok
    })
  }

  /** The work has been saved, or given up. */
  async forget(): Promise<void> {
    const { entry } = this
    this.entry = undefined
    this.unsent = null
    if (!entry) return
    await this.inTurn(() => attempt(() => callHost('discardWork', { id: entry.id })))
    entry.release()
  }

  /** Asks about the latest abandoned work, or about that on `file`, and gives it. Any other waits on the start screen. */
  async offer(file: ChosenFile | null): Promise<UnsavedWork | undefined> {
    const [found, open] = await Promise.all([
      callHost('unsavedWork', { handle: file?.handle }),
      openInOtherTabs(),
    ])
    this.waiting = found.filter(({ id }) => !open.includes(id))
    const work = this.waiting.find(({ isOnFile }) => isOnFile) ?? this.waiting.at(0)
    if (work) await this.ask(work)
    return work
  }

  async ask(work: UnsavedWork): Promise<void> {
    const { dialogs } = this.app
    const choice = await dialogs.ask(
      `Recover the unsaved changes to “${work.name}”?`,
      `They were kept as you worked (${describeWork(work)}), and have not been saved.`,
      ['Discard them', 'Later', 'Recover'],
    )
    if (choice !== 'Recover' && choice !== 'Discard them') return
    await dialogs.attempt('The changes could not be recovered', async () => {
      // The old entry goes only once the new one is on disk.
      if (choice === 'Discard them' || (await this.recover(work))) await callHost('discardWork', work)
      this.waiting = this.waiting.filter((other) => other !== work)
    })
  }

  private async recover(work: UnsavedWork): Promise<boolean> {
    const { file, ...contents } = await callHost('recover', work)
    this.app.document.adopt(contents, file, { isSaved: false })
    return this.keepNow(contents.project)
  }

  private inTurn<T>(step: () => Promise<T>): Promise<T> {
    const result = this.queue.then(step)
    this.queue = result
    return result
  }
}

/** A browser that blocks a site's data refuses locks too. Offering work twice is better than never. */
async function openInOtherTabs(): Promise<(string | undefined)[]> {
  const locks = await attempt(() => navigator.locks.query())
  return locks.ok ? (locks.value.held ?? []).map(({ name }) => name) : []
}

function newEntry(): Entry {
  const id = crypto.randomUUID()
  const holding = new AbortController()
  const released = new Promise((resolve) => holding.signal.addEventListener('abort', resolve))
  void attempt(() => navigator.locks.request(id, () => released))
  return { id, release: () => holding.abort() }
}
