/** The country that a new project starts in. */
import type { Project } from '#core/project/schema/index'
import { InputError } from '#core/util/errors'
import { applyCountry } from '#core/wifi/profiles/apply'
import { settingErrors } from '#core/wifi/settings'

/** A language alone says nothing of the law, so "de" has none, and neither has the stand-in "en-US-POSIX". */
export function regionOf(locale: string): string | undefined {
  if (/posix/i.test(locale)) return undefined
  return /^[a-z]{2,3}(?:-[a-z]{4})?-([a-z]{2})(?:-|$)/i.exec(locale)?.[1].toUpperCase()
}

/** It is only a guess, so it gives way to a country that is set, and to settings that the region would forbid. */
export function withLocalCountry(project: Project, region: string | undefined): Project {
  if (!region || project.network.country) return project
  try {
    const local = applyCountry(project, region)
    return settingErrors(local).length > 0 ? project : local
  } catch (error) {
    if (error instanceof InputError) return project
    throw error
  }
}
