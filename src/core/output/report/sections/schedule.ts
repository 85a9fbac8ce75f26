import { METRES_PER } from '../../../project/length'
import type { Units } from '../../../project/schema/index'
import { formatNumber } from '../../../util/text'
import { channelLabel } from '../../../wifi/primary'
import type { ScheduledAp, ScheduledRadio } from '../../installation/schedule'
import type { ReportData } from '../data'
import { addSection } from '../layout/blocks'
import type { PageFlow } from '../layout/page-flow'
import { addTable, numbers, type Row, words } from '../layout/table'

/** A length with a fixed number of decimals, so that a column of them lines up. */
export function inUnits(metres: number, units: Units, decimals: number): string {
  return (metres / METRES_PER[units])
    .toFixed(decimals)
    .replace(/^-(?=[0.]*$)/, '')
    .replace('-', '−')
}

export function describeDirection({ direction }: ScheduledAp): string[] {
  return direction
    ? [`aim ${formatNumber(direction.azimuthDeg)}°`, `tilt ${formatNumber(direction.tiltDeg)}°`]
    : []
}

export function describeMounting({ mounting }: ScheduledAp): string[] {
  return mounting ? [{ ceiling: 'Ceiling', wall: 'Wall' }[mounting]] : []
}

export function addSchedule(
  flow: PageFlow,
  { schedule, analysis, settings: { units } }: ReportData,
  title: string,
): void {
  if (schedule.length === 0) return
  const hasTypes = schedule.some(({ type }) => type)
  const hasRooms = schedule.some(({ room }) => room)
  const columns = [
    ...['No.', 'Name', ...(hasRooms ? ['Room'] : []), ...(hasTypes ? ['Model', 'Mounting'] : [])].map(words),
    ...[
      `x\n${units}`,
      `y\n${units}`,
      `Height\n${units}`,
      'Band\nGHz',
      'Channel',
      'Width\nMHz',
      'Power\ndBm',
      'Clients',
      'Load\nMbit/s',
    ].map(numbers),
  ]
  const rows = schedule.map((scheduled): Row => {
    const { index, number, name, floor, model, at, heightM, radios } = scheduled
    const { terminals: clients, mbps } = analysis.evaluation.accessPoints[index]
    const perRadio = (write: (radio: ScheduledRadio) => string): string => radios.map(write).join('\n') || '–'
    const mounting = [...describeMounting(scheduled), ...describeDirection(scheduled)].join('\n') || '–'
    const cells = [
      String(number),
      name,
      ...(hasRooms ? [scheduled.room || '–'] : []),
      ...(hasTypes ? [model, mounting] : []),
      ...[...at, heightM].map((metres) => inUnits(metres, units, 2)),
      perRadio(({ band }) => band),
      perRadio(channelLabel),
      perRadio(({ widthMhz }) => String(widthMhz)),
      perRadio(({ txPowerDbm }) => formatNumber(txPowerDbm, 1)),
      formatNumber(clients, 1),
      formatNumber(mbps),
    ]
    return { group: floor, cells }
  })

  const radios = schedule.flatMap((scheduled) => scheduled.radios)
  const reading = [
    'On the plans x runs right and y down. Heights are above the floor, and power is before antenna gain.',
    schedule.some(({ direction }) => direction) &&
      'An aim is clockwise from the top of the plan, and a tilt is downwards.',
    radios.some(({ widthMhz }) => widthMhz > 20) &&
      'A wide channel goes by its centre, with the primary channel to set in brackets.',
    'Clients and load are predicted.',
  ]
  addSection(flow, title, reading.filter(Boolean).join(' '))
  addTable(flow, columns, rows, 10)
}
