import { describe, expect, test } from 'vitest'
import { cornersOf } from '#core/geometry/bounds'
import { guessRoomKind } from '#core/project/rooms/guess-kind'
import { readSense } from '#core/project/rooms/senses'

const box = (right: number, bottom: number) => cornersOf({ left: 0, top: 0, right, bottom })

describe('a name', () => {
  test.each(
    Object.entries({
      work: 'Open office|Großraumbüro|Lagerbüro|Teeküche|Bureau 2|Despacho|Escritório|Ufficio|Kantoor|Kök|Biuro|Kancelář|Кабинет|办公室|Storage office|Kitchen/Store|Garden room|Sports hall|Terrace cafe',
      home: 'Master bedroom with bath|BEDROOM W/ BATH|Bed2|Schlafzimmer mit Bad|Chambre avec salle de bain|Dormitorio|Woonkamer|Soverom|Makuuhuone|Ložnice|Спальня|主卧|主卧带卫生间',
      classroom:
        'Classroom 1.04|Klassenzimmer|Salle de classe|Aula 3|Sala de aula|Klaslokaal|Klassrum|Sala lekcyjna|Učebna|Класс|普通教室|Lecture hall',
      meeting:
        'CONF. RM|Besprechungsraum|Salle de réunion|Sala de juntas|Sala riunioni|Vergaderzaal|Møterom|Переговорная|會議室',
      corridor:
        'Lift lobby|Hall|Hall ascenseur|Kellerflur|Dgt.|Pasillo|Disimpegno|Overloop|Käytävä|Korytarz|Chodba|Лифтовой холл|电梯厅',
      toilet:
        "W.C.|WC1|Master Bath|Hall bath|Men's room|Gäste-WC|WC Büro|Elternbad|S.d.B.|Salle d'eau|Baño dormitorio|BANO|Casa de banho|Bagno|Badkamer|Badeværelse|ŁAZIENKA|Koupelna|С/У|主卧卫生间",
      store:
        'Bedroom closet|W.I.C.|Office storage|Abstellraum|Bürolager|Waschküche|Cellier|Trastero|Ripostiglio|Bijkeuken|Förråd|Spiżarnia|Sklad|Кладовая|储藏室|电梯机房',
      stair:
        'Stair 2|Treppenhaus|Kellertreppe|Escalier|Escalera|Vano scala|Trapphus|Klatka schodowa|Schodiště|Лестничная клетка|楼梯间',
      shaft: 'ELEV.|Lift|Aufzugsschacht|Ascenseur|Hiss|Winda|Výtah|Шахта лифта|管道井|Open to below',
      garage: '2 car garage|Tiefgarage|Cochera|Autotalli|Garaż|Гараж|车库',
      outdoors:
        'Covered deck|Entry porch|Dachterrasse|Terraza dormitorio|Varanda|Parveke|Taras|Лоджия|生活阳台|天井',
      room: 'Bathurst Room|Decker Suite|Raum 12|Stairmaster room',
    }),
  )('says %s', (sense, names) => {
    expect(names.split('|').filter((name) => readSense(name) !== sense)).toEqual([])
  })

  test.each(['Bathurst', 'Badminton', 'Shallow', 'Restore', 'Liftoff', '101', ''])(
    '"%s" says nothing',
    (name) => {
      expect(readSense(name)).toBeUndefined()
    },
  )
})

test.each([
  [undefined, box(0.8, 0.8), 'shaft'],
  [undefined, box(1.5, 2), 'store'],
  ['1.04', box(20, 2), 'corridor'],
  ['Bathurst Room', box(4, 5), 'work'],
  ['Bedroom', box(2, 2), 'work'],
  ['Lager', box(3, 4), 'store'],
  ['Lager', box(30, 40), 'work'],
])('%s of that size and shape: case %#', (name, polygon, kind) => {
  expect(guessRoomKind(name, polygon)).toBe(kind)
})

test('a corridor that turns a corner is a corridor', () => {
  const bent = [
    [0, 0],
    [12, 0],
    [12, 12],
    [10, 12],
    [10, 2],
    [0, 2],
  ] as const
  expect(guessRoomKind(undefined, bent)).toBe('corridor')
})
