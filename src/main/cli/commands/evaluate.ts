import type { Command } from 'commander'
import { numberedAps } from '#core/project/naming/names'
import type { Project } from '#core/project/schema/index'
import { formatMbps, formatNumber } from '#core/util/text'
import type { JobOutput } from '#workers/index'
import { loadProject } from '../../host/files'
import { type JsonOption, type ModelOption, modelOption, projectCommand, withPool } from '../options'
import { alignColumns, print, progressOf, summaryOf, warn } from '../output'
import { addProfileOptions, type ProfileOptions, withProfileOptions } from '../profile'

interface Options extends JsonOption, ModelOption, ProfileOptions {
  readonly failures?: boolean
}

export function addEvaluate(program: Command): void {
  const command = projectCommand(program, 'evaluate', 'Score the access points in a project.', [
    'office.plenum',
    'office.plenum --profile voice --country GB',
    'office.plenum --model restrainer --json',
  ])
  addProfileOptions(command)
    .addOption(modelOption())
    .option('--failures', 'also show what is lost if each access point fails')
    .action(async (file: string, options: Options) => {
      const project = withProfileOptions((await loadProject(file)).project, options)
      const input = { project, model: options.model }
      const [evaluation, failures] = await withPool(1, (pool) =>
        Promise.all([
          pool.run('evaluate', input, progressOf('Scoring')),
          options.failures ? pool.run('failures', input) : undefined,
        ]),
      )
      warn(evaluation.warnings)
      print(options, { ...evaluation, failures }, [
        ...summaryOf(project, evaluation),
        ...(failures ? ['', ...failureTable(project, failures)] : []),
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
