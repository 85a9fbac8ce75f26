import { expect, test } from 'vitest'
import { evaluate } from '#core/prediction/capacity/evaluate'
import { applyCountry, applyProfile } from '#core/wifi/profiles/apply'
import { PROFILES } from '#core/wifi/profiles/index'
import { coverageAsBuilt } from '../bench/checker/as-built'
import { clientsOn, shareOf } from '../bench/checker/clients'
import { benchmarkProject } from './support/benchmarks'
import { radio } from './support/projects'

test('the evaluation of a poor plan agrees with a checker that shares no code with it', () => {
  const office = applyProfile(applyCountry(benchmarkProject('large/office.json'), 'US'), PROFILES.office)
  const [floor] = office.floors
  const tunings = [radio(36, '5', 20, 17), radio(38, '5', 40, 14), radio(44, '5', 20, 17)]
  const accessPoints = floor.candidates
    .filter((_, i) => i % 7 === 0)
    .map(({ id, at }, i) => ({ id, at, radios: [radio([1, 6][i % 2], '2.4', 20, 8), tunings[i % 3]] }))
  const project = { ...office, floors: [{ ...floor, accessPoints }] }

  const { checks } = evaluate(project)
  const judged = (criterion, band) =>
    checks.find((check) => check.criterion === criterion && check.bands[0] === band)
  const [on5, on24] = ['5', '2.4'].map((band) => clientsOn(project, band))
  for (const [criterion, band, share] of [
    ['secondSignal', '5', shareOf(on5, ({ levelsDbm }) => levelsDbm[1] >= -75)],
    ['snr', '5', shareOf(on5, ({ snrDb }) => snrDb >= 25)],
    ['coChannel', '5', shareOf(on5, ({ othersAbove }) => othersAbove(-82) <= 1)],
    ['signal', '2.4', shareOf(on24, ({ levelsDbm }) => levelsDbm[0] >= -72)],
    ['coChannel', '2.4', shareOf(on24, ({ othersAbove }) => othersAbove(-82) <= 2)],
  ]) {
    expect(share).toBeLessThan(0.99)
    expect(judged(criterion, band).share).toBeCloseTo(share, 6)
  }
  expect(judged('clientsPerRadio', '5').worst.value).toBe(
    Math.max(...on5.map(({ onItsRadio }) => onItsRadio)),
  )
  expect(Math.abs(judged('signal', '5').share - coverageAsBuilt(project, '5', -67).share)).toBeLessThan(0.015)
})
