import { expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { migrate, MIGRATIONS } from '#core/project/migrations'
import { parseProject } from '#core/project/parse'
import { FORMAT_VERSION } from '#core/project/schema/index'

const steps = [
  ({ title, ...rest }) => ({ ...rest, name: title }),
  (project) => ({ ...project, name: `${project.name}!` }),
]

test('every earlier format version has its migration', () => {
  expect(MIGRATIONS).toHaveLength(FORMAT_VERSION - 1)
})

test('a project takes the steps from its own version on, in order', () => {
  expect(migrate({ version: 1, title: 'A', own: 7 }, steps)).toEqual({ version: 3, name: 'A!', own: 7 })
  expect(migrate({ version: 2, name: 'A' }, steps)).toEqual({ version: 3, name: 'A!' })
  expect(migrate({ version: 3, name: 'A' }, steps)).toEqual({ version: 3, name: 'A' })
  expect(() => migrate({ version: 4 }, steps)).toThrow(/format version 4.*up to 3/)
})

test.each([0, -1, 0.5, '1', null, undefined])('the version %s is refused', (version) => {
  expect(() => parseProject({ ...newProject(), version })).toThrow(/cannot be used: version is/)
})
