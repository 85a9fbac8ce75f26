/** Wall detection on images whose walls are known. docs/reference/benchmarks.md has the figures. */
import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type { Point } from '#core/geometry/point'
import { guessScale } from '#core/import/walls-from-pixels/scale'
import { formatShare } from '#core/util/text'
import { decodeImage } from '#workers/files/decode'
import { scanned, type Scanning } from '../../test/core/import/walls-from-pixels/scan'
import { score } from '../../test/core/import/walls-from-pixels/score'
import { drawSheet, type Sheet, STYLES, wallsIn } from '../../test/core/import/walls-from-pixels/sheets'
import { benchmarkJson } from '../../test/support/benchmarks'
import { sharedJson, sharedPath } from '../../test/support/shared'
import type { Figure, Suite } from '../harness'

const HOSPITAL_SCANS: Record<string, Scanning> = {
  'turned 2°': { turnDeg: 2 },
  'turned 7°': { turnDeg: 7 },
  'turned 30°': { turnDeg: 30 },
  'at half the resolution': { shrink: 2 },
  'at a third of the resolution': { shrink: 3 },
  'in a poor scan': { turnDeg: 3, shrink: 2, isPoor: true },
}

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../resources/examples/${name}.json`, import.meta.url), 'utf8'))

function accuracy(name: string, sheet: Sheet, hasTarget = false, walls = wallsIn(sheet)): Figure {
  const { recall, precision } = score(walls, sheet.walls)
  const met = recall >= 0.9 && precision >= 0.9 && walls.length < 1500
  return {
    name,
    value: `${formatShare(recall)} found, ${formatShare(precision)} right, ${walls.length} segments`,
    target: hasTarget ? { text: '90%, 90%, under 1,500', met } : undefined,
  }
}

function scaleGuess(name: string, { pixels, metresPerPixel }: Sheet): Figure {
  const guess = guessScale(pixels)
  return {
    name: `${name}, guessed scale`,
    value: guess
      ? `${(guess.metresPerPixel / metresPerPixel).toFixed(2)}× the true one, by ${guess.from}`
      : 'none',
  }
}

/** The PDF rendered by Poppler, with the faces of its walls from the same plot as SVG. */
async function officePlot(dpi: number): Promise<Sheet | null> {
  const { stdout, error } = spawnSync(
    'pdftoppm',
    ['-r', `${dpi}`, '-png', sharedPath('real/cad/office.pdf')],
    { maxBuffer: 1e8 },
  )
  if (error) return null
  const metresPerInch = 250 * 0.0254
  const paths = readFileSync(sharedPath('real/cad/office.svg'), 'utf8').matchAll(
    /<path d="([^"]*)" clip-path[^>]*stroke-width: 0\.5/g,
  )
  const walls = [...paths].flatMap(([, path]) => {
    const points = [...path.matchAll(/[ML] (\S+) (\S+)/g)].map(([, x, y]): Point => [
      (+x * metresPerInch) / 72,
      (+y * metresPerInch) / 72,
    ])
    return points.slice(1).map((to, i) => ({ from: points[i], to }))
  })
  return { pixels: await decodeImage(stdout), metresPerPixel: metresPerInch / dpi, walls }
}

/** Each size has a process to itself, so that the memory is its own. */
function cost({ pixels, metresPerPixel }: Sheet, copies: number) {
  const script = fileURLToPath(new URL('../detection/measure.ts', import.meta.url))
  const args = ['--import', 'tsx', script, `${pixels.width}`, `${metresPerPixel}`, `${copies}`]
  return JSON.parse(execFileSync(process.execPath, args, { input: pixels.data, encoding: 'utf8' }))
}

export default {
  needsShared: true,
  async *run() {
    const hospital = {
      pixels: await decodeImage(readFileSync(sharedPath('real/hospital.jpg'))),
      metresPerPixel: 0.0211355,
      walls: sharedJson('real/hospital.json').floors[0].walls,
    }
    yield accuracy('Hospital', hospital, true)
    for (const [name, scanning] of Object.entries(HOSPITAL_SCANS))
      yield accuracy(`Hospital ${name}`, scanned(hospital, scanning))
    yield scaleGuess('Hospital', hospital)

    for (const dpi of [300, 100]) {
      const plot = await officePlot(dpi)
      if (!plot) break
      // The plot has no doors to compare with.
      yield accuracy(
        `Office plot at ${dpi} dpi`,
        plot,
        false,
        wallsIn(plot).filter(({ kind }) => kind !== 'doorway'),
      )
      yield scaleGuess(`Office plot at ${dpi} dpi`, plot)
    }

    const projects = {
      Home: example('home'),
      School: example('school'),
      Studio: example('design-studio'),
      Station: example('station'),
      Offices: benchmarkJson('simulated/office-1-a.json'),
    }
    for (const [name, { floors }] of Object.entries(projects)) {
      for (const style of Object.keys(STYLES) as (keyof typeof STYLES)[]) {
        const sheet = drawSheet(floors[0].walls, style)
        yield accuracy(`${name}, ${style}`, sheet)
        if (style === 'solid') yield scaleGuess(`${name}, ${style}`, sheet)
        if (style === 'solid' || style === 'outlined')
          yield accuracy(
            `${name}, ${style}, in a poor scan`,
            scanned(sheet, HOSPITAL_SCANS['in a poor scan']),
          )
      }
    }

    const [one, ten] = [1, 10].map((copies) => cost(hospital, copies))
    for (const [key, unit] of [
      ['seconds', 's of CPU'],
      ['megabytes', 'MB added'],
    ]) {
      const ratio = ten[key] / one[key]
      yield {
        name: `Hospital, once and ten times (${one.megapixels.toFixed(0)} and ${ten.megapixels.toFixed(0)} million pixels)`,
        value: `${one[key].toFixed(1)} and ${ten[key].toFixed(1)} ${unit}, ${ratio.toFixed(1)}×`,
        target: { text: 'at most 15×', met: ratio <= 15 },
      }
    }
  },
} satisfies Suite
