/** The columns of a table to import, and what they say about its content. See docs/reference/import-planners-and-tables.md. */
import type { Band } from '../../project/schema/index'
import type { TableContent } from '../importer'
import type { Row, Table } from './index'

const CHANNEL = ['channel', 'ch', 'chan', 'kanal', 'canal']
const WIDTH = ['width', 'channel width', 'bandwidth', 'bw']
const POWER = ['power', 'tx power', 'transmit power', 'tx', 'leistung', 'puissance']

/** "Channel 5", "5 GHz channel", "channel_5g". */
function onBand(band: Band, names: readonly string[]): string[] {
  const spellings = (band === '2.4' ? ['2.4', '2'] : [band]).flatMap((number) => [
    number,
    `${number} g`,
    `${number} ghz`,
  ])
  return names.flatMap((name) =>
    spellings.flatMap((spelling) => [`${name} ${spelling}`, `${spelling} ${name}`]),
  )
}

export const HEADINGS = {
  x: ['x', 'x pos', 'x position', 'pos x', 'position x', 'x coord', 'x coordinate', 'coord x', 'location x'],
  y: ['y', 'y pos', 'y position', 'pos y', 'position y', 'y coord', 'y coordinate', 'coord y', 'location y'],
  floor: [
    'floor',
    'floor name',
    'floor plan',
    'level',
    'storey',
    'story',
    'map',
    'map name',
    'etage',
    'geschoss',
    'stockwerk',
    'planta',
  ],
  'floor id': ['floor id', 'floor number', 'floor no'],
  name: ['name', 'ap name', 'access point name', 'device name', 'hostname', 'nom', 'nombre'],
  ap: ['ap', 'access point', 'ap id'],
  id: ['id', 'no', 'nr', 'label', 'spot', 'spot id', 'terminal id'],
  height: [
    'height',
    'z',
    'mounting height',
    'mount height',
    'ap height',
    'antenna height',
    'höhe',
    'hauteur',
    'altura',
  ],
  azimuth: ['azimuth', 'direction', 'bearing', 'orientation'],
  tilt: ['tilt', 'downtilt'],
  model: ['model', 'type', 'ap model', 'ap type', 'modell', 'modèle'],
  mounting: ['mounting', 'mount'],
  price: ['extra price', 'extra cost', 'price', 'cost'],
  mac: ['mac', 'macs', 'mac address', 'mac addresses', 'bssid', 'bssids'],
  notes: ['notes', 'note', 'comment', 'comments', 'remarks', 'description'],
  band: ['band', 'frequency band', 'radio band'],
  channel: CHANNEL,
  'centre channel': ['centre channel', 'center channel'],
  'primary channel': ['primary channel', 'control channel'],
  width: WIDTH,
  power: POWER,
  '2.4 GHz channel': onBand('2.4', CHANNEL),
  '2.4 GHz width': onBand('2.4', WIDTH),
  '2.4 GHz power': onBand('2.4', POWER),
  '5 GHz channel': onBand('5', CHANNEL),
  '5 GHz width': onBand('5', WIDTH),
  '5 GHz power': onBand('5', POWER),
  '6 GHz channel': onBand('6', CHANNEL),
  '6 GHz width': onBand('6', WIDTH),
  '6 GHz power': onBand('6', POWER),
  count: [
    'count',
    'terminals',
    'users',
    'clients',
    'devices',
    'people',
    'persons',
    'occupancy',
    'head count',
    'quantity',
    'qty',
    'anzahl',
  ],
  density: ['density'],
  rssi: ['rssi', 'signal', 'signal strength'],
}

export type Column = keyof typeof HEADINGS
export type ItemRow = Row<Column>

const ALL = Object.keys(HEADINGS) as Column[]
const PLACE: Column[] = ['x', 'y', 'floor', 'floor id']
const MOUNT: Column[] = ['height', 'azimuth', 'tilt', 'model', 'mounting', 'price']
const RADIO = ALL.filter((column) => /band|channel|width|power/.test(column))

export const COLUMNS_READ: Record<TableContent, readonly Column[]> = {
  spots: [...PLACE, ...MOUNT, 'id', 'name'],
  aps: [...PLACE, ...MOUNT, ...RADIO, 'id', 'name', 'ap', 'mac', 'notes'],
  terminals: [...PLACE, 'count', 'density'],
  density: [...PLACE, 'count', 'density'],
}

export const CONTENT_NOUNS: Record<TableContent, string> = {
  spots: 'spots',
  aps: 'access points',
  terminals: 'clients',
  density: 'a grid of clients',
}

const CONTENT_WORDS: readonly (readonly [TableContent, RegExp])[] = [
  ['spots', /\b(spots?|candidates?)\b/],
  ['density', /\b(density|grid|demand)\b/],
  ['terminals', /\b(terminals?|clients?|users?|desks?|seats?|people)\b/],
  ['aps', /\b(aps?|waps?|access ?points?|schedule|radios?)\b/],
]

/** What a file's or a sheet's name says. */
export function contentNamed(name = ''): TableContent | undefined {
  const words = name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^a-z]+/g, ' ')
  return CONTENT_WORDS.find(([, pattern]) => pattern.test(words))?.[0]
}

export function guessContent(
  { columns, sheet, rows }: Table<Column>,
  fileName: string,
  isGrid: () => boolean,
): { content: TableContent; because: string } {
  const has = (...wanted: Column[]): boolean => wanted.some((column) => columns.includes(column))
  const named = contentNamed(sheet.name) ?? contentNamed(fileName)
  const byName = `of the ${contentNamed(sheet.name) ? 'sheet' : 'file'}’s name`
  if (has('count', 'density') && !has(...RADIO.filter((column) => column.endsWith('channel')))) {
    if (named === 'density' || named === 'terminals') return { content: named, because: byName }
    return has('density') || isGrid()
      ? { content: 'density', because: 'it has counts on a grid' }
      : { content: 'terminals', because: 'it has counts' }
  }
  if (has(...RADIO)) return { content: 'aps', because: 'it has radio settings' }
  if (named) return { content: named, because: byName }
  if (
    has('ap', 'mac', 'model') ||
    rows.every(({ cells }) => /^w?ap(\b|[\d_])/i.test(cells.name ?? cells.id ?? ''))
  )
    return { content: 'aps', because: 'it names some' }
  return { content: 'spots', because: 'it has only places' }
}
