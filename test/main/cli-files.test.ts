import { spawnSync } from 'node:child_process'
import { existsSync, linkSync, readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { office, sheetOf, surveyRows } from '../core/prediction/survey/synthetic'
import { CLI, plenum, scratchFolder } from '../support/cli'

const WITH_IMAGES = fileURLToPath(new URL('../fixtures/version-1.plenum', import.meta.url))

const folder = scratchFolder()
const run = (...args) => plenum(folder, ...args)
const read = (name) => readFileSync(join(folder, name), 'utf8')

function save(name, content) {
  writeFileSync(join(folder, name), content)
  return name
}

const drawn = office({ apsPerFloor: 2 })
const text = JSON.stringify(drawn, null, 2)
save('office.json', text)

test('import adds a table to a project, and names the flags that meant nothing for it', async () => {
  const table = save('spots.csv', 'x;y\r\n100;250\r\n300;400\r\n')
  const flags = ['--into', 'office.json', '--units', 'cm', '--page', '2', '--detect-walls', '--json']
  const { status, stdout, stderr } = await run('import', table, '-o', 'spots.json', ...flags)
  expect([status, stderr.match(/--\S+(?= has no effect)/g)]).toEqual([0, ['--page', '--detect-walls']])
  expect(JSON.parse(stdout)).toMatchObject({ choices: { content: 'spots', units: 'cm' } })
  expect(JSON.parse(read('spots.json')).floors[0].candidates).toMatchObject([
    { at: [1, 2.5] },
    { at: [3, 4] },
  ])
})

test('upgrade moves a project to the diffuse model, says what changed, and has nothing to do a second time', async () => {
  const first = await run('upgrade', WITH_IMAGES, '-o', 'upgraded.plenum')
  expect([first.status, first.stdout]).toEqual([
    0,
    expect.stringMatching(/diffuse.*Brick.*slab.*calibration/s),
  ])
  const second = await run('upgrade', 'upgraded.plenum', '-o', 'again.plenum', '--json')
  expect(JSON.parse(second.stdout)).toEqual({ output: 'again.plenum', changes: [] })
})

test('calibrate fits the rows that it can use, and lists the others', async () => {
  const rows = surveyRows(drawn, { points: 20 })
  const unusable = [rows[0].with(3, 'guest'), rows[0].with(5, 100), rows[0].with(0, 900)]
  const sheet = save('walk.csv', sheetOf([...unusable, ...rows]))
  const { stdout, stderr } = await run(
    'calibrate',
    'office.json',
    '--survey',
    sheet,
    '-o',
    'fit.json',
    '--json',
  )
  const { added, skipped, after } = JSON.parse(stdout)
  expect([added, skipped.map(({ lines }) => lines)]).toEqual([rows.length, [[2], [3], [4]]])
  expect(stderr).toMatch(/Unknown access point.*line 2[^]*Not heard.*line 3[^]*off the floor.*line 4/)
  expect(JSON.parse(read('fit.json')).calibration.errors.after).toEqual(after)
})

test('export to bare JSON leaves the images out, and says so', async () => {
  const { status, stderr } = await run('export', WITH_IMAGES, '-o', 'bare.json')
  expect([status, stderr]).toEqual([0, expect.stringMatching(/images are left out/)])
  expect(read('bare.json')).not.toMatch(/"(image|logo)":/)
})

describe('a refusal leaves the output alone', () => {
  linkSync(join(folder, save('table.txt', 'x,y\n1,2\n')), join(folder, 'link.txt'))
  test.each([
    [1, /it is the file that is read/, 'link.txt', 'import', 'table.txt'],
    [2, /This writes a project/, save('kept.csv', 'x,y\n1,2\n'), 'import', 'kept.csv'],
    [1, /no floor "Attic"/, save('kept.svg', 'earlier work'), 'export', 'office.json', '--floor', 'Attic'],
  ])('%i %s', async (status, message, output, ...args) => {
    const before = read(output)
    const result = await run(...args, '-o', output, '--json')
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) })
    expect(read(output)).toBe(before)
  })
})

describe('with 1 GB of memory, one line refuses', () => {
  // Only Linux caps all that a process allocates. Elsewhere the cap is on the heap alone.
  const capped = process.platform === 'linux' ? ['sh', '-c', 'ulimit -d 1000000 && exec "$@"', 'sh'] : []
  const [command, ...args] = [...capped, process.execPath, '--max-old-space-size=1000', CLI]

  test.each([
    ['an empty file', '', /is empty/],
    ['a cut one', text.slice(0, 500), /cut short/],
    ['a deeply nested one', `{"floors":${'['.repeat(1e6)}${']'.repeat(1e6)}}`, /nest|deep/],
    ['one of too many values', `{"floors":[${'{},'.repeat(1e7)}{}]}`, /values/],
    ['one of 2 GB', '{', /over 200 MB/, 2e9],
  ])('%s', (_, content, message, size = 0) => {
    save('bad.json', content)
    if (size > 0) truncateSync(join(folder, 'bad.json'), size)
    const options = { cwd: folder, encoding: 'utf8' }
    const { status, stdout, stderr } = spawnSync(
      command,
      [...args, 'report', 'bad.json', '-o', 'bad.pdf'],
      options,
    )
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(/^error: .*\n$/)])
    expect(stderr).toMatch(message)
    expect(existsSync(join(folder, 'bad.pdf'))).toBe(false)
  })
})
