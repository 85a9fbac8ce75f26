/** Builds the wing again and again, with none of the model's code or shortcuts, and measures each one. */
import { Random } from '#core/util/random'

const WAVES = 8

export function simulatedShares({ floors: [floor], requirements }, builds) {
  const random = new Random(7)
  const normal = () => Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next())
  return Array.from({ length: builds }, () => {
    const material = Math.exp(0.2 * normal())
    const partitions = floor.walls.map(({ from }) => ({
      x: from[0],
      lossDb: 7 * material * Math.exp(0.2 * normal()),
    }))
    const sources = floor.accessPoints.map(({ at, radios }) => {
      const [angle, reach] = [2 * Math.PI * random.next(), 0.5 * Math.sqrt(random.next())]
      // Random waves make a field of 4 dB whose correlation is exp(−(d / 5 m)²).
      const waves = Array.from({ length: WAVES }, () => ({
        kx: (Math.SQRT2 / 5) * normal(),
        ky: (Math.SQRT2 / 5) * normal(),
        phase: 2 * Math.PI * random.next(),
        db: 4 * Math.sqrt((-2 * Math.log(1 - random.next())) / WAVES),
      }))
      return {
        x: at[0] + reach * Math.cos(angle),
        y: at[1] + reach * Math.sin(angle),
        dbm: radios[0].txPowerDbm,
        waves,
      }
    })
    function levelDbm(source, x, y) {
      let dbm = source.dbm - 47.26 - 22 * Math.log10(Math.hypot(x - source.x, y - source.y, 1.7))
      for (const wall of partitions) {
        const t = (wall.x - source.x) / (x - source.x)
        if (t > 0 && t < 1 && source.y + t * (y - source.y) < 10) dbm -= wall.lossDb
      }
      for (const { kx, ky, phase, db } of source.waves) dbm += db * Math.cos(kx * x + ky * y + phase)
      return dbm
    }
    const places = Array.from({ length: 48 * 12 }, (_, i) => [
      (i % 48) + random.next(),
      Math.floor(i / 48) + random.next(),
    ])
    const covered = places.filter(([x, y]) =>
      sources.some((source) => levelDbm(source, x, y) >= requirements.minRssiDbm),
    )
    return covered.length / places.length
  })
}
