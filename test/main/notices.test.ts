import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { PATHS } from '#main/paths'
import { dependencies } from '../../package.json'
import { writeNotices } from '../../scripts/notices.js'
import { scratchFolder } from '../support/cli'

test('the build ships the notices of what is bundled, what is installed beside it, and its data', () => {
  const notices = readFileSync(join(PATHS.renderer, 'third-party-notices.txt'), 'utf8')
  const named = [...notices.matchAll(/^(\S+) \d\S*\nLicence: /gm)].map(([, name]) => name)
  const bundled = ['echarts', 'zrender', 'konva', 'svelte', 'comlink', '@fontsource-variable/inter']
  expect(named).toEqual(expect.arrayContaining([...bundled, ...Object.keys(dependencies), 'electron']))
  expect(named).not.toContain('vitest')
  for (const file of ['node_modules/echarts/NOTICE', 'node_modules/konva/LICENSE', 'resources/fonts/OFL.txt'])
    expect(notices).toContain(readFileSync(join(PATHS.root, file), 'utf8').replaceAll('\r', '').trim())
  expect(notices).toContain('wireless-regdb')
})

function noticesOf(manifest) {
  const root = scratchFolder()
  for (const [path, content] of Object.entries({
    'package-lock.json': { packages: { '': {}, 'node_modules/new': {}, 'node_modules/other-system': {} } },
    'node_modules/new/package.json': { name: 'new', version: '1.0.0', ...manifest },
    'resources/fonts/OFL.txt': '',
  })) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), JSON.stringify(content))
  }
  return writeNotices(root, [])
}

test.each(['a/b', 'github:a/b', 'git@github.com:a/b.git', { url: 'git+ssh://git@github.com/a/b.git' }])(
  'a new dependency is listed unasked, with its terms and its source at %j',
  (repository) => {
    expect(noticesOf({ license: 'MPL-2.0', repository })).toContain(
      'new 1.0.0\nLicence: MPL-2.0\nSource: https://github.com/a/b\nTerms: https://spdx.org/licenses/MPL-2.0.html',
    )
  },
)

test('one that states no licence stops the build', () => {
  expect(() => noticesOf({})).toThrow('new states no licence')
})
