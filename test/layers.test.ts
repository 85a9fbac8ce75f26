import { readdirSync } from 'node:fs'
import { ESLint } from 'eslint'
import ts from 'typescript-eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint({ overrideConfig: [ts.configs.disableTypeChecked] })

async function allows(folder, code) {
  const [{ messages }] = await eslint.lintText(`${code}\n`, { filePath: `src/${folder}/sample.ts` })
  return messages.length === 0
}

const mayImport = (folder, source) => allows(folder, `import '${source}'`)

test.each([
  ['core/wifi', '../util/text', true],
  ['core/wifi', 'node:fs', false],
  ['core/wifi', 'fs', false],
  ['core/wifi', '../../main/paths', false],
  ['core/wifi', 'svelte', false],
  ['core/wifi', '#core/planning/planner', false],
  ['core/prediction/capacity/airtime', '../../../wifi/rates', true],
  ['core/prediction/capacity/airtime', '../../../planning/planner', false],
  ['core/planning', './papers/mica/index', true],
  ['core/planning/joint', '../papers/mica/index', false],
  ['core/planning/joint', '../../output/report/report', false],
  ['workers/output/pdf', '../../files/decode', true],
  ['workers/output/pdf', '#core/import/importer', false],
  ['workers/import', '../output/fonts', false],
  ['workers', '#main/host/pool', false],
  ['main/host', '#workers/index', true],
  ['main/host', 'electron', false],
  ['main/host', '../cli/output', false],
  ['main/cli', '../electron/window', false],
  ['main/electron', 'electron', true],
  ['renderer/app', 'node:path', false],
  ['renderer/app', '#main/host/host', false],
  ['renderer/editor', 'konva', false],
  ['renderer/editor', '../app/host', false],
])('src/%s importing %s: %s', async (folder, source, expected) => {
  expect(await mayImport(folder, source)).toBe(expected)
})

const FOLDERS = ['util', 'geometry', 'project', 'wifi', 'prediction', 'planning', 'files', 'output', 'import']

test('every folder of core has its place in the order', () => {
  expect(readdirSync(new URL('../src/core', import.meta.url)).sort()).toEqual(
    [...FOLDERS, 'tsconfig.json'].sort(),
  )
})

test.each(FOLDERS)('core/%s imports only the folders before it', async (folder) => {
  const allowed = []
  for (const other of FOLDERS) {
    if (other !== folder && (await mayImport(`core/${folder}`, `../${other}/any`))) allowed.push(other)
  }
  expect(allowed).toEqual(FOLDERS.slice(0, FOLDERS.indexOf(folder)).filter((other) => other !== 'output'))
})

test.each([
  (source) => `export * from '${source}'`,
  (source) => `export type { Any } from '${source}'`,
  (source) => `export type Any = import('${source}').Any`,
  (source) => `await import('${source}')`,
])('the order holds for every form of import: %#', async (form) => {
  expect(await allows('core/project', form('../geometry/any'))).toBe(true)
  expect(await allows('core/project', form('../wifi/any'))).toBe(false)
})
