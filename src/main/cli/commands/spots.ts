import type { Command } from 'commander'
import { floorNamed } from '#core/project/lookup'
import { countOf } from '#core/util/text'
import { spotCount } from '#core/wifi/mounting'
import { loadWithOrigin } from '../../host/files'
import { type JsonOption, type OutputOption, projectCommand, projectOutputOption, withPool } from '../options'
import { print, progressOf } from '../output'
import { checkHolds, checkOutput, writeProject } from '../writing'

export function addSpots(program: Command): void {
  projectCommand(program, 'spots', 'Add suggested spots, from the rooms and corridors.', [
    'office.plenum -o office.plenum --floor f2',
  ])
    .addOption(projectOutputOption())
    .option('--floor <floor>', 'its id or name (default: every floor)')
    .action(async (path: string, options: JsonOption & OutputOption & { floor?: string }) => {
      const { file, origin } = await loadWithOrigin(path)
      await checkOutput(options.output)
      checkHolds(options.output, file)
      const floorId = options.floor && floorNamed(file.project, options.floor).id
      const project = await withPool(1, (pool) =>
        pool.run('spots', { project: file.project, floorId }, progressOf('Finding rooms')),
      )
      const written = await writeProject(options.output, { ...file, project }, origin)
      const added = spotCount(project) - spotCount(file.project)
      print(options, { output: options.output, ...written, added }, [
        `Wrote ${options.output}, with ${countOf(added, 'new spot')}.`,
      ])
    })
}
