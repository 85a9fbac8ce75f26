import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { parseProject } from '#core/project/parse'

/** Other people's buildings live beside the checkout; tests that need them skip without. */
export const sharedPath = (name) => fileURLToPath(new URL(`../../../shared/${name}`, import.meta.url))
export const hasShared = existsSync(sharedPath('real'))
export const sharedJson = (name) => JSON.parse(readFileSync(sharedPath(name), 'utf8'))
export const sharedProject = (name) => parseProject(sharedJson(name))
