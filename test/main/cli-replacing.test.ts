/** What becomes of a file that a command writes over, and of a result that cannot be written. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beforeEach, describe, expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { CLI, scratchFolder } from '../support/cli'
import { plainStudio } from '../support/projects'

const QUICK = ['--set', 'effort=0.01']
const ORIGINAL = JSON.stringify(plainStudio())
const THEIRS = ORIGINAL.replace('Design studio', 'Edited meanwhile')

let folder, settings
const read = (name) => readFileSync(join(folder, name), 'utf8')
const write = (name, content) => writeFileSync(join(folder, name), content)
const backups = () => readdirSync(folder).filter((name) => name.endsWith('.bak'))
const apsIn = (json) => JSON.parse(json).floors[0].accessPoints.length

beforeEach(() => {
  ;[folder, settings] = [scratchFolder(), scratchFolder()]
  write('f.json', ORIGINAL)
  write('spots.csv', 'x,y\n1,2\n3,4\n')
})

/** `script` runs in the command's own process, before the command does. */
function start(args, script = '') {
  const preload = `import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'; ${script}`
  return spawn(
    process.execPath,
    [`--import=data:text/javascript,${encodeURIComponent(preload)}`, CLI, ...args, '--json'],
    {
      cwd: folder,
      env: { ...process.env, PLENUM_CONFIG_DIR: settings },
    },
  )
}

async function outcomeOf(child) {
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ])
  return { status, stderr, backup: stdout && JSON.parse(stdout).backup }
}

const run = (...args) => outcomeOf(start(args))
/** A command starts its first thread once it has read its input and checked its output. */
const runWhile = (script, ...args) => outcomeOf(start(args, `process.once('worker', () => { ${script} })`))

describe('a project is kept beside the one that replaces it', () => {
  test.each([
    ['plan', 'f.json', ...QUICK],
    ['spots', 'f.json'],
    ['import', 'spots.csv', '--into', 'f.json', '--content', 'spots'],
  ])('if it was saved while %s ran', async (...args) => {
    write('theirs', THEIRS)
    const { stderr, backup } = await runWhile(`fs.copyFileSync('theirs', 'f.json')`, ...args, '-o', 'f.json')
    expect(stderr).toContain('f.json was changed while this ran. That version is kept as f.json.1.bak.')
    expect([backup, read('f.json.1.bak')]).toEqual(['f.json.1.bak', THEIRS])
    expect(JSON.parse(read('f.json')).name).toBe('Design studio')
  })

  test.each([
    ['plan', 'f.json', ...QUICK],
    ['spots', 'f.json'],
    ['export', 'f.json'],
    ['import', 'spots.csv', '--content', 'spots'],
  ])('if %s never read it', async (...args) => {
    write('finished.json', THEIRS)
    const { stderr, backup } = await run(...args, '-o', 'finished.json')
    expect(stderr).toContain('The earlier finished.json is kept as finished.json.1.bak.')
    expect([backup, read('finished.json.1.bak')]).toEqual(['finished.json.1.bak', THEIRS])
    expect(read('finished.json')).not.toContain('Edited meanwhile')
  })

  test.skipIf(process.platform === 'win32')('if Ctrl-C cut the search short', async () => {
    await run('plan', 'f.json', '-o', 'f.json', ...QUICK)
    const finished = read('f.json')
    // Progress is written only to a terminal.
    const args = [
      'plan',
      'f.json',
      '-o',
      'f.json',
      '--aps',
      '7',
      '--method',
      'exhaustive',
      '--model',
      'restrainer',
    ]
    const child = start(args, 'process.stderr.isTTY = true')
    await once(child.stderr, 'readable')
    child.kill('SIGINT')
    const { backup } = await outcomeOf(child)
    expect([backup, apsIn(read('f.json'))]).toEqual(['f.json.1.bak', 7])
    expect(read(backup)).toBe(finished)
  })

  test('and no backup replaces another, even on a disk without hard links', async () => {
    const noLinks = `fs.promises.link = () => Promise.reject({ code: 'EPERM' }); syncBuiltinESMExports()`
    for (const content of ['first', 'second', 'second']) {
      write('out.json', content)
      await outcomeOf(start(['export', 'f.json', '-o', 'out.json'], noLinks))
    }
    expect(backups().map(read)).toEqual(['first', 'second'])
  })
})

test.each([
  ['export', 'drawing.dxf'],
  ['heatmap', 'scan.png'],
  ['report', 'plans.pdf'],
])('%s keeps a %s that Plenum did not make, and replaces its own', async (command, output) => {
  write(output, 'The architect’s')
  const made = new Set()
  for (const at of [
    [1, 1],
    [3, 2],
  ]) {
    const project = newProject()
    const radios = [{ ...project.network.channels[0], txPowerDbm: 10 }]
    const floors = [
      {
        ...project.floors[0],
        terminals: [{ id: 't', at: [2, 2] }],
        accessPoints: [{ id: 'ap', at, radios }],
      },
    ]
    write('f.json', JSON.stringify({ ...project, floors }))
    await run(command, 'f.json', '-o', output)
    made.add(read(output))
  }
  expect([made.size, backups().map(read)]).toEqual([2, ['The architect’s']])
})

test('nothing is kept of the project that was read, of an empty file, or of one that stays the same', async () => {
  write('empty.json', '')
  const outcomes = [
    await run('spots', 'f.json', '-o', 'f.json'),
    await run('export', 'f.json', '-o', 'empty.json'),
    await run('export', 'f.json', '-o', 'empty.json'),
  ]
  expect(outcomes).toEqual(Array(3).fill({ status: 0, stderr: '', backup: undefined }))
  expect(backups()).toEqual([])
})

describe('a plan that cannot be written goes somewhere safe', () => {
  test('beside a file that Windows says is in use', async () => {
    const inUse = `
      fs.promises.rename = () => {
        Object.defineProperty(process, 'platform', { value: 'win32' })
        return Promise.reject(Object.assign(new Error(), { code: 'EPERM' }))
      }
      syncBuiltinESMExports()`
    write('out.json', THEIRS)
    const { status, stderr } = await runWhile(inUse, 'plan', 'f.json', '-o', 'out.json', ...QUICK)
    expect(stderr).toMatch(
      /^error: Cannot write out.json: another program has it open\..* is in out.rescued-1.json/,
    )
    expect([status, read('out.json'), backups()]).toEqual([1, THEIRS, []])
    expect(apsIn(read('out.rescued-1.json'))).toBeGreaterThan(0)
  })

  test('in the user’s folder, if the disk was pulled out', async () => {
    mkdirSync(join(folder, 'stick'))
    const { status, stderr } = await runWhile(
      `fs.rmdirSync('stick')`,
      'plan',
      'f.json',
      '-o',
      'stick/out.json',
      ...QUICK,
    )
    const rescued = join(settings, 'rescued', 'out.rescued-1.json')
    expect([status, stderr]).toEqual([1, expect.stringContaining(rescued)])
    expect(apsIn(readFileSync(rescued, 'utf8'))).toBeGreaterThan(0)
  })
})
