import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { decode } from 'fast-png'
import { describe, expect, test } from 'vitest'
import { PLANNERS } from '#core/planning/methods'
import { benchmarkJson, benchmarkPath } from '../support/benchmarks'
import { CLI, EXAMPLE, plenum, scratchFolder } from '../support/cli'
import { pagesOf } from '../support/pdf'
import { aps, paperProject, plainStudio, radio, spots, clients, walls } from '../support/projects'
import { hasShared, sharedPath } from '../support/shared'

const folder = scratchFolder()
const run = (...args) => plenum(folder, ...args)
const json = async (...args) => JSON.parse((await run(...args, '--json')).stdout)
const read = (name) => readFileSync(join(folder, name))

function save(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content))
  return name
}

const line = (count, stepM) => Array.from({ length: count }, (_, i) => [i * stepM, i % 2])
const small = paperProject({
  candidates: spots(...line(6, 150)),
  terminals: clients(...line(12, 65)),
  accessPoints: aps([[0, 0], radio(1)], [[400, 0], radio(1)], [[700, 0], radio(1)]),
})
save('small.json', small)

test('the default method meets the requirements with proof, and evaluate and report agree with it', async () => {
  // As drawn, the bound is tight.
  const drawn = save('drawn.json', { ...plainStudio(), requirements: { minRssiDbm: -67, coverage: 0.98 } })
  const { status, stdout } = await run('plan', drawn, '-o', 'studio.plenum', '--set', 'effort=0.1', '--json')
  const planned = JSON.parse(stdout)
  expect(status).toBe(0)
  expect(planned).toMatchObject({
    method: 'joint',
    model: 'airtime',
    meetsRequirements: true,
    lowerBoundAps: planned.aps,
  })
  expect(read('studio.plenum').subarray(0, 2).toString()).toBe('PK')
  expect(planned).toMatchObject(await json('evaluate', 'studio.plenum'))

  await run('report', 'studio.plenum', '-o', 'studio.pdf')
  expect((await pagesOf(read('studio.pdf')))[0]).toContain(
    `${planned.aps} access points; no plan on these spots meets the coverage with fewer.`,
  )
})

test('--check passes on a floor drawn on the grid, where rays graze the ends of walls', async () => {
  expect(
    await json('plan', EXAMPLE, '-o', 'checked.json', '--aps', '4', '--set', 'effort=0.1', '--check'),
  ).toMatchObject({ aps: 4 })
})

test('exhaustive writes one plan on any number of workers', async () => {
  const plan = (workers) =>
    json(
      'plan',
      'small.json',
      '-o',
      `w${workers}.json`,
      '--method',
      'exhaustive',
      '--aps',
      '3',
      '--workers',
      workers,
    )
  expect((await Promise.all([plan('1'), plan('3')])).map(({ visited }) => visited)).toEqual([100, 100])
  expect(read('w3.json')).toEqual(read('w1.json'))
})

test('assign keeps the access points, and changes only their channels', async () => {
  await run('assign', 'small.json', '-o', 'tuned.json', '--method', 'mica', '--set', 'range4=0.1')
  const tuned = JSON.parse(read('tuned.json')).floors[0].accessPoints
  expect(tuned.map(({ id, at }) => [id, at])).toEqual(
    small.floors[0].accessPoints.map(({ id, at }) => [id, at]),
  )
  expect(tuned.map(({ radios }) => radios[0].channel).sort((a, b) => a - b)).toEqual([1, 6, 11])
})

test('--add keeps what is there', async () => {
  await run('plan', 'small.json', '-o', 'more.json', '--add', '1', '--max-changes', '0')
  const { accessPoints } = JSON.parse(read('more.json')).floors[0]
  expect(accessPoints).toEqual([...small.floors[0].accessPoints, expect.objectContaining({ id: 'ap4' })])
})

test('a project without spots is given some, and is told so', async () => {
  const room = paperProject({
    walls: walls(
      'concrete',
      [
        [0, 0],
        [9, 0],
      ],
      [
        [9, 0],
        [9, 6],
      ],
      [
        [9, 6],
        [0, 6],
      ],
      [
        [0, 6],
        [0, 0],
      ],
    ),
    terminals: clients([2, 2]),
  })
  const { status, stderr } = await run('plan', save('room.json', room), '-o', 'room.plenum')
  expect([status, stderr]).toEqual([0, expect.stringMatching(/had no spots.*suggested/)])
})

test('compare has a row for every method, and one without a solution says why', async () => {
  const { rows, sweep } = await json('compare', 'small.json', '--aps', '4', '--sweep')
  expect(rows.map(({ method }) => method).sort()).toEqual(
    PLANNERS.flatMap(({ id, tasks }) => tasks.map(() => id)).sort(),
  )
  const row = (method) => rows.find((one) => one.method === method)
  // Four access points within earshot cannot share three channels without overlap.
  expect(row('signal-sum').reason).toMatch(/overlap/)
  expect(row('exhaustive').objective).toBeGreaterThanOrEqual(row('patching').objective - 1e-9)
  expect(sweep.filter(({ method }) => method === 'patching').map((point) => point.aps)).toEqual([
    2, 3, 4, 5, 6,
  ])
})

