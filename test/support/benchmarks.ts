import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { parseProject } from '#core/project/parse'

const inBench = (path) => fileURLToPath(new URL(`../../bench/${path}`, import.meta.url))

/** The synthetic buildings, with their known optima and simulated results. See docs/reference/benchmarks.md. */
export const benchmarkPath = (name) => inBench(`buildings/${name}`)
export const benchmarkJson = (name) => JSON.parse(readFileSync(benchmarkPath(name), 'utf8'))
export const benchmarkProject = (name) => parseProject(benchmarkJson(name))

/** The scripts that judge a plan without any of Plenum's code. */
export const refereePath = (name) => inBench(`referee/${name}`)
