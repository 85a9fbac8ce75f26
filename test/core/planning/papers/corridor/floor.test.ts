import { describe, expect, test } from 'vitest'
import {
  lineLengthM,
  placeCorridor,
  pointAlong,
  settingsFromFloor,
} from '#core/planning/papers/corridor/floor'
import { planCorridor } from '#core/planning/papers/corridor/methods'
import { predictSignalDbm } from '#core/prediction/heatmaps/signal'
import { newProject } from '#core/project/create'
import { settingErrors } from '#core/wifi/settings'
import { aps, paperProject, radio, walls } from '../../../../support/projects'

const line = (...xys) => xys.flatMap((x, i) => (i % 2 === 0 ? [[x, xys[i + 1]]] : []))
const settingsOf = (project, along) => settingsFromFloor(project, project.floors[0], along)
const withNetwork = (project, changes) => ({ ...project, network: { ...project.network, ...changes } })

test('a line is measured along its bends', () => {
  const bent = line(0, 0, 3, 4, 3, 4, 3, 14)
  expect(lineLengthM(bent)).toBe(15)
  expect(lineLengthM([])).toBe(0)
  expect([0, 5, 10, 99].map((alongM) => pointAlong(bent, alongM))).toEqual(line(0, 0, 3, 4, 3, 9, 3, 14))
})

describe('settings from a floor', () => {
  const tunnel = line(0, 0, 2000, 0)
  const twoRayM = (lossDb) => 1.5 * 10 ** (lossDb / 40)
  const isSmallMargin = (metres) => metres >= 0 && metres <= 1.1

  test('in the open they follow the two-ray law, erring by about a metre to the safe side', () => {
    const { rangeM, interferenceM } = settingsOf(paperProject(), tunnel)
    // 20 dBm must arrive as −84 dBm to serve, and is sensed down to −94 dBm.
    expect(twoRayM(104) - rangeM).toSatisfy(isSmallMargin)
    expect(interferenceM[0] - twoRayM(114)).toSatisfy(isSmallMargin)
    // Four channels apart, 2 MHz of 802.11b's 22 overlap.
    expect(interferenceM[4] / twoRayM(114 + 10 * Math.log10(2 / 22))).toBeCloseTo(1, 1)
  })

  test('a wall across the line shortens the range, and not the longest interference', () => {
    const open = settingsOf(paperProject(), line(0, 0, 3000, 0))
    const walled = settingsOf(
      paperProject({ walls: walls('concrete', line(1500.3, -9, 1500.3, 9)) }),
      line(0, 0, 3000, 0),
    )
    expect(twoRayM(104 - 15) - walled.rangeM).toSatisfy(isSmallMargin)
    expect(walled.interferenceM).toEqual(open.interferenceM)
  })

  test('the range meets an SNR requirement, and the confidence of an area on the line', () => {
    // The noise in 20 MHz is −94 dBm, and 90% confidence takes 1.2816 × 8 dB.
    const withSnr = paperProject({ requirements: { minSnrDb: 20 } })
    expect(twoRayM(20 + 94 - 20) - settingsOf(withSnr, tunnel).rangeM).toSatisfy(isSmallMargin)
    const polygon = line(500, -5, 1500, -5, 1500, 5, 500, 5)
    const withArea = paperProject({ areas: [{ id: 'a1', polygon, requirements: { confidence: 0.9 } }] })
    expect(twoRayM(104 - 1.2816 * 8) - settingsOf(withArea, tunnel).rangeM).toSatisfy(isSmallMargin)
  })

  test('a line that doubles back interferes with itself', () => {
    expect(settingsOf(paperProject(), line(0, 0, 1000, 0, 1000, 10, 0, 10)).interferenceM[0]).toBeGreaterThan(
      2010,
    )
  })

  test('the ends of a short line may not share a channel', () => {
    const settings = settingsOf(paperProject(), line(0, 0, 20, 0))
    expect(planCorridor({ lengthM: 20, aps: 4, settings }).transmissions).toBe(3)
  })

  test.each([
    [undefined, 11],
    ['US', 11],
    ['GB', 13],
    ['JP', 13],
  ])('in %s the channels end at %i', (country, last) => {
    expect(settingsOf(paperProject({ network: { country } }), tunnel).channels.at(-1)).toBe(last)
  })

  test('a line of no length, or a signal that cannot be had, is refused', () => {
    expect(() => settingsOf(paperProject(), line(1, 1, 1, 1))).toThrow(/longer than 0 m/)
    expect(() => settingsOf(paperProject({ requirements: { minRssiDbm: -5 } }), tunnel)).toThrow(
      /even beside it/,
    )
  })
})

describe('placing a plan', () => {
  const bent = line(0, 0, 100, 0, 100, 100)
  const plan = {
    transmissions: 3,
    aps: [
      { atM: 25, channels: [1, 13] },
      { atM: 90, channels: [] },
      { atM: 150, channels: [7] },
    ],
  }

  test('adds those on the air along the line, and keeps the others', () => {
    const project = paperProject({ accessPoints: aps([[5, 5], radio(6)]) })
    expect(placeCorridor(project, 'f1', bent, plan).floors[0].accessPoints).toMatchObject(
      aps([[5, 5], radio(6)], [[25, 0], radio(1), radio(13)], [[100, 50], radio(7)]),
    )
  })

  test('refuses a channel that the country forbids', () => {
    const project = paperProject({ network: { country: 'US' } })
    expect(() => placeCorridor(project, 'f1', bent, plan)).toThrow(/cannot use channel 13/)
  })

  test('gives legal access points that serve the whole line', () => {
    const base = withNetwork(newProject(), { country: 'GB', apPowerDbm: 23 })
    const project = { ...base, propagation: { ...base.propagation, exponent: 3.2 } }
    const settings = settingsOf(project, bent)
    const placed = placeCorridor(project, 'f1', bent, planCorridor({ lengthM: 200, aps: 6, settings }))
    expect(settingErrors(placed)).toEqual([])
    expect(placed.floors[0].accessPoints[0].type).toBe(project.network.apType)
    const queries = Array.from({ length: 201 }, (_, atM) => ({ line: atM, at: pointAlong(bent, atM) }))
    expect(Math.min(...predictSignalDbm(placed, queries))).toBeGreaterThanOrEqual(-67)
  })
})
