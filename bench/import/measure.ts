/** `measure.ts FILE` imports a DXF file, and prints what that took as JSON. */
import { readFileSync } from 'node:fs'
import { dxfImporter } from '#core/import/dxf/import'

const bytes = readFileSync(process.argv[2])
const [before, start] = [process.memoryUsage.rss(), process.cpuUsage()]
const { project } = await dxfImporter.read({ name: 'plan.dxf', bytes, options: {} })
const { user, system } = process.cpuUsage(start)
const peakMb = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
console.log(JSON.stringify({ ms: (user + system) / 1000, peakMb, walls: project.floors[0].walls.length }))
