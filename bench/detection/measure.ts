/** Detects walls in copies of the pixels on standard input, one below another, and prints what that cost. */
import { buffer } from 'node:stream/consumers'
import { detectWalls } from '#core/import/walls-from-pixels/detect'

const [width, metresPerPixel, copies] = process.argv.slice(2).map(Number)
const sheet = await buffer(process.stdin)
const data = new Uint8ClampedArray(copies * sheet.length)
for (let copy = 0; copy < copies; copy++) data.set(sheet, copy * sheet.length)

const [before, start] = [process.memoryUsage.rss(), process.cpuUsage()]
let peak = before
detectWalls({ width, height: data.length / 4 / width, data }, metresPerPixel, {
  onProgress: () => (peak = Math.max(peak, process.memoryUsage.rss())),
})
const seconds = process.cpuUsage(start).user / 1e6
console.log(JSON.stringify({ megapixels: data.length / 4e6, seconds, megabytes: (peak - before) / 1e6 }))
