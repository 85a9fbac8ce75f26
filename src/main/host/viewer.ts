import type { ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { InputError } from '#core/util/errors'
import { writeBytes } from './files'

/** An opener that has found no viewer ends within this. One that has may stay for as long as the viewer does. */
const OPENER_MS = 3000

async function failsAtOnce(opener: ChildProcess): Promise<boolean> {
  if (opener.exitCode === null) await Promise.race([once(opener, 'exit'), sleep(OPENER_MS)])
  return Boolean(opener.exitCode)
}

/** Shows PDFs in the system's own viewer, which prints them better than a web page can. */
export class Viewer {
  private readonly folders: string[] = []

  async show(pdf: Uint8Array): Promise<void> {
    const folder = await mkdtemp(join(tmpdir(), 'plenum-'))
    this.folders.push(folder)
    const path = join(folder, 'Installation report.pdf')
    await writeBytes(path, pdf)
    const { default: open } = await import('open')
    const hasFailed = await open(path).then(failsAtOnce, () => true)
    if (hasFailed)
      throw new InputError('No PDF viewer could be started. Save the report, and print that file.')
  }

  /** A file that a viewer still holds open may refuse to go, and is left to the system. */
  async close(): Promise<void> {
    await Promise.allSettled(this.folders.map((folder) => rm(folder, { recursive: true, force: true })))
  }
}
