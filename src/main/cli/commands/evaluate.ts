import type { Command } from 'commander'
import { numberedAps } from '#core/project/naming/names'
import type { Project } from '#core/project/schema/index'
import { formatMbps, formatNumber } from '#core/util/text'
import type { JobOutput } from '#workers/index'
import { loadProject } from '../../host/files'
import { type JsonOption, type ModelOption, modelOption, projectCommand, withPool } from '../options'
import { alignColumns, print, progressOf, summaryOf, warn } from '../output'

export function addEvaluate(program: Command): void {
  projectCommand(program, 'evaluate', 'Score the access points in a project.', [
    'office.plenum',
    'office.plenum --model restrainer --json',
  ])
    .addOption(modelOption())
    .option('--failures', 'also show what is lost if each access point fails')
    .action(async (file: string, options: JsonOption & ModelOption & { failures?: boolean }) => {
      const input = { project: (await loadProject(file)).project, model: options.model }
      const [evaluation, failures] = await withPool(1, (pool) =>
        Promise.all([
          pool.run('evaluate', input, progressOf('Scoring')),
          options.failures ? pool.run('failures', input) : undefined,
        ]),
      )
      warn(evaluation.warnings)
      print(options, { ...evaluation, failures }, [
        ...summaryOf(input.project, evaluation),
        ...(failures ? ['', ...failureTable(input.project, failures)] : []),
      ])
    })
}

function failureTable(project: Project, failures: JobOutput<'failures'>): string[] {
  const aps = numberedAps(project)
  return alignColumns([
    ['If this fails', 'Lose coverage', 'Lose service', 'Throughput lost', 'Requirements'],
    ...failures.map(({ terminalsUncovered, terminalsUnserved, mbpsLost, meetsRequirements }, index) => [
      aps[index].name,
      formatNumber(terminalsUncovered, 1),
      formatNumber(terminalsUnserved, 1),
      formatMbps(mbpsLost),
      meetsRequirements ? 'Met' : 'Not met',
    ]),
  ])
}
