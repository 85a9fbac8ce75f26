/** What `plenum signal` printed for fixtures/version-1.plenum, under each model, in the release that saved it. */
import { readFileSync } from 'node:fs'
import { readProjectFile } from '#core/files/project-file'
import { predictSignalDbm } from '#core/prediction/heatmaps/signal'

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url))

export const frozenProject = () => readProjectFile(fixture('version-1.plenum')).project

/** Each case's levels, then and now. */
export function recordedLevels() {
  const { places, aps, bands, cases } = JSON.parse(fixture('version-1-levels.json').toString())
  const queries = places.flatMap((place) =>
    aps.flatMap((ap) => bands.map((band) => ({ line: 1, ...place, ap, band }))),
  )
  const saved = frozenProject()
  return cases.map(({ name, propagation, calibrated, rssiDbm }) => {
    const project = { ...saved, propagation, calibration: calibrated ? saved.calibration : undefined }
    return { name, thenDbm: rssiDbm, nowDbm: predictSignalDbm(project, queries) }
  })
}
