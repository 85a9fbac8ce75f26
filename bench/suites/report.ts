import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { run } from '#workers/jobs/report'
import { benchmarkProject } from '../../test/support/benchmarks'
import type { Suite } from '../harness'

const FLOOR_COUNTS = [1, 2, 4, 7, 10]
const SPOTS_PER_AP = 8

/** The lowest floors of the tower, each with a closet and an even spread of access points. */
function tower(floorCount) {
  const project = benchmarkProject('large/tower.json')
  const { channels, apPowerDbm } = project.network
  const floors = project.floors.slice(0, floorCount).map((floor) => ({
    ...floor,
    closets: [{ id: `${floor.id}-closet`, at: [60, 36] }],
    accessPoints: floor.candidates
      .filter((_, i) => i % SPOTS_PER_AP === 0)
      .map(({ id, at }, i) => ({
        id: `ap-${floor.id}-${id}`,
        at,
        radios: [{ ...channels[i % channels.length], txPowerDbm: apPowerDbm }],
      })),
  }))
  return { ...project, floors }
}

/** Each size has a process to itself, so that the peak of memory is its own. */
function measured(floorCount) {
  const args = ['--import', 'tsx', fileURLToPath(import.meta.url), String(floorCount)]
  return { floorCount, ...JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const project = tower(Number(process.argv[2]))
  const start = process.cpuUsage()
  const { bytes, pages } = await run({ project })
  const { user, system } = process.cpuUsage(start)
  const aps = project.floors.flatMap(({ accessPoints }) => accessPoints).length
  const megabytes = process.resourceUsage().maxRSS / 1024
  console.log(
    JSON.stringify({ aps, pages, seconds: (user + system) / 1e6, kilobytes: bytes.length / 1024, megabytes }),
  )
}

export default {
  *run() {
    const runs = []
    for (const floorCount of FLOOR_COUNTS) {
      const one = measured(floorCount)
      runs.push(one)
      yield {
        name: `Tower, ${floorCount} of its floors, ${one.aps} APs`,
        value: `${one.pages} pages, ${one.seconds.toFixed(1)} s of CPU, ${one.kilobytes.toFixed(0)} kB, ${one.megabytes.toFixed(0)} MB of memory`,
      }
    }
    // A floor's maps take in the radios of the floors around it, so the first few floors are the cheapest.
    const [first, middle, last] = [runs[0], runs[2], runs.at(-1)]
    for (const [name, field] of [
      ['Time', 'seconds'],
      ['File size', 'kilobytes'],
    ]) {
      const [overFirst, overMiddle] = [first, middle].map(
        (base) => last[field] / last.floorCount / (base[field] / base.floorCount),
      )
      yield {
        name: `${name} per floor, of ten floors against one and against ${middle.floorCount}`,
        value: `${overFirst.toFixed(2)}× and ${overMiddle.toFixed(2)}×`,
        target: { text: 'linear: at most 1.5×', met: Math.max(overFirst, overMiddle) <= 1.5 },
      }
    }
    const megabytes = Math.max(...runs.map((one) => one.megabytes))
    yield {
      name: 'Peak memory',
      value: `${megabytes.toFixed(0)} MB`,
      target: { text: 'under 1 GB', met: megabytes < 1000 },
    }
  },
} satisfies Suite
