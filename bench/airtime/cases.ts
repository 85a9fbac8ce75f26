/** Plans with the throughput that ns-3 measured for each of their clients. */
import { readFileSync } from 'node:fs'
import type { Project } from '#core/project/schema/index'
import { benchmarkJson, benchmarkProject } from '../../test/support/benchmarks'
import { FIRST_STANDARD_CCA, officePlans } from './offices'

export interface Case {
  readonly name: string
  readonly project: Project
  readonly simulatedMbps: readonly number[]
}

/** The generated offices, first and last. Those held out played no part in shaping the model or fitting its constants. */
const OFFICES = {
  '−62 dBm, development': [FIRST_STANDARD_CCA, 54],
  '−62 dBm, held out': [55, Infinity],
  '−82 dBm, development': [1, 24],
  '−82 dBm, held out': [25, FIRST_STANDARD_CCA - 1],
}

export function benchmarkCases(): Case[] {
  const expected: Record<string, { terminalMbps: number[] }> = benchmarkJson('simulated/expected.json')
  return Object.entries(expected).map(([file, { terminalMbps }]) => ({
    name: file.replace('.json', ''),
    project: benchmarkProject(`simulated/${file}`),
    simulatedMbps: terminalMbps,
  }))
}

export function generatedCases(part: keyof typeof OFFICES): Case[] {
  const [first, last] = OFFICES[part]
  const stored: Record<string, number[]> = JSON.parse(
    readFileSync(new URL('simulated.json', import.meta.url), 'utf8'),
  )
  return [...new Set(Object.keys(stored).map((name) => parseInt(name)))]
    .filter((office) => office >= first && office <= last)
    .flatMap(officePlans)
    .filter(({ name }) => name in stored)
    .map((plan) => ({ ...plan, simulatedMbps: stored[plan.name] }))
}
