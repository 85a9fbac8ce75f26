import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { namerFor } from '#core/import/page/grouping'
import { boxOf, inkLength } from '#core/import/page/traces'
import { readSvg } from '#core/import/svg/index'
import { startsAsSvg } from '#core/import/svg/text'
import { damaged, survivesDamage } from '../../support/damage'

const file = (body, root = 'width="100pt" height="100pt" viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${body}</svg>`
const sheetOf = (body, root?) => readSvg(Buffer.from(file(body, root))).sheet
const lines = (body) => sheetOf(`<g fill="none" stroke="#000">${body}</g>`).marks
const LINE = '<path d="M10 10H20"/>'

test.each([
  ['<rect x="10" y="20" width="30" height="40"/>', [10, 20, 40, 60], 140],
  ['<rect width="50%" height="20" rx="10"/>', [0, 0, 50, 20], 60 + 20 * Math.PI],
  ['<circle cx="50" cy="50" r="10"/>', [40, 40, 60, 60], 20 * Math.PI],
  ['<polygon points="0,0 30,0 30,40"/>', [0, 0, 30, 40], 120],
  ['<line x2="1in" y1="5" y2="5"/>', [0, 5, 96, 5], 96],
  ['<path d="m10 10h10v10zl0 20"/>', [10, 10, 20, 30], 40 + Math.hypot(10, 10)],
  ['<path d="M10 50a20 20 0 0 1 40 0"/>', [10, 30, 50, 50], 20 * Math.PI],
  [`<g transform="translate(5) rotate(90 10 10), scale(1 2)">${LINE}</g>`, [5, 10, 5, 20], 10],
  [`<defs><g id="a">${LINE}</g></defs><use href="#a" x="5" transform="scale(2)"/>`, [30, 20, 50, 20], 20],
  [
    `<symbol id="a" viewBox="0 0 20 20">${LINE}</symbol><use xlink:href="#a" width="80" height="40"/>`,
    [40, 20, 60, 20],
    20,
  ],
  [
    `<clipPath id="c"><rect width="14" height="50"/></clipPath><g clip-path="url(#c)">${LINE}</g>`,
    [10, 10, 14, 10],
    4,
  ],
  ['<path d="M50 50H500"/>', [50, 50, 100, 50], 50],
])('%s', (body, box, length) => {
  const marks = lines(body)
  const { left, top, right, bottom } = boxOf(marks)
  expect([left, top, right, bottom]).toEqual(box.map((side) => expect.closeTo(side, 1)))
  expect(inkLength(marks) / length).toBeCloseTo(1, 2)
})

test.each([
  ['width="210mm" height="297mm" viewBox="0 0 21 29.7"', 595.28, false],
  ['width="10cm" viewBox="0 0 50 20"', 283.46, false],
  ['viewBox="0 0 1190.55 841.89"', 1190.55, false],
  ['width="100%" height="100%" viewBox="0 0 800 500"', 600, true],
  ['width="400" height="300"', 300, true],
])('a root with %s is %d points wide', (root, width, isSizeAssumed) => {
  expect(sheetOf('', root)).toMatchObject({ width: expect.closeTo(width, 1), isSizeAssumed })
})

test('styles cascade as in CSS', () => {
  const css = `/* { */ path { stroke: #111 } .a, .b { stroke: #222 } g > path.c { stroke: rgb(51, 51, 51) }
    #d { stroke: currentColor } .e { stroke: #555 !important } @media print { path { stroke: red } }`
  const path = (attributes) => `<path d="M0 0H9" ${attributes}/>`
  const paths = [
    'stroke="red"',
    'class="x b"',
    'class="c a"',
    'id="d" class="c" color="#444"',
    'class="e" style="stroke:red"',
    'class="a" style="stroke:#666"',
  ]
  expect(lines(`<style>${css}</style>${paths.map(path).join('')}`).map(({ colour }) => colour)).toEqual(
    [1, 2, 3, 4, 5, 6].map((digit) => `#${String(digit).repeat(6)}`),
  )
})

test('layers are named by labels, ids and classes, and hidden ones are reported', () => {
  const { marks, leftOut } = sheetOf(`<g id="Plan" stroke="#000">
    <g id="layer1" inkscape:groupmode="layer" inkscape:label="Wände"><g id="g17">${LINE}</g></g>
    <g id="Outer_x20_walls">${LINE}<g class="door">${LINE}</g></g>
    <g id="Notes" style="display:none">${LINE}</g></g>`)
  expect(marks.map(namerFor('layer', marks))).toEqual(['Wände', 'Outer walls', 'door'])
  expect(leftOut).toEqual(['What the file hides: "Notes".'])
})

const text = file('<text>Maßstab</text>')
test.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
  [
    'a declared code page',
    Buffer.from(`<?xml version="1.0" encoding="macintosh"?>${text.replace('ß', '\xa7')}`, 'latin1'),
  ],
  ['gzip', gzipSync(text)],
  [
    "Illustrator's entities",
    Buffer.from(`<!-- <a> --><!DOCTYPE svg [<!ENTITY s "ß">]>${text.replace('ß', '&s;')}`),
  ],
])('reads %s', (_, bytes) => {
  expect(startsAsSvg(bytes)).toBe(true)
  expect(readSvg(bytes).sheet.labels[0].text).toBe('Maßstab')
})

