import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { plenum, scratchFolder } from '../support/cli'
import { aps, clients, paperProject, radio } from '../support/projects'

const folder = scratchFolder()
const run = (...args) => plenum(folder, ...args)
const json = async (...args) => JSON.parse((await run(...args, '--json')).stdout)

const pair = paperProject({
  terminals: clients([0, 1], [30, 1]),
  accessPoints: aps([[0, 0], radio(1)], [[30, 0], radio(1)]),
})
writeFileSync(join(folder, 'pair.json'), JSON.stringify(pair))
writeFileSync(join(folder, 'spots.csv'), 'x,y\n0,0\n9,9\n')

test.each([
  [['--profile', 'hotel'], 2, /Allowed choices are home, office/],
  [['--country', 'XX'], 2, /The country "XX" is not known/],
  [['--profile', 'office'], 1, /Office profile cannot be applied.*802.11b has no 5 GHz/],
])('%s is refused, with the cause', async (flags, status, message) => {
  expect(await run('evaluate', 'pair.json', ...flags)).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  })
})

test('a profile and a country take the place of an import’s guess', async () => {
  const { assumed } = await json(
    'import',
    'spots.csv',
    '-o',
    'new.json',
    '--profile',
    'voice',
    '--country',
    'us',
  )
  const { requirements, network } = JSON.parse(readFileSync(join(folder, 'new.json'), 'utf8'))
  expect([requirements.profile, network.country]).toEqual(['voice', 'US'])
  expect(network.channels).toContainEqual({ band: '5', channel: 165, widthMhz: 20 })
  expect(assumed.join(' ')).not.toMatch(/profile/)
})

test('assign says what to change, and then that nothing is left to change', async () => {
  expect((await json('assign', 'pair.json', '-o', 'apart.json')).changes).toMatchObject([
    { kind: 'retuned', band: '2.4', text: expect.stringMatching(/^AP \d, 2.4 GHz: channel 1 to (6|11)\.$/) },
  ])
  expect((await run('assign', 'apart.json', '-o', 'again.json')).stdout).toContain('Nothing needs changing.')
})
