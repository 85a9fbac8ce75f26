import { expect, test } from 'vitest'
import { canUpgrade, upgradePropagation } from '#core/prediction/upgrade'
import { newProject } from '#core/project/create'
import { parseProject } from '#core/project/parse'
import { provenLowerBound } from '#core/project/proof'
import { frozenProject } from '../../support/recorded-levels'

const saved = frozenProject()

test('an old project gets the model, materials and slabs of a new one, and keeps its settings and survey', () => {
  const { project, changes } = upgradePropagation(saved)
  const fresh = newProject()
  expect(project.propagation).toEqual({ model: 'diffuse', exponent: 2.3, cornerLossDb: 10 })
  // Its calibration had made drywall 4 dB.
  expect(project.materials).toEqual(fresh.materials)
  expect(project.floors).toEqual(
    saved.floors.map((floor) => ({ ...floor, slabLossDb: fresh.floors[0].slabLossDb })),
  )
  expect([project.calibration, provenLowerBound(project)]).toEqual([undefined, undefined])
  expect(parseProject(JSON.parse(JSON.stringify(project)))).toEqual(project)
  expect(changes).toEqual([
    expect.stringContaining('diffuse'),
    'Brick goes from 10, 10, 10 dB to 8, 15, 17 dB, at 2.4, 5 and 6 GHz.',
    expect.stringContaining('slab goes from 15, 18, 21 dB to 18, 28, 31 dB'),
    expect.stringContaining('calibration is removed'),
  ])
})

test('a loss that was edited on any band stays', () => {
  const edited = {
    ...saved,
    calibration: undefined,
    materials: saved.materials.map((one) => ({ ...one, lossDb: { ...one.lossDb, '6': 11 } })),
    floors: saved.floors.map((one) => ({ ...one, slabLossDb: { ...one.slabLossDb, '2.4': 6 } })),
  }
  const { project, changes } = upgradePropagation(edited)
  expect({ ...project, propagation: edited.propagation }).toEqual(edited)
  expect(changes).toHaveLength(1)
})

test('two-ray gets the usual exponent', () => {
  const twoRay = { ...saved, propagation: { model: 'two-ray', cornerLossDb: null } }
  expect(upgradePropagation(twoRay).project.propagation).toEqual(newProject().propagation)
})

test('a project that has the model is left alone, with its calibration', () => {
  const current = { ...saved, propagation: newProject().propagation }
  expect([saved, current].map(canUpgrade)).toEqual([true, false])
  expect(upgradePropagation(current)).toEqual({ project: current, changes: [] })
})
