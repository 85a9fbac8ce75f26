import { describe, expect, test } from 'vitest'
import { demandPoints, clientCount } from '#core/project/demand'
import { openEditor } from '../../support/editor'

describe('walls', () => {
  test('a chain snaps to the corner where it began, and ends there', () => {
    const editor = openEditor().use('wall')
    editor.click(0, 0).click(4, 0).click(4, 3).click(0.35, 0.02).click(9, 9)
    expect(editor.lines).toEqual([
      [
        [0, 0],
        [4, 0],
      ],
      [
        [4, 0],
        [4, 3],
      ],
      [
        [4, 3],
        [0, 0],
      ],
    ])
  })

  test('points snap to the grid, onto a wall, or with Alt to nothing', () => {
    const editor = openEditor().use('wall')
    editor.drag([0.1, 0.2], [10, 0.2], { alt: true }).drag([4.1, 5.1], [4.1, 0.3])
    expect(editor.lines).toEqual([
      [
        [0.1, 0.2],
        [10, 0.2],
      ],
      [
        [4, 5],
        [4, 0.2],
      ],
    ])
  })

  test('Shift keeps to 15° steps', () => {
    const [[, [x, y]]] = openEditor().use('wall').click(0, 0).click(8.5, 5.3, { shift: true }).lines
    expect((Math.atan2(y, x) * 180) / Math.PI).toBeCloseTo(30, 2)
  })

  test('a double click ends a chain without a wall of no length', () => {
    expect(openEditor().use('wall').click(0, 0).doubleClick(5, 0).click(5, 5).lines).toHaveLength(1)
  })

  test('new walls take the chosen material', () => {
    const editor = openEditor().use('room')
    editor.setOptions({ materialId: 'brick' })
    expect(editor.drag([0, 0], [4, 3]).floor.walls.map(({ material }) => material)).toEqual(
      Array(4).fill('brick'),
    )
    expect(editor.steps).toBe(1)
  })

  test('rooms side by side share the wall between them', () => {
    const editor = openEditor().use('room').drag([0, 0], [4, 3]).drag([4, 0], [8, 5])
    const between = editor.lines.filter(([from, to]) => from[0] === 4 && to[0] === 4)
    expect(between).toEqual([
      [
        [4, 0],
        [4, 3],
      ],
      [
        [4, 5],
        [4, 3],
      ],
    ])
  })
})

describe('selecting', () => {
  const withRoom = () => openEditor().use('room').drag([0, 0], [6, 4]).use('spot').click(3, 2).use('select')

  test('a click picks one item, Shift adds and removes, and empty floor clears', () => {
    const editor = withRoom()
    const ids = () => editor.state.selection.map(({ id }) => id)
    editor.click(3, 0.1)
    expect(ids()).toEqual(['w1'])
    editor.click(3, 2, { shift: true })
    expect(ids()).toEqual(['w1', 'c1'])
    editor.click(3, 0, { shift: true })
    expect(ids()).toEqual(['c1'])
    editor.click(20, 20)
    expect(ids()).toEqual([])
  })

  test('a box selects what lies wholly inside, and one drag moves it all in one step', () => {
    const editor = withRoom().drag([-1, -1], [7, 3]).drag([3, 2], [5.1, 12])
    expect(editor.floor.candidates[0].at).toEqual([5, 12])
    expect(editor.lines.slice(0, 2)).toEqual([
      [
        [2, 10],
        [8, 10],
      ],
      [
        [6, 0],
        [6, 4],
      ],
    ])
    expect(editor.steps).toBe(3)
  })

  test('dragging a corner moves every wall that meets there', () => {
    const editor = withRoom().click(3, 0).drag([6, 0], [8, -1])
    expect(editor.lines.slice(0, 2)).toEqual([
      [
        [0, 0],
        [8, -1],
      ],
      [
        [8, -1],
        [6, 4],
      ],
    ])
  })

  test('Esc in the middle of a drag puts things back', () => {
    const editor = withRoom()
    const before = editor.committed
    editor.send('down', 3, 2).send('move', 9, 9)
    expect(editor.floor.candidates[0].at).toEqual([9, 9])
    editor.escape()
    expect(editor.send('up', 9, 9).state.project).toBe(before)
  })

  test('a click that moves nothing is no undo step', () => {
    expect(withRoom().click(3, 2).drag([3, 0], [3.2, 0]).steps).toBe(2)
  })
})

describe('painting', () => {
  test('a fast stroke leaves no gaps, also left of the origin, and is one step', () => {
    const editor = openEditor().use('brush').drag([3, 1], [-5, 1])
    expect(demandPoints(editor.floor).map(({ at }) => at)).toEqual([
      [-5, 1],
      [-3, 1],
      [-1, 1],
      [1, 1],
      [3, 1],
    ])
    expect(editor.steps).toBe(1)
  })

  test('Shift fills a rectangle, and Alt erases', () => {
    const editor = openEditor().use('brush')
    editor.setOptions({ clientsPerCell: 3 })
    expect(clientCount(editor.drag([1, 1], [7, 5], { shift: true }).floor)).toBe(4 * 3 * 3)
    expect(clientCount(editor.click(3, 3, { alt: true }).floor)).toBe(33)
    expect(editor.click(30, 30, { alt: true }).steps).toBe(2)
  })
})

test('an area is dragged or clicked out, and is then selected', () => {
  const editor = openEditor()
    .use('area')
    .drag([0, 0], [4, 2])
    .use('obstacle')
    .click(5, 5)
    .click(9, 5)
    .doubleClick(9, 9)
  expect(editor.floor.areas[0].polygon).toEqual([
    [0, 0],
    [4, 0],
    [4, 2],
    [0, 2],
  ])
  expect(editor.floor.obstacles[0].polygon).toEqual([
    [5, 5],
    [9, 5],
    [9, 9],
  ])
  expect(editor.state).toMatchObject({ toolId: 'select', selection: [{ kind: 'obstacles', id: 'b1' }] })
})

test('access points placed by hand take channels in turn', () => {
  const { accessPoints } = openEditor().use('access-point').click(0, 0).click(5, 0).click(5, 0).floor
  expect(accessPoints.map(({ radios }) => radios[0].channel)).toEqual([36, 40])
})
