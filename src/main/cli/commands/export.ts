import { extname } from 'node:path'
import type { Command } from 'commander'
import { EXPORT_FORMATS, type SheetRequest } from '#core/output/export/formats'
import { listOf } from '#core/util/text'
import { loadWithOrigin } from '../../host/files'
import {
  bandOption,
  type JsonOption,
  layerOption,
  type OutputOption,
  projectCommand,
  withPool,
  withSection,
} from '../options'
import { print, progressOf, warn } from '../output'
import type { Written } from '../replacing'
import { checkOutput, losesImages, withoutImages, writeOutput, writeProject } from '../writing'

type Options = JsonOption & OutputOption & SheetRequest

const FORMATS = [
  ...EXPORT_FORMATS,
  { extension: 'plenum', title: 'The project itself' },
  { extension: 'json', title: 'The project as bare JSON, without its images' },
]

export function addExport(program: Command): void {
  const command = projectCommand(
    program,
    'export',
    'Write the plan in the format that the output’s name says.',
    [
      'office.plenum -o schedule.xlsx',
      'office.plenum -o ground.svg --floor f1 --layer signal',
      'office.plenum -o openintent.zip',
    ],
  )
    .requiredOption('-o, --output <file>', 'the file to write')
    .option('--floor <floor>', 'for SVG and PNG: its id or name (default: every floor)')
    .addOption(layerOption('for SVG and PNG: a map'))
    .addOption(bandOption())
    .action(exportFile)
  withSection(
    command,
    'Formats',
    FORMATS.map(({ extension, title }) => `.${extension.padEnd(8)}${title}`),
  )
}

async function exportFile(path: string, options: Options, command: Command): Promise<void> {
  const { output, floor, layer, band } = options
  const ending = extname(output).slice(1).toLowerCase()
  const endings = FORMATS.map(({ extension }) => `.${extension}`)
  if (ending === 'pdf') command.error('error: a PDF comes from plenum report')
  if (!endings.includes(`.${ending}`))
    command.error(`error: the output’s name must end in ${listOf(endings, 'or')}`)
  const format = EXPORT_FORMATS.find(({ extension }) => extension === ending)
  if (!format?.isPerFloor && (floor ?? layer ?? band) !== undefined)
    command.error('error: --floor, --layer and --band are for SVG and PNG')

  const { file, origin } = await loadWithOrigin(path)
  let written: Written
  if (format) {
    await checkOutput(output, path)
    const { bytes, warnings } = await withPool(1, (pool) =>
      pool.run('export', { file, format: format.id, floor, layer, band }, progressOf('Exporting')),
    )
    written = await writeOutput(output, bytes)
    warn(warnings)
  } else if (losesImages(output, file)) {
    await checkOutput(output, path)
    written = await writeProject(output, withoutImages(file))
    warn(['The images are left out: bare JSON cannot hold them, and a .plenum file can.'])
  } else {
    written = await writeProject(output, file, origin)
  }
  print(options, { output, ...written, format: ending }, [`Wrote ${output}.`])
}
