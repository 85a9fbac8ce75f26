import { join } from 'node:path'
import envPaths from 'env-paths'

/** A path in the folder where Plenum keeps what is no project's: the recent list, profiles and unsaved work. */
export function inUserFolder(name: string): string {
  return join(process.env.PLENUM_CONFIG_DIR ?? envPaths('Plenum', { suffix: '' }).config, name)
}
