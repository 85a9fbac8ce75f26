/** A command writes its output whatever lies there, since scripts rely on that. What would be lost is kept beside it. */
import { rm } from 'node:fs/promises'
import { InputError, messageOf } from '#core/util/errors'
import { type Backup, backUp } from '../host/disk/backup'
import { digestFile, digestOf } from '../host/disk/digest'
import { writeBytes } from '../host/files'
import { rescue } from './rescue'

/** Goes into the command's JSON. */
export interface Written {
  /** Where the file that was replaced is kept. */
  readonly backup?: string
}

/** `expendable` lists the digests of files that may be replaced without a backup. */
export async function replaceOutput(
  output: string,
  bytes: Uint8Array,
  expendable: readonly string[],
): Promise<Written> {
  const noLoss = [digestOf(new Uint8Array()), digestOf(bytes), ...expendable]
  let kept: (Backup & { digest: string }) | undefined

  async function keepOld(target: string): Promise<boolean> {
    // A file that cannot be read can still be given a second name.
    const digest = await digestFile(target).catch(() => 'unknown')
    if (digest !== null && !noLoss.includes(digest)) kept = { ...(await backUp(target, digest)), digest }
    return true
  }

  // Ctrl-C comes too late for this, or it would leave a draft beside the output.
  const carryOn = (): void => undefined
  process.on('SIGINT', carryOn)
  try {
    await writeBytes(output, bytes, keepOld)
    return { backup: kept?.path }
  } catch (error) {
    const isUntouched = (await digestFile(output).catch(() => null)) === kept?.digest
    if (kept?.isNew && isUntouched) await rm(kept.path).catch(() => undefined)
    const rescued = await rescue(output, bytes)
    throw rescued === null
      ? error
      : new InputError(`${messageOf(error)} The result is in ${rescued} instead.`)
  } finally {
    process.off('SIGINT', carryOn)
  }
}
