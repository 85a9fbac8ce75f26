// `measure.js FILE` runs the built import job on a file, and prints what the whole process took as JSON.
import { readFileSync } from 'node:fs'
import { runJob } from '../../out/main/worker.js'

const name = process.argv[2]
const input = { name, bytes: readFileSync(name), options: {} }
const { ok, value, message } = await runJob({ name: 'import', input, progress: { postMessage() {} } })
if (!ok) throw new Error(message)
const { user, system } = process.cpuUsage()
const peakMb = (process.resourceUsage().maxRSS * 1024) / 1e6
const walls = value.project.floors.reduce((sum, floor) => sum + floor.walls.length, 0)
console.log(JSON.stringify({ seconds: (user + system) / 1e6, peakMb, walls }))
