/** Plans with the throughput that ns-3 measured for each of their clients. */
import { readFileSync } from 'node:fs'
import type { Project } from '#core/project/schema/index'
import { benchmarkJson, benchmarkProject } from '../../test/support/benchmarks'
import { officePlans } from './offices'

export interface Case {
  readonly name: string
  readonly project: Project
  readonly simulatedMbps: readonly number[]
}

/** Generated offices from this one on played no part in shaping the model or fitting its constants. */
const FIRST_HELD_OUT = 25

export function benchmarkCases(): Case[] {
  const expected: Record<string, { terminalMbps: number[] }> = benchmarkJson('simulated/expected.json')
  return Object.entries(expected).map(([file, { terminalMbps }]) => ({
    name: file.replace('.json', ''),
    project: benchmarkProject(`simulated/${file}`),
    simulatedMbps: terminalMbps,
  }))
}

export function generatedCases(part: 'development' | 'held out'): Case[] {
  const stored: Record<string, number[]> = JSON.parse(
    readFileSync(new URL('simulated.json', import.meta.url), 'utf8'),
  )
  return [...new Set(Object.keys(stored).map((name) => parseInt(name)))]
    .filter((office) => office >= FIRST_HELD_OUT === (part === 'held out'))
    .flatMap(officePlans)
    .filter(({ name }) => name in stored)
    .map((plan) => ({ ...plan, simulatedMbps: stored[plan.name] }))
}
