import { describeCheck } from '../../../prediction/capacity/requirements'
import { otherWarnings } from '../../../prediction/capacity/verdict'
import { formatLength } from '../../../project/length'
import type { Floor } from '../../../project/schema/index'
import { countOf, formatMbps, formatNumber, formatShare, listOf } from '../../../util/text'
import { STANDARD_FACTS } from '../../../wifi/standards'
import { MAX_RUN_M } from '../../installation/cables'
import type { ReportData } from '../data'
import { addBullets, addHeading, addParagraph } from '../layout/blocks'
import type { PageFlow } from '../layout/page-flow'
import { addTable, numbers, type Row, words } from '../layout/table'
import { STYLES } from '../layout/type'
import { formatPrice } from './bill-of-materials'

export function addRequirements(flow: PageFlow, { analysis: { evaluation } }: ReportData): void {
  if (evaluation.checks.length === 0) return
  const rows = evaluation.checks.map((check): Row => ({
    cells: [
      describeCheck(check),
      formatShare(check.share),
      {
        text: check.met ? 'Met' : 'Not met',
        tone: !check.met ? 'bad' : evaluation.isScaleGuessed ? 'warn' : 'good',
      },
    ],
  }))
  addHeading(flow, 'Requirements', 54)
  addTable(flow, [words('Asked for'), numbers('Reached for'), numbers('Result')], rows, 0)
}

/** `misses` are those that the verdict had no room for. */
export function addInstallation(flow: PageFlow, data: ReportData, misses: readonly string[]): void {
  const { analysis, project, bill } = data
  const { aps } = analysis.evaluation
  const warnings = otherWarnings(project, analysis.evaluation)
  if (aps > 0) {
    addHeading(flow, 'What is installed', 32)
    addParagraph(flow, describeInstallation(data), 3, STYLES.body)
  }
  if (aps > 0 && project.floors.length > 1) {
    const columns = [
      words('Floor'),
      ...['Access points', 'Clients', 'Falling short', 'Throughput'].map(numbers),
    ]
    addTable(
      flow,
      columns,
      project.floors.map((floor) => floorRow(data, floor)),
    )
  }

  const longRuns = `${countOf(bill.tooLong.length, 'cable run')} would be over the limit of ${formatLength(MAX_RUN_M, project.units, 0)}.`
  const notes = [...misses, ...warnings, ...(bill.tooLong.length > 0 ? [longRuns] : [])]
  if (notes.length === 0) return
  addHeading(flow, 'To note', 32)
  addBullets(flow, notes)
}

function describeInstallation({ project, schedule, bill }: ReportData): string {
  const bands = new Set(schedule.flatMap(({ radios }) => radios.map(({ band }) => band)))
  const onBands = bands.size > 0 ? ` on ${listOf([...bands].sort())} GHz` : ''
  const cable = bill.lines.find(({ kind }) => kind === 'cable')
  const closets = countOf(bill.closets.length, 'wiring closet')
  return [
    `${countOf(schedule.length, 'access point')} (${STANDARD_FACTS[project.network.standard].name}${onBands})`,
    cable ? `, with ${formatNumber(cable.quantity)} ${cable.unit ?? ''} of cable from ${closets}.` : '.',
    bill.totalPrice === null
      ? ''
      : ` The priced items come to ${formatPrice(bill.totalPrice, bill.currency)}.`,
  ].join('')
}

function floorRow({ analysis }: ReportData, floor: Floor): Row {
  let [count, missing, mbps] = [0, 0, 0]
  for (const point of analysis.evaluation.terminals.filter((one) => one.floor === floor.id)) {
    count += point.count
    mbps += point.count * point.mbps
    if (point.misses.length > 0) missing += point.count
  }
  const figures = [floor.accessPoints.length, count, missing].map((figure) => formatNumber(figure, 1))
  return { cells: [floor.name, ...figures, formatMbps(mbps)] }
}
