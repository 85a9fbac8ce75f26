/** A new project's model and materials against levels measured in real buildings, and what calibration makes of them. */
import { readFileSync } from 'node:fs'
import { addSurvey } from '#core/import/survey/sheet'
import { calibrate } from '#core/prediction/survey/index'
import { modelErrorsDb, observationsOf, summarised } from '#core/prediction/survey/observations'
import { newProject } from '#core/project/create'
import { groupedBy } from '#core/util/groups'
import { sharedPath, sharedProject } from '../../test/support/shared'
import type { Figure, Suite } from '../harness'

const TARGETS_DB = { syl: 8.8, hcxy: 8.8, 'warsaw-flat': 5.5 }
/** What one brick wall measures, in five buildings. */
const BRICK_DB = { '2.4': [6, 10], '5': [10, 19] }
/** From this level a radio defers to another. */
const HEARD_DBM = -82

/** The errors on one band, after the one offset that stands for the unpublished transmit powers. */
function scatterOf(project, band) {
  const links = observationsOf(project).observations.filter((one) => one.band === band)
  const errorsDb = modelErrorsDb(project, links)
  const { meanDb, rmsDb } = summarised(errorsDb)
  const heard = [...links.keys()].filter((i) => links[i].measurement.rssiDbm >= HEARD_DBM)
  const hidden = heard.filter((i) => links[i].measurement.rssiDbm - errorsDb[i] + meanDb < HEARD_DBM)
  return { meanDb, sigmaDb: Math.sqrt(rmsDb ** 2 - meanDb ** 2), hiddenShare: hidden.length / heard.length }
}

const brickOf = ({ materials }, band) => materials.find(({ id }) => id === 'brick').lossDb[band]

async function* building(name: string, targetDb: number): AsyncIterable<Figure> {
  const sheet = readFileSync(sharedPath(`real/measured/${name}/survey.csv`))
  const { project: straight } = await addSurvey(sharedProject(`real/measured/${name}/project.json`), sheet)
  const { propagation, materials } = newProject()
  const project = { ...straight, propagation, materials }
  const [fit, straightFit] = [project, straight].map((one) => calibrate(one))

  for (const [band, links] of groupedBy(observationsOf(project).observations, (one) => one.band)) {
    const [now, before] = [project, straight].map((one) => scatterOf(one, band))
    const both = (format) => `${format(now)} (log-distance: ${format(before)})`
    yield {
      name: `${name}, ${band} GHz: standard deviation of ${links.length} errors`,
      value: both(({ sigmaDb }) => `${sigmaDb.toFixed(2)} dB`),
      target: { text: `at most ${targetDb} dB`, met: now.sigmaDb <= targetDb },
    }
    yield {
      name: '  the offset, measured minus predicted',
      value: both(({ meanDb }) => `${meanDb.toFixed(1)} dB`),
    }
    yield {
      name: `  measured from ${HEARD_DBM} dBm, but predicted under it`,
      value: both(({ hiddenShare }) => `${(100 * hiddenShare).toFixed(1)}%`),
    }
    yield {
      name: `  brick after calibration; one wall measures ${BRICK_DB[band].join(' to ')} dB`,
      value: `${brickOf(fit.project, band)} dB (log-distance: ${brickOf(straightFit.project, band)} dB)`,
    }
  }
  const errorsOf = ({ model, after }) => `${model.rmsDb.toFixed(2)}, ${after.rmsDb.toFixed(2)} dB`
  yield {
    name: `${name}: cross-validated RMS, for new and measured APs`,
    value: `${errorsOf(fit)} (log-distance: ${errorsOf(straightFit)})`,
  }
}

export default {
  needsShared: true,
  async *run() {
    for (const [name, targetDb] of Object.entries(TARGETS_DB)) yield* building(name, targetDb)
  },
} satisfies Suite
