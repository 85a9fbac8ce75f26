/** Plans under a profile, and under a designer's own requirements, judged by a checker that shares no code with Plenum. */
import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { benchmarkPath } from '../../test/support/benchmarks'
import { EXAMPLE, plenum, scratchFolder } from '../../test/support/cli'
import { hasShared, sharedPath } from '../../test/support/shared'
import { coverageAsBuilt } from '../checker/as-built'
import { clientsOn, shareOf } from '../checker/clients'
import { type Figure, skipped, type Suite } from '../harness'

const OFFICE = ['--profile', 'office', '--country', 'US']
const MOST_OFFICE_APS = 32
const DESIGNERS_APS = 48
const DARK_SHARE = 0.75
/** The aim is about 15 s, on two cores that plan the office for signal alone in 6 or 7. */
const MOST_TIMES_BASELINE = 2.5

const percent = (share: number): string => `${(Math.floor(1000 * share + 1e-6) / 10).toFixed(1)}%`

const atLeast = (name: string, share: number, least: number): Figure => ({
  name,
  value: percent(share),
  target: { text: percent(least), met: share >= least - 1e-9 },
})

/** Runs a command that writes a project, and gives its JSON with that project as bare data. */
async function written(folder: string, output: string, ...words: string[]) {
  const { stdout, stderr } = await plenum(folder, ...words, '-o', output, '--json')
  if (!stdout) throw new Error(stderr)
  return { ...JSON.parse(stdout), project: JSON.parse(readFileSync(join(folder, output), 'utf8')) }
}

function* asBuilt(name: string, project): Generator<Figure> {
  const { share, worstSquare } = coverageAsBuilt(project, '5', -67)
  yield atLeast(`${name}: floor at −67 dBm as built`, share, 0.98)
  yield atLeast(`${name}: worst square of 5 m`, worstSquare(), DARK_SHARE)
}

/** The figures are written out here, so that a slip in the profile itself would show. */
function* officeProfile(name: string, project): Generator<Figure> {
  const [on5, on24] = ['5', '2.4'].map((band) => clientsOn(project, band))
  yield* asBuilt(name, project)
  for (const [what, clients, passes, least] of [
    ['a second access point at −75 dBm', on5, ({ levelsDbm }) => levelsDbm[1] >= -75, 0.9],
    ['SNR of 25 dB', on5, ({ snrDb }) => snrDb >= 25, 0.98],
    ['at most 1 other on the channel', on5, ({ othersAbove }) => othersAbove(-82) <= 1, 0.9],
    ['on a radio with at most 30 clients', on5, ({ onItsRadio }) => onItsRadio <= 30, 1],
    ['3 Mbit/s, roughly estimated', on5, ({ mbps }) => mbps >= 3, 0.98],
    ['−72 dBm on 2.4 GHz', on24, ({ levelsDbm }) => levelsDbm[0] >= -72, 0.95],
    ['at most 2 others on the channel on 2.4 GHz', on24, ({ othersAbove }) => othersAbove(-82) <= 2, 0.9],
  ] as const)
    yield atLeast(`${name}: ${what}`, shareOf(clients, passes), least)
}

async function* offices(folder: string): AsyncGenerator<Figure> {
  const plan = (name: string, ...flags: string[]) =>
    written(folder, 'plan.json', 'plan', benchmarkPath(`large/${name}.json`), ...flags)
  const baseline = await plan('office')
  const office = await plan('office', ...OFFICE)
  const off = office.project.floors[0].accessPoints.filter(({ radios }) =>
    radios.every(({ band }) => band !== '2.4'),
  ).length
  yield {
    name: 'office: access points, lower bound, verdict',
    value: `${office.aps}, ${office.lowerBoundAps}, ${office.verdict}`,
    target: {
      text: `at most ${MOST_OFFICE_APS}`,
      met: office.meetsRequirements && office.aps <= MOST_OFFICE_APS,
    },
  }
  yield {
    name: 'office: 2.4 GHz radios switched off',
    value: String(off),
    target: { text: 'some', met: off > 0 },
  }
  yield* officeProfile('office', office.project)
  yield {
    name: 'office: time, and against planning for signal alone',
    value: `${office.seconds.toFixed(1)} s, ${(office.seconds / baseline.seconds).toFixed(1)} times`,
    target: {
      text: `${MOST_TIMES_BASELINE} times`,
      met: office.seconds <= MOST_TIMES_BASELINE * baseline.seconds,
    },
  }

  const block = await plan('block', ...OFFICE)
  yield {
    name: 'block of 4 floors: access points, verdict, time against the office',
    value: `${block.aps}, ${block.verdict}, ${(block.seconds / office.seconds).toFixed(1)} times`,
    target: { text: 'met, in 6 times', met: block.meetsRequirements && block.seconds <= 6 * office.seconds },
  }
  yield* officeProfile('block', block.project)
}

