import { expect, test } from 'vitest'
import { mergeText } from '#core/import/page/text'
import { mendText, phrasesOf } from '#core/import/text-from-pixels/wording'

test.each([
  ['24,5 m?', '24,5 m2'],
  ['| 3.2O', '3.20'],
  ['080', '0.80'],
  ['243 mx395m', '2.43 mx3.95m'],
  ['177" x 92"', `17'7" x 9'2"`],
  ['12"-6"', `12'-6"`],
])('%s was %s', (read, printed) => expect(mendText(read)).toBe(printed))

test.each(['300 x 450 mm', '36" x 80"', '12.50 m x 100 m', `12'-10" x 14'-11"`, 'Room 101'])(
  '%s stands',
  (text) => expect(mendText(text)).toBe(text),
)

test('figures in a chain are parted, and a figure with a space in it is not', () => {
  const word = (text, left) => ({ text, confidence: 90, left, right: left + 16 * text.length })
  const phrases = phrasesOf([word('1.20', 0), word('0.85', 75), word('5', 200), word('460', 228)], 28)
  expect(phrases.map(({ text }) => text)).toEqual(['1.20', '0.85', '5 460'])
})

test('a page’s own text stands, and what is read fills in for what is garbled or outlined', () => {
  const label = (text, y) => ({ text, at: [50, y], height: 5 })
  const own = [label('Küche 2', 10), label('\u0013\u0011\u0018', 30)]
  const read = [label('Kuche 2', 10), label('3.65', 30), label('Hall', 50)]
  expect(mergeText(own, read).map(({ text }) => text)).toEqual(['Küche 2', '3.65', 'Hall'])
})
