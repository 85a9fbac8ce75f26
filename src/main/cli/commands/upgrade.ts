import type { Command } from 'commander'
import { upgradePropagation } from '#core/prediction/upgrade'
import { loadProject } from '../../host/files'
import { type JsonOption, type OutputOption, projectCommand, projectOutputOption } from '../options'
import { listed, print } from '../output'
import { checkOutput, writeProject } from '../writing'

export function addUpgrade(program: Command): void {
  projectCommand(program, 'upgrade', 'Move a project to the propagation model and losses of a new one.', [
    'office.plenum -o upgraded.plenum',
  ])
    .addOption(projectOutputOption())
    .action(async (path: string, options: JsonOption & OutputOption) => {
      const { output } = options
      const file = await loadProject(path)
      await checkOutput(output)
      const { project, changes } = upgradePropagation(file.project)
      await writeProject(output, { ...file, project })
      print(options, { output, changes }, [
        ...listed('Changed', changes),
        changes.length > 0
          ? `Wrote ${output}.`
          : `Wrote ${output} unchanged: it has the diffuse model already.`,
      ])
    })
}
