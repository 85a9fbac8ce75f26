/**
 * The user's own profiles, a file each. A file that cannot be read is reported, and is never replaced or deleted,
 * so it takes nothing else with it and can still be mended.
 */
import { mkdir, readdir, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { OwnProfiles } from '#bridge/bridge'
import { parseJson } from '#core/files/json'
import { describeIssue } from '#core/project/issues'
import { attempt, InputError } from '#core/util/errors'
import { type Profile, profileSchema } from '#core/wifi/profiles/index'
import { onDisk, readAs, writeBytes } from '../files'
import type { Handlers } from './handlers'

const MAX_FILE_BYTES = 1e6
const MAX_STEM_LENGTH = 40

interface Contents {
  readonly fileNames: readonly string[]
  /** By the profile's name. */
  readonly stored: ReadonlyMap<string, { readonly path: string; readonly profile: Profile }>
  readonly problems: readonly string[]
}

export function profileCalls(folder: string): Handlers<'profiles' | 'saveProfile' | 'deleteProfile'> {
  let latest: Promise<unknown> = Promise.resolve()

  /** One change at a time, or two tabs could pick the same free file name. */
  function change(work: (contents: Contents) => Promise<unknown>): Promise<OwnProfiles> {
    const done = latest.then(async () => work(await readFolder(folder))).then(list)
    latest = done.catch(() => undefined)
    return done
  }

  async function list(): Promise<OwnProfiles> {
    const read = await attempt(() => readFolder(folder))
    if (!read.ok) return { folder, profiles: [], problems: [read.message] }
    const profiles = [...read.value.stored.values()].map(({ profile }) => profile)
    profiles.sort((a, b) => a.name.localeCompare(b.name))
    return { folder, profiles, problems: read.value.problems }
  }

  return {
    profiles: list,
    saveProfile: ({ profile }) =>
      change(async ({ stored, fileNames }) => {
        const path = stored.get(profile.name)?.path ?? join(folder, freeFileName(profile.name, fileNames))
        await onDisk('make', folder, () => mkdir(folder, { recursive: true }))
        await writeBytes(path, Buffer.from(`${JSON.stringify(profile, null, 2)}\n`))
      }),
    deleteProfile: ({ name }) =>
      change(async ({ stored }) => {
        const path = stored.get(name)?.path
        if (path) await onDisk('delete', path, () => rm(path))
      }),
  }
}

async function readFolder(folder: string): Promise<Contents> {
  const fileNames = await onDisk('read', folder, () =>
    readdir(folder).catch((error: unknown) => {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return []
      throw error
    }),
  )
  const stored = new Map<string, { path: string; profile: Profile }>()
  const problems: string[] = []
  for (const fileName of fileNames.filter((name) => /^[^.].*\.json$/i.test(name)).sort()) {
    const path = join(folder, fileName)
    const read = await attempt(() => readAs(path, parseProfile, MAX_FILE_BYTES))
    const namesake = read.ok && stored.get(read.value.name)
    if (!read.ok) problems.push(read.message)
    else if (namesake)
      problems.push(`${fileName}: Its profile has the same name as ${basename(namesake.path)}.`)
    else stored.set(read.value.name, { path, profile: read.value })
  }
  return { fileNames, stored, problems }
}

function parseProfile(bytes: Uint8Array): Profile {
  const parsed = profileSchema.safeParse(parseJson(bytes, 'a profile'), { reportInput: true })
  if (!parsed.success)
    throw new InputError(`This profile cannot be used: ${describeIssue(parsed.error.issues[0])}.`)
  // A copy that was renamed in an editor must not go on under its original's name.
  return { ...parsed.data, requirements: { ...parsed.data.requirements, profile: parsed.data.name } }
}

/** Only what every disk takes, and after a prefix, since Windows keeps names such as "con" for itself. */
function freeFileName(name: string, taken: readonly string[]): string {
  const words = name.toLowerCase().match(/[a-z\d]+/g) ?? []
  const stem = ['profile', ...words].join('-').slice(0, MAX_STEM_LENGTH)
  for (let copy = 1; ; copy++) {
    const fileName = `${stem}${copy > 1 ? `-${copy}` : ''}.json`
    if (!taken.some((other) => other.toLowerCase() === fileName)) return fileName
  }
}