test('curve plans each count in its range', async () => {
  const { points } = await json('curve', 'small.json', '--from', '1', '--to', '3')
  expect(points.map((point) => point.aps)).toEqual([1, 2, 3])
  expect(points[2].totalMbps).toBeGreaterThan(2 * points[0].totalMbps)
})

test('evaluate --failures has a row per access point', async () => {
  expect((await json('evaluate', 'small.json', '--failures')).failures.map(({ id }) => id)).toEqual([
    'ap1',
    'ap2',
    'ap3',
  ])
})

test('corridor, signal and heatmap', async () => {
  expect((await json('corridor', '--length', '1000', '--aps', '8')).transmissions).toBe(14)
  expect(await json('signal', 'small.json', '--points', save('points.csv', 'x,y\n10,0\n'))).toEqual({
    rssiDbm: [expect.closeTo(-40.185, 2)],
  })
  await run('heatmap', 'small.json', '-o', 'map.png', '--layer', 'serving')
  expect(decode(read('map.png')).width).toBe(1600)
})

describe('a search that is stopped writes its best plan', () => {
  const long = [
    'plan',
    save(
      'long.json',
      paperProject({ candidates: spots(...line(22, 40)), terminals: clients(...line(20, 44)) }),
    ),
    '--method',
    'exhaustive',
    '--aps',
    '12',
  ]

  test('by --seconds', async () => {
    expect(await json(...long, '-o', 'timed.json', '--seconds', '6')).toMatchObject({
      aps: 12,
      stopped: true,
    })
  })

  test.skipIf(process.platform === 'win32')('by Ctrl-C', async () => {
    // Progress is written only to a terminal, so the child is told that it has one.
    const asClient = '--import=data:text/javascript,process.stderr.isTTY=true'
    const child = spawn(process.execPath, [asClient, CLI, ...long, '-o', 'interrupted.json'], {
      cwd: folder,
    })
    await once(child.stderr, 'data')
    child.kill('SIGINT')
    expect((await once(child, 'exit'))[0]).toBe(0)
    expect(JSON.parse(read('interrupted.json')).floors[0].accessPoints).toHaveLength(12)
  })
})

describe('a failure says why, and leaves the output alone', () => {
  const crowded = paperProject({ candidates: spots(...line(60, 5)), terminals: clients([0, 0]) })
  test.each([
    [1, /no such file/, 'absent.json'],
    [1, /cut.json: This file is cut short/, save('cut.json', JSON.stringify(small).slice(0, 300))],
    [1, /newer version/, save('newer.json', { ...small, version: 7 })],
    [1, /no clients/, save('nobody.json', paperProject({ candidates: spots([0, 0]) }))],
    [
      1,
      /no spots/,
      save('nowhere.json', paperProject({ terminals: clients([0, 0]) })),
      '--method',
      'patching',
    ],
    [
      1,
      /plans, too many to finish. Use the/,
      save('crowded.json', crowded),
      '--method',
      'exhaustive',
      '--aps',
      '12',
    ],
    [1, /patching method cannot keep to a budget/, 'small.json', '--method', 'patching', '--budget', '900'],
    [2, /--aps.*whole number/, 'small.json', '--aps', '2.5'],
    [2, /Allowed choices are joint, patching/, 'small.json', '--method', 'mica'],
    [2, /too many arguments/, 'small.json', 'other.json'],
  ])('%i %s', async (status, message, ...args) => {
    const result = await run('plan', ...args, '-o', save('kept.plenum', 'earlier work'), '--json')
    expect(result).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) })
    expect(read('kept.plenum').toString()).toBe('earlier work')
    expect(readdirSync(folder).filter((name) => name.startsWith('kept'))).toEqual(['kept.plenum'])
  })

  test('an output in a folder that does not exist', async () => {
    expect(await run('report', 'small.json', '-o', 'nowhere/a.pdf')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Cannot write nowhere.a.pdf/),
    })
    expect(existsSync(join(folder, 'nowhere'))).toBe(false)
  })

  test('a misspelt command', async () => {
    expect(await run('evalute', 'small.json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/no command 'evalute'/),
    })
  })
})

describe('on the benchmark buildings', () => {
  test.skipIf(!hasShared)(
    'patching the hospital ends with status 3, and a report that says what is missed',
    async () => {
      const options = ['--method', 'patching', '--model', 'restrainer', '--aps', '16']
      expect((await run('plan', sharedPath('real/hospital.json'), ...options, '-o', 'h.plenum')).status).toBe(
        3,
      )
      expect((await run('report', 'h.plenum', '-o', 'h.pdf')).status).toBe(0)
      expect((await pagesOf(read('h.pdf')))[0]).toMatch(/misses its requirement.*−67 dBm.*Access points 16/)
    },
  )

  test('exhaustive, over the pool, reaches a known optimum', async () => {
    const { optimum } = benchmarkJson('exact/expected.json')['floor-3.json'].find((row) => row.aps === 6)
    const found = await json(
      'plan',
      benchmarkPath('exact/floor-3.json'),
      '--method',
      'exhaustive',
      '--aps',
      '6',
      '-o',
      'e.json',
    )
    expect(found).toMatchObject({ objective: expect.closeTo(optimum, 5), visited: 976976 })
  })
})