/** Its designer allows four access points on a channel above −67 dBm, the serving one among them. */
const withLittleOverlap = (clients): number => shareOf(clients, ({ othersAbove }) => othersAbove(-67) <= 3)
const withFiveAps = (clients): number => shareOf(clients, ({ levelsDbm }) => levelsDbm[4] >= -74)

async function* hospital(folder: string): AsyncGenerator<Figure> {
  const { project } = await written(folder, 'designed.json', 'import', sharedPath('real/ekahau/hospital.esx'))
  const { verdict } = JSON.parse((await plenum(folder, 'evaluate', 'designed.json', '--json')).stdout)
  const designed = clientsOn(project, '5')
  yield {
    name: 'hospital as designed: clients with little overlap, verdict',
    value: `${percent(withLittleOverlap(designed))}, ${verdict}`,
    target: { text: 'fails', met: verdict === 'fails' && withLittleOverlap(designed) < 0.9 },
  }
  yield { name: 'hospital as designed: five access points at −74 dBm', value: percent(withFiveAps(designed)) }

  const retuned = await written(folder, 'retuned.json', 'assign', 'designed.json')
  const planned = await written(folder, 'planned.json', 'plan', 'designed.json')
  yield {
    name: 'hospital retuned: changes',
    value: String(retuned.changes.length),
    target: {
      text: 'overlap mended',
      met: retuned.checks.every(({ criterion, met }) => met || criterion !== 'coChannel'),
    },
  }
  // No retuning brings more access points within reach, so it need only lose none.
  yield* designersRules('hospital retuned', retuned.project, withFiveAps(designed))
  yield {
    name: 'hospital planned: access points, verdict',
    value: `${planned.aps}, ${planned.verdict}`,
    target: { text: `under ${DESIGNERS_APS}`, met: planned.meetsRequirements && planned.aps < DESIGNERS_APS },
  }
  yield* designersRules('hospital planned', planned.project, withFiveAps(designed))
  yield* asBuilt('hospital planned', planned.project)
}

function* designersRules(name: string, project, fiveApsShare: number): Generator<Figure> {
  for (const band of ['5', '2.4']) {
    const clients = clientsOn(project, band)
    yield atLeast(`${name}: five access points on ${band} GHz`, withFiveAps(clients), fiveApsShare)
    yield atLeast(`${name}: little overlap on ${band} GHz`, withLittleOverlap(clients), 0.9)
    yield atLeast(
      `${name}: SNR of 25 dB on ${band} GHz`,
      shareOf(clients, ({ snrDb }) => snrDb >= 25),
      0.98,
    )
    yield atLeast(
      `${name}: 24 Mbit/s on ${band} GHz`,
      shareOf(clients, ({ rateMbps }) => rateMbps >= 24),
      0.98,
    )
  }
}

async function* examples(folder: string): AsyncGenerator<Figure> {
  for (const name of readdirSync(dirname(EXAMPLE))) {
    const { aps, profile, verdict } = await written(folder, 'plan.json', 'plan', join(dirname(EXAMPLE), name))
    yield {
      name: `example ${name}: profile, access points, verdict`,
      value: `${profile}, ${aps}, ${verdict}`,
      target: { text: 'meets', met: verdict === 'meets' },
    }
  }
}

export default {
  async *run() {
    const folder = scratchFolder()
    try {
      yield* offices(folder)
      yield* examples(folder)
      yield* hasShared ? hospital(folder) : [skipped('hospital')]
    } finally {
      rmSync(folder, { recursive: true })
    }
  },
} satisfies Suite
