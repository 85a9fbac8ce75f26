import { randomUUID } from 'node:crypto'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, test, vi } from 'vitest'
import { REQUESTS } from '#bridge/requests'
import { readProjectFile } from '#core/files/project-file'
import { newProject } from '#core/project/create'
import { documentCalls } from '#main/host/calls/documents'
import { ChosenFiles } from '#main/host/chosen'
import { Journal } from '#main/host/journal'
import { scratchFolder } from '../support/cli'

vi.mock('#main/host/recent', () => ({ rememberProject() {}, recentProjects: () => [] }))

let folder, path
const stored = () => JSON.parse(readFileSync(path, 'utf8')).name

/** A host as it is after a start: it knows nothing but what is on disk. */
function startHost() {
  const chosen = new ChosenFiles(folder)
  return { ...documentCalls(chosen, new Journal(join(folder, 'unsaved'))), ...chosen.add(path, 'project') }
}

beforeEach(() => {
  folder = scratchFolder()
  path = join(folder, 'office.json')
  writeFileSync(path, JSON.stringify(newProject('Old')))
})

test('a file that changed on disk is replaced only when asked twice', async () => {
  const { open, save, handle } = startHost()
  const mine = { handle, project: newProject('Mine'), attachments: {} }
  await open({ handle })
  writeFileSync(path, JSON.stringify(newProject('Theirs')))
  expect([await save(mine), stored()]).toEqual(['changed', 'Theirs'])
  expect([await save({ ...mine, overwrite: true }), stored()]).toEqual(['saved', 'Mine'])
  expect(await save(mine)).toBe('saved')
})

test('of two saves at the same moment, the second is told of the first', async () => {
  const chosen = new ChosenFiles(folder)
  const { open, save } = documentCalls(chosen, new Journal(folder))
  const tabs = ['One', 'Two'].map((name) => ({
    ...chosen.add(path, 'project'),
    project: newProject(name),
    attachments: {},
  }))
  for (const tab of tabs) await open(tab)
  expect([await Promise.all(tabs.map(save)), stored(), readdirSync(folder)]).toEqual([
    ['saved', 'changed'],
    'One',
    ['office.json'],
  ])
})

test('a file that was only touched, or deleted, is saved without a question', async () => {
  const { open, save, handle } = startHost()
  const mine = { handle, project: newProject('Mine'), attachments: {} }
  await open({ handle })
  utimesSync(path, 1, 1)
  expect(await save(mine)).toBe('saved')
  rmSync(path)
  expect([await save(mine), stored()]).toEqual(['saved', 'Mine'])
})

test('journalled work comes back with its images, its unknown fields and its file', async () => {
  const [first, id] = [startHost(), randomUUID()]
  const attachments = { 'floors/1.png': new Uint8Array([1, 2, 3]) }
  const project = { ...newProject('Latest'), later: { kept: true } }
  await first.open(first)
  await first.keepWork({ id, handle: first.handle, project: newProject('Earlier'), attachments })
  await first.keepWork({ id, handle: first.handle, project })

  const second = startHost()
  expect(await second.unsavedWork({})).toMatchObject([{ id, name: 'Latest', fileName: 'office.json' }])
  const { file, ...contents } = await second.recover({ id })
  expect(contents).toEqual({ project, attachments })
  writeFileSync(path, JSON.stringify(newProject('Changed meanwhile')))
  expect(await second.save({ handle: file.handle, project, attachments: {} })).toBe('changed')
})

test('work that another window discarded is whole again after the next edit', async () => {
  const [first, second, id] = [startHost(), startHost(), randomUUID()]
  const attachments = { 'floors/1.png': new Uint8Array([1]) }
  await first.keepWork({ id, project: newProject(), attachments })
  await second.discardWork({ id })
  await first.keepWork({ id, project: newProject() })
  expect((await second.recover({ id })).attachments).toEqual(attachments)
})

test('a discard is not overtaken by the write before it, and a damaged entry hides no other', async () => {
  const [host, gone, kept] = [startHost(), randomUUID(), randomUUID()]
  await Promise.all([
    host.keepWork({ id: gone, project: newProject() }),
    host.discardWork({ id: gone }),
    host.keepWork({ id: kept, project: newProject() }),
  ])
  expect(readdirSync(join(folder, 'unsaved'))).toEqual([kept])
  mkdirSync(join(folder, 'unsaved', gone))
  writeFileSync(join(folder, 'unsaved', gone, 'work.json'), '{"project":')
  expect(await host.unsavedWork({})).toMatchObject([{ id: kept }])
})

test('a recovery copy that release 0.1.0 left behind comes back whole', async () => {
  cpSync(new URL('../fixtures/unsaved-0.1.0', import.meta.url), join(folder, 'unsaved'), { recursive: true })
  const host = startHost()
  const [work] = await host.unsavedWork({})
  const { project, attachments, file } = await host.recover(work)
  const original = readProjectFile(readFileSync(new URL('../fixtures/version-1.plenum', import.meta.url)))
  expect({ project, attachments }).toEqual({ ...original, project: { ...original.project, name: 'Renamed' } })
  expect(file.name).toBe('office.plenum')
})

test('an entry’s id cannot name another folder', () => {
  expect(
    ['..', '', '../x', randomUUID()].map((id) => REQUESTS.discardWork.safeParse({ id }).success),
  ).toEqual([false, false, false, true])
})
