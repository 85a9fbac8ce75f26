import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import { PROFILES } from '#core/wifi/profiles/index'
import { profileCalls } from '#main/host/calls/profiles'
import { scratchFolder } from '../support/cli'

let folder
beforeEach(() => void (folder = join(scratchFolder(), 'profiles')))

const own = (name, minRssiDbm = -60) => ({
  name,
  requirements: { ...PROFILES.voice.requirements, profile: name, minRssiDbm },
  maxWidthMhz: 40,
  overClientsDb: 3,
})

test('profiles outlast a restart, whatever their names, and are replaced and deleted by name', async () => {
  const names = ['../up', 'Clinic', 'clinic', 'CON', '病院', '学校']
  const { saveProfile } = profileCalls(folder)
  await Promise.all(names.map((name) => saveProfile({ profile: own(name) })))
  await saveProfile({ profile: own('Clinic', -55) })
  expect(readdirSync(join(folder, '..'))).toEqual(['profiles'])

  const { profiles, problems } = await profileCalls(folder).deleteProfile({ name: 'clinic' })
  expect(problems).toEqual([])
  expect(new Set(profiles)).toEqual(
    new Set([own('../up'), own('Clinic', -55), own('CON'), own('病院'), own('学校')]),
  )
})

test('a damaged file is named with its fault, and neither costs the others nor is written over', async () => {
  const damaged = {
    'profile-clinic.json': JSON.stringify(own('Clinic')).slice(0, 50),
    'loud.json': JSON.stringify(own('Loud', 67)),
    'ward2.json': JSON.stringify(own('Ward', -50)),
  }
  mkdirSync(folder)
  for (const [name, text] of Object.entries(damaged)) writeFileSync(join(folder, name), text)
  // As Notepad saves it, after a copy was given a new name.
  const renamed = JSON.stringify({ ...own('Old'), name: 'Ward' }, null, 2).replaceAll('\n', '\r\n')
  writeFileSync(join(folder, 'ward.json'), `\ufeff${renamed}`, 'utf16le')

  const calls = profileCalls(folder)
  const { profiles, problems } = await calls.saveProfile({ profile: own('Clinic') })
  expect(profiles).toEqual([own('Clinic'), own('Ward')])
  expect(problems).toEqual([
    expect.stringMatching(/^loud.json: .*minRssiDbm/),
    expect.stringMatching(/^profile-clinic.json: This file is cut short/),
    'ward2.json: Its profile has the same name as ward.json.',
  ])
  await calls.deleteProfile({ name: 'Clinic' })
  for (const [name, text] of Object.entries(damaged))
    expect(readFileSync(join(folder, name), 'utf8')).toBe(text)
})

test('a folder that cannot be read is a problem to show, and a reason not to save', async () => {
  writeFileSync(folder, 'a file')
  const calls = profileCalls(folder)
  expect((await calls.profiles({})).problems).toEqual([expect.stringContaining('is not a folder')])
  await expect(calls.saveProfile({ profile: own('Clinic') })).rejects.toThrow('is not a folder')
})
