/** Answers the renderer's calls, whichever shell carries them. */
import { basename, join } from 'node:path'
import { prettifyError } from 'zod'
import type { HostEvent } from '#bridge/bridge'
import { type FilePurpose, isNamedForImport, type OfferedFile } from '#bridge/files'
import { type Method, type Params, REQUESTS, type WindowState } from '#bridge/requests'
import { attempt, type Result } from '#core/util/errors'
import { documentCalls } from './calls/documents'
import type { Handlers } from './calls/handlers'
import { importCalls } from './calls/import'
import { outputCalls } from './calls/output'
import { searchCalls } from './calls/searches'
import { ChosenFiles } from './chosen'
import { listExamples } from './examples'
import { Journal } from './journal'
import { acceptFile, listFolder, pickFile } from './picker'
import { defaultWorkerCount, Pool } from './pool'
import { inUserFolder } from './user-folder'
import { Viewer } from './viewer'

/** What the host needs from a shell. A browser can only be sent events. */
export interface Shell {
  emit(event: HostEvent): void
  readonly window?: NativeWindow
}

export interface NativeWindow {
  chooseFile(purpose: FilePurpose, defaultPath: string): Promise<string | null>
  showState(state: WindowState): void
  editText(command: Params<'editText'>['command']): void
  close(): void
}

type ShellCalls = 'start' | 'chooseFile' | 'listFolder' | 'pickFile' | 'showState' | 'editText' | 'close'

export class Host {
  private readonly searchWorkers = defaultWorkerCount()
  /** One thread is kept from searches, so that a report never waits for a plan. */
  private readonly pool = new Pool(this.searchWorkers + 1)
  private readonly chosen: ChosenFiles
  private readonly journal = new Journal(inUserFolder('unsaved'))
  private readonly viewer = new Viewer()
  private readonly handlers: Handlers
  private startFile: OfferedFile | null = null
  private hasStarted = false

  constructor(
    private readonly shell: Shell,
    startFolder: string,
  ) {
    this.chosen = new ChosenFiles(startFolder)
    const emit = (event: HostEvent): void => shell.emit(event)
    this.handlers = {
      ...this.shellCalls,
      ...documentCalls(this.chosen, this.journal),
      ...searchCalls(this.pool, this.searchWorkers, emit),
      ...importCalls(this.chosen, this.pool, emit),
      ...outputCalls(this.chosen, this.pool, this.viewer),
    }
  }

  offerFile(path: string): void {
    const content = isNamedForImport(path) ? 'import' : 'project'
    this.startFile = { ...this.chosen.add(path, content), content }
    if (this.hasStarted) this.shell.emit({ type: 'open', file: this.startFile })
  }

  /** Never throws, and trusts neither argument. */
  call(method: unknown, params: unknown): Promise<Result<unknown>> {
    return attempt(() => {
      if (typeof method !== 'string' || !Object.hasOwn(REQUESTS, method))
        throw new Error('There is no such call.')
      const parsed = REQUESTS[method as Method].safeParse(params)
      if (!parsed.success)
        throw new Error(`The call "${method}" is malformed: ${prettifyError(parsed.error)}`)
      return this.handlers[method as Method](parsed.data as never)
    })
  }

  async close(): Promise<void> {
    await Promise.all([this.journal.settled(), this.viewer.close(), this.pool.close()])
  }

  private readonly shellCalls: Handlers<ShellCalls> = {
    start: async () => {
      const examples = await listExamples()
      this.hasStarted = true
      return { hasNativeDialogs: this.shell.window !== undefined, examples, file: this.startFile }
    },

    chooseFile: async ({ purpose, suggestedName }) => {
      const path = await this.shell.window?.chooseFile(
        purpose,
        join(this.chosen.folder, basename(suggestedName)),
      )
      return path ? acceptFile(this.chosen, path, purpose) : null
    },
    listFolder: ({ purpose, path }) =>
      this.inOwnDialog(() => listFolder(path ?? this.chosen.folder, purpose)),
    pickFile: (params) => this.inOwnDialog(() => pickFile(this.chosen, params)),

    showState: (state) => {
      this.shell.window?.showState(state)
      return null
    },
    editText: ({ command }) => {
      this.shell.window?.editText(command)
      return null
    },
    close: () => {
      this.shell.window?.close()
      return null
    },
  }

  /** Where there are native dialogs, the renderer has no business with paths. */
  private inOwnDialog<T>(work: () => T): T {
    if (this.shell.window) throw new Error('This shell chooses files in native dialogs.')
    return work()
  }
}
