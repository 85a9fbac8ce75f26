import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { densityCells } from '#core/project/demand'
import { resampleDensity } from '#core/project/density'
import { addItems } from '#core/project/edits'
import { parseProject } from '#core/project/parse'
import { provenLowerBound, withProof } from '#core/project/proof'
import { BANDS, STANDARDS } from '#core/project/schema/index'
import { changeNetwork } from '#core/wifi/network'
import { allowedChannels, settingErrors } from '#core/wifi/settings'
import { radio } from '../../support/projects'

test('a new cell size keeps the number of clients, and where they are', () => {
  const rows = fc.array(fc.array(fc.nat(9), { maxLength: 5 }), { maxLength: 5 })
  const size = fc.constantFrom(0.5, 1, 1.5, 2, 3, 5)
  fc.assert(
    fc.property(rows, size, size, (counts, from, to) => {
      const before = { origin: [3, -2], cellM: from, rows: counts }
      const sum = (density, weight) =>
        densityCells(density).reduce((total, { count, at }) => total + count * weight(at), 0)
      const [after, total] = [resampleDensity(before, to), sum(before, () => 1)]
      expect(sum(after, () => 1)).toBeCloseTo(total, 6)
      expect(Math.abs(sum(after, ([x]) => x) - sum(before, ([x]) => x))).toBeLessThanOrEqual(
        (total * to) / 2 + 1e-6,
      )
    }),
  )
})

test('no sequence of network changes leaves an impossible setting, or a band without channels', () => {
  const change = fc.oneof(
    fc.record({ standard: fc.constantFrom(...STANDARDS) }),
    fc.record({ country: fc.constantFrom(undefined, 'US', 'DE', 'JP', 'CN') }),
    fc.record({ allowDfs: fc.boolean() }),
    fc.record({ bands: fc.subarray([...BANDS], { minLength: 1 }) }),
    fc.record({ streams: fc.integer({ min: 1, max: 8 }) }),
  )
  fc.assert(
    fc.property(fc.array(change), (changes) => {
      const project = changes.reduce(changeNetwork, newProject())
      expect(settingErrors(project)).toEqual([])
      for (const band of project.network.bands) expect(allowedChannels(project.network, band)).not.toEqual([])
    }),
  )
})

describe('a stored proof', () => {
  const drawn = addItems(newProject(), 'f1', 'candidates', [{ at: [1, 2] }])
  const proved = withProof(drawn, 3)
  const ap = { at: [0, 0], radios: [radio(36, '5')] }

  test('survives saving, renaming, and access points that a planner would replace', () => {
    expect(provenLowerBound(parseProject(JSON.parse(JSON.stringify(proved))))).toBe(3)
    expect(
      provenLowerBound(withProof(addItems({ ...proved, name: 'Other' }, 'f1', 'accessPoints', [ap]))),
    ).toBe(3)
  })

  test.each([
    ['a spot', addItems(proved, 'f1', 'candidates', [{ at: [5, 5] }])],
    ['a wall', addItems(proved, 'f1', 'walls', [{ from: [0, 0], to: [1, 1], material: 'brick' }])],
    ['a locked access point', addItems(proved, 'f1', 'accessPoints', [{ ...ap, locked: true }])],
    ['more power', changeNetwork(proved, { apPowerDbm: 20 })],
    ['another requirement', { ...proved, requirements: { minRssiDbm: -70, coverage: 0.98 } }],
  ])('lapses with %s', (_, edited) => {
    expect(provenLowerBound(edited)).toBeUndefined()
  })
})
