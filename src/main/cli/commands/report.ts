import type { Command } from 'commander'
import { countOf } from '#core/util/text'
import { loadProject } from '../../host/files'
import {
  type JsonOption,
  type ModelOption,
  modelOption,
  type OutputOption,
  outputOption,
  projectCommand,
  withPool,
} from '../options'
import { print, progressOf, warn } from '../output'
import { checkOutput, writeOutput } from '../writing'

export function addReport(program: Command): void {
  projectCommand(program, 'report', 'Write the installation report.', [
    'office.plenum -o office.pdf',
    'office.plenum -o office.pdf --model restrainer',
  ])
    .addOption(outputOption('pdf'))
    .addOption(modelOption())
    .action(async (path: string, options: JsonOption & ModelOption & OutputOption) => {
      const { output, model } = options
      const file = await loadProject(path)
      await checkOutput(output, path)
      const { bytes, pages, warnings } = await withPool(1, (pool) =>
        pool.run('report', { ...file, model }, progressOf('Writing the report')),
      )
      const written = await writeOutput(output, bytes)
      warn(warnings)
      print(options, { output, ...written, pages }, [`Wrote ${output}, ${countOf(pages, 'page')}.`])
    })
}
