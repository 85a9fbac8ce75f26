/** The projects opened or saved lately. */
import { existsSync } from 'node:fs'
import { readUserList, writeUserList } from './user-list'

const KEPT = 6
const LIST = 'recent.json'

/** The latest first, and only those that are still there. */
export async function recentProjects(): Promise<string[]> {
  return (await readUserList(LIST)).filter((path) => existsSync(path))
}

export async function rememberProject(path: string): Promise<void> {
  await writeUserList(LIST, [path, ...(await recentProjects())], KEPT)
}
