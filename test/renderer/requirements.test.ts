import { expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { requirements as schema } from '#core/project/schema/requirements'
import { applyProfile } from '#core/wifi/profiles/apply'
import { profileNameOf, PROFILES } from '#core/wifi/profiles/index'
import { regionOf, withLocalCountry } from '#renderer/app/region'
import { editRequirements, FIGURE_FIELDS } from '#renderer/panels/requirements/figures'
import { gapOf } from '#renderer/panels/verdict/words'

const office = applyProfile(newProject(), PROFILES.office)

test.each([
  ['de-CH', 'CH'],
  ['zh-Hant-TW', 'TW'],
  ['en-gb-oxendict', 'GB'],
  ['de', undefined],
  ['es-419', undefined],
  ['sr-Latn', undefined],
  ['en-US-POSIX', undefined],
  ['', undefined],
])('the region of "%s" is %s', (locale, region) => expect(regionOf(locale)).toBe(region))

test('a guessed country gives way to one that is set, and to access points that it would forbid', () => {
  const swiss = withLocalCountry(office, 'CH')
  expect(swiss.network.country).toBe('CH')
  expect(withLocalCountry(swiss, 'US')).toBe(swiss)
  expect(withLocalCountry(office, 'ZZ')).toBe(office)

  const radios = [{ band: '5', channel: 149, widthMhz: 20, txPowerDbm: 17 }]
  const installed = {
    ...office,
    floors: [{ ...office.floors[0], accessPoints: [{ id: 'a', at: [0, 0], radios }] }],
  }
  expect(withLocalCountry(installed, 'CH')).toBe(installed)
  expect(withLocalCountry(installed, 'US').network.country).toBe('US')
})

test('whatever a field takes can be saved', () => {
  for (const [id, { range, usual = range.min }] of Object.entries(FIGURE_FIELDS)) {
    for (const figure of [range.min, usual, range.max])
      expect(schema.safeParse({ ...office.requirements, [id]: figure }).error).toBeUndefined()
  }
})

test('a profile whose figures were changed no longer goes by its plain name', () => {
  const edit = (own) => editRequirements(editRequirements(own, { minRssiDbm: -80 }), { coverage: 0.5 })
  expect(profileNameOf(edit(office.requirements))).toBe('edited Office')
  expect(profileNameOf(edit({ ...office.requirements, profile: 'Clinic' }))).toBe('edited Clinic')
  expect(profileNameOf(edit(newProject().requirements))).toBeUndefined()
})

test('a miss whose share is reached gives the dark room as its reason', () => {
  const check = { criterion: 'signal', share: 0.985, requiredShare: 0.98, asBuilt: { darkRooms: [{}] } }
  expect(gapOf(check)).toBe('1 room left dark')
  expect(gapOf({ ...check, share: 0.9 })).toBe('met for 90%, not 98%, and 1 room left dark')
})
