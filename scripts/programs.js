// The system's programs that the end-to-end tests need.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** The first of some programs that is on the PATH. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter)
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path))
}

export const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version')

export function installWithApt(packages) {
  const install = `apt-get install -y -qq ${packages.join(' ')} > /dev/null`
  execSync(`apt-get update -qq && DEBIAN_FRONTEND=noninteractive ${install}`, { stdio: 'inherit' })
}
