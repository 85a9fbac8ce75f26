import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { signalShortfall } from '#core/planning/shortfall'
import { planningSite } from '#core/prediction/site/compile'
import { parseProject } from '#core/project/parse'
import { applyProfile } from '#core/wifi/profiles/apply'
import { PROFILES } from '#core/wifi/profiles/index'
import { allowedChannels, plannedRadio, settingErrors } from '#core/wifi/settings'

const FOLDER = new URL('../resources/examples/', import.meta.url)

describe.each(readdirSync(FOLDER))('%s', (name) => {
  const open = () => parseProject(JSON.parse(readFileSync(new URL(name, FOLDER), 'utf8')))

  test('opens, with a built-in profile as it is today, a country and no impossible setting', () => {
    const project = open()
    expect(project.network.country).toBeDefined()
    expect(applyProfile(project, PROFILES[project.requirements.profile])).toEqual(project)
    expect(settingErrors(project)).toEqual([])
  })

  test('meets its signal requirements with an access point on every spot', () => {
    const given = open()
    // These radios all share one channel.
    const project = {
      ...given,
      requirements: { ...given.requirements, maxCoChannelAps: undefined, byBand: undefined },
    }
    const { network } = project
    const site = planningSite(project)
    const radios = network.bands.map((band) => plannedRadio(project, allowedChannels(network, band)[0]))
    expect(site.demand.size).toBeGreaterThan(0)
    expect(signalShortfall(site, [...site.fixedAps, ...site.free.map((spot) => ({ spot, radios }))])).toBe(0)
  })
})
