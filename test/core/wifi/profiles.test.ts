import { expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { parseProject } from '#core/project/parse'
import { countryName } from '#core/wifi/countries/index'
import { RULES } from '#core/wifi/countries/rules'
import { applyCountry, applyProfile, profileFrom } from '#core/wifi/profiles/apply'
import { PROFILE_IDS, profileNameOf, PROFILES, profileSchema } from '#core/wifi/profiles/index'
import { settingErrors } from '#core/wifi/settings'

const under = (id, country, project = newProject()) =>
  applyProfile(applyCountry(project, country), PROFILES[id])
const numbers = ({ network }, band, width) =>
  network.channels.filter((one) => one.band === band && one.widthMhz === width).map(({ channel }) => channel)

test.each([
  ['US', 25, 12, 6],
  ['DE', 19, 9, 4],
  [undefined, 8, 4, 2],
])('an office in %s has %i, %i and %i channels of 20, 40 and 80 MHz on 5 GHz', (country, ...counts) => {
  const project = under('office', country)
  expect([20, 40, 80].map((width) => numbers(project, '5', width).length)).toEqual(counts)
  expect(numbers(project, '2.4', 20)).toEqual([1, 6, 11])
  expect(applyCountry(under('office', 'JP'), country).network.channels).toEqual(project.network.channels)
})

test('a profile leaves the building and the AP type, and matches the power to the clients’', () => {
  const before = newProject()
  const after = under('voice', 'US', before)
  expect({ ...after, requirements: null, network: null }).toEqual({
    ...before,
    requirements: null,
    network: null,
  })
  expect(after.network).toMatchObject({
    apType: 'ceiling',
    bands: ['2.4', '5'],
    bandPowerDbm: { 2.4: 8, 5: 14 },
  })
  expect(under('office', 'US').network.bandPowerDbm).toEqual({ 2.4: 11, 5: 17 })
})

test('with no country, a panel antenna keeps under 23 dBm EIRP', () => {
  const project = newProject()
  expect(
    under('office', undefined, { ...project, network: { ...project.network, apType: 'directional' } }).network
      .apPowerDbm,
  ).toBe(15)
})

test('every profile gives a valid project in every country, or names the band that it lacks', () => {
  // One country of each set of rules.
  const codes = [...new Map([...RULES].map(([code, rules]) => [rules, code])).values()].filter(countryName)
  codes.forEach((code, i) => {
    let project
    try {
      project = under(PROFILE_IDS[i % PROFILE_IDS.length], code)
    } catch (error) {
      return expect(error.message).toMatch(/needs 5 GHz: the band is not open to Wi-Fi in /)
    }
    expect(settingErrors(parseProject(JSON.parse(JSON.stringify(project))))).toEqual([])
  })
})

test('a profile that cannot be applied names the cause', () => {
  const project = newProject()
  expect(() =>
    applyProfile({ ...project, network: { ...project.network, standard: 'g' } }, PROFILES.office),
  ).toThrow('The Office profile cannot be applied, because it needs 5 GHz: 802.11g has no 5 GHz band')
  const only6 = {
    ...PROFILES.office,
    name: 'Lab',
    requirements: { ...PROFILES.office.requirements, bands: ['6'] },
  }
  expect(() => applyProfile(applyCountry(project, 'CN'), only6)).toThrow(
    /Lab .* needs 6 GHz: the band is not open to Wi-Fi in China/,
  )
  expect(() => applyCountry(project, 'XX')).toThrow(/"XX" is not known/)
})

test('an edited profile says so, and can be kept and applied under a name of its own', () => {
  const project = under('office', 'US')
  const edited = { ...project, requirements: { ...project.requirements, minSnrDb: 20 } }
  expect([project, edited].map(({ requirements }) => profileNameOf(requirements))).toEqual([
    'Office',
    'edited Office',
  ])
  const kept = profileSchema.parse(JSON.parse(JSON.stringify(profileFrom(edited, 'Our shops'))))
  const again = applyProfile(applyCountry(newProject(), 'US'), kept)
  expect(again.network).toEqual(edited.network)
  expect(again.requirements).toEqual({ ...edited.requirements, profile: 'Our shops' })
})