test.each([
  ['a stray byte in UTF-8', file('<text>Ma\xc3\x9fstab</text><!-- \xff -->'), /not UTF-8/],
  ['an undeclared code page', text, /Windows-1252/],
])('reads %s, and says so', (_, svg, remark) => {
  const { labels, assumed } = readSvg(Buffer.from(svg, 'latin1')).sheet
  expect([labels[0].text, ...assumed]).toEqual(['Maßstab', expect.stringMatching(remark)])
})

test('scripts and other files are reported, and never reach the renderer', () => {
  const body =
    '<script>run()</script><image href="plan.png"/><use href="parts.svg#a"/><style>@import "plan.css";</style>'
  const { sheet, imageAt } = readSvg(Buffer.from(file(body)))
  expect(sheet.leftOut.join(' ')).toMatch(/2 linked.*1 script/)
  expect(imageAt({ width: 9, height: 9, pixelsPerPoint: 1 })).not.toMatch(/run|plan|parts/)
})

test('groups that link to each other do not contain themselves', () => {
  expect(lines(`<g id="a" href="#b">${LINE}</g><g id="b"><g href="#a"/></g>`)).toHaveLength(1)
})

test.each([
  ['<text x="50" y="50" text-anchor="middle">Hall</text>', 'Hall', [50, 46.5], 10, 0],
  ['<text x="10" y="50">Bu\u0308ro</text>', 'Büro', [21, 46.5], 10, 0],
  ['<text x="10" y="50">会议室</text>', '会议室', [25, 46.5], 10, 0],
  ['<text x="50" y="50" style="text-anchor:end;font-size:2em">台所</text>', '台所', [30, 43], 20, 0],
  [
    '<text transform="translate(50 50) rotate(-90) scale(2)" text-anchor="middle">Кухня</text>',
    'Кухня',
    [43, 50],
    20,
    -90,
  ],
  [
    '<text y="40" text-anchor="middle"><tspan x="50">Store</tspan><tspan x="50" dy="1em">room</tspan></text>',
    'Store room',
    [50, 41.5],
    10,
    0,
  ],
  [
    '<flowRoot><flowRegion><rect x="10" y="20"/></flowRegion><flowPara>厨房</flowPara></flowRoot>',
    '厨房',
    [20, 26.5],
    10,
    0,
  ],
])('a label has the middle, size and direction of %s', (body, text, at, size, turnDeg) => {
  expect(sheetOf(`<g font-size="10">${body}</g>`).labels).toEqual([
    {
      text,
      at: at.map((value) => expect.closeTo(value)),
      height: expect.closeTo(0.7 * size),
      rotation: expect.closeTo((turnDeg * Math.PI) / 180),
    },
  ])
})

test('spans that lie apart are separate labels, and unseen words have no place', () => {
  const { labels } =
    sheetOf(`<text font-size="4" y="9"><tspan x="5">101</tspan><tspan x="50">102</tspan></text>
    <text y="50" visibility="hidden">103</text><text x="500" y="50">104</text>`)
  expect(labels.filter(({ at }) => at).map(({ text }) => text)).toEqual(['101', '102'])
})

const doubling = Array.from(
  { length: 25 },
  (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
)
test.each([
  [`<!DOCTYPE svg [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${file('&b;')}`, /entities/],
  [`<!DOCTYPE svg [<!ENTITY a SYSTEM "notes.txt">]>${file('&a;')}`, /entities/],
  [`<!DOCTYPE svg [<!ENTITY a "${'a'.repeat(1e4)}">]>${file('&a;'.repeat(1e4))}`, /entities/],
  [file(`<path id="g0"/>${doubling.join('')}`), /over 2,000,000 shapes/],
  [file('<g id="a"><use href="#a"/></g>'), /contains itself/],
  [file('<g>'.repeat(999) + '</g>'.repeat(999)), /deeper/],
  [file('\n<g>'), /damaged at line 2/],
  ['<html/>', /not an SVG/],
  ['', /damaged/],
  ['<svg/>', /draws nothing/],
])('refuses case %#', (svg, message) => {
  expect(() => readSvg(Buffer.from(svg))).toThrow(message)
})

test('a damaged .svgz gives a sheet or a clear error', () => survivesDamage(damaged(gzipSync(text)), readSvg))
