import { expect, test } from 'vitest'
import { readLettering } from '#core/import/scale/lettering'

/** Of an ellipse, clockwise on the page from one angle to another, in degrees from the right. */
const arc = (x, y, across, down, from, to) =>
  Array.from({ length: 13 }, (_, i) => {
    const angle = ((from + ((to - from) * i) / 12) * Math.PI) / 180
    return [x + across * Math.cos(angle), y + down * Math.sin(angle)]
  })
const corners = (text) => text.split(' ').map((pair) => pair.split(',').map(Number))

/** A font of arcs and lines, 10 wide and 20 high: narrower and rounder than the shapes that are looked for. */
const FONT = {
  0: [arc(5, 10, 5, 10, 0, 360)],
  1: [corners('2,4 6,0 6,20')],
  2: [[...arc(5, 5, 5, 5, 180, 390), [0, 20], [10, 20]]],
  3: [arc(5, 4.5, 4.5, 4.5, 200, 450), arc(5, 14.5, 5, 5.5, 270, 520)],
  4: [corners('7,0 0,14 10,14'), corners('7,0 7,20')],
  5: [[[9, 0], [1, 0], ...arc(4.5, 13.5, 5.5, 6.5, 225, 510)]],
  6: [arc(7, 14, 7, 14, 285, 180), arc(5, 14, 5, 6, 0, 360)],
  7: [corners('0,0 10,0 3,20')],
  8: [arc(5, 4.5, 4.5, 4.5, 0, 360), arc(5, 14.5, 5, 5.5, 0, 360)],
  9: [arc(5, 6, 5, 6, 0, 360), arc(3, 6, 7, 14, 0, 105)],
  '.': [corners('4,19 5,19 5,20')],
}
const plotted = (text, move = (point) => point) =>
  [...text].flatMap((letter, i) =>
    FONT[letter].map((points) => ({
      points: points.map(([x, y]) => move([x + 14 * i, y])),
      isClosed: false,
    })),
  )

test.each(['12.50', '3467', '890'])('%s is read from its strokes, level or upright', (text) => {
  expect(readLettering(plotted(text), 30)).toMatchObject([
    { text, height: expect.closeTo(20, 0), rotation: 0 },
  ])
  const upright = plotted(text, ([x, y]) => [y, -x])
  expect(readLettering(upright, 30)).toMatchObject([{ text, rotation: -Math.PI / 2 }])
})

test('hatching and rows of circles are no figures', () => {
  expect([...readLettering(plotted('1111'), 30), ...readLettering(plotted('0000'), 30)]).toEqual([])
})
