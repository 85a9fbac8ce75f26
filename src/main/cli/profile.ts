/** `--profile` and `--country`, which change a project before a command works on it. */
import { type Command, InvalidArgumentError, Option } from 'commander'
import type { Project } from '#core/project/schema/index'
import { countryName } from '#core/wifi/countries/index'
import { applyCountry, applyProfile } from '#core/wifi/profiles/apply'
import { PROFILE_IDS, type ProfileId, PROFILES } from '#core/wifi/profiles/index'
import { unknownCountry } from '#core/wifi/settings'

export interface ProfileOptions {
  readonly profile?: ProfileId
  readonly country?: string
}

export function addProfileOptions(command: Command, otherwise = 'the project’s own'): Command {
  const description = `requirements, bands, channels and powers for a kind of place (default: ${otherwise})`
  return command
    .addOption(new Option('--profile <profile>', description).choices(PROFILE_IDS))
    .option('--country <code>', 'whose channels and powers to keep to, such as US or DE', knownCountry)
}

function knownCountry(code: string): string {
  if (!countryName(code)) throw new InvalidArgumentError(unknownCountry(code))
  return code
}

export function withProfileOptions(project: Project, { profile, country }: ProfileOptions): Project {
  if (profile === undefined) return country === undefined ? project : applyCountry(project, country)
  // The profile that is about to be replaced need not suit the country.
  const bare = { ...project, requirements: { ...project.requirements, profile: undefined } }
  return applyProfile(country === undefined ? bare : applyCountry(bare, country), PROFILES[profile])
}
