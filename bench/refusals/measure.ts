/** `measure.ts FILE` imports a PDF or an SVG, and prints what that took and any refusal as JSON. */
import { readFileSync } from 'node:fs'
import { InputError } from '#core/util/errors'
import { readPdf } from '#workers/import/pdf/read'
import { readSvgFile } from '#workers/import/svg/read'

const name = process.argv[2]
const request = { name, bytes: readFileSync(name), options: {} }
const start = process.cpuUsage()
let refusal = ''
try {
  await (name.endsWith('.pdf') ? readPdf : readSvgFile)(request)
} catch (error) {
  if (!(error instanceof InputError)) throw error
  refusal = error.message
}
const { user, system } = process.cpuUsage(start)
const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6
console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes, refusal }))
