/** The browser shell: the renderer's files and the bridge, over HTTP on loopback. */
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { stringify } from 'devalue'
import sirv from 'sirv'
import { InputError, messageOf } from '#core/util/errors'
import { Host } from '../host/host'
import { PATHS } from '../paths'
import { CONTENT_SECURITY_POLICY } from '../policy'
import { answerCall } from './call'
import { forkJobs } from './fork'
import { admittedPath } from './guard'

const HEADERS = new Map([
  ['Content-Security-Policy', CONTENT_SECURITY_POLICY],
  ['Cross-Origin-Resource-Policy', 'same-origin'],
  ['Referrer-Policy', 'same-origin'],
  ['X-Content-Type-Options', 'nosniff'],
  ['Cache-Control', 'no-store'],
])

export interface BrowserShell {
  /** Holds the token: whoever has it can use the application. */
  readonly url: string
  close(): Promise<void>
}

/** Port 0 takes any free one. */
export async function startBrowserShell({
  port,
  file,
}: {
  port: number
  file?: string
}): Promise<BrowserShell> {
  const server = createServer().listen(port, '127.0.0.1')
  await once(server, 'listening').catch((error: unknown) => {
    throw new InputError(`Cannot listen on port ${port}: ${messageOf(error)}.`)
  })
  const { port: actualPort } = server.address() as AddressInfo
  const token = randomBytes(24).toString('base64url')

  const pages = new Set<ServerResponse>()
  const host = new Host(
    { emit: (event) => pages.forEach((page) => page.write(`data: ${stringify(event)}\n\n`)), forkJobs },
    process.cwd(),
  )
  if (file) host.offerFile(file)
  const serveFile = sirv(PATHS.renderer)

  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    response.setHeaders(HEADERS)
    const path = admittedPath(request, actualPort, token)
    if (path === null) {
      response.writeHead(403).end('Open the address that Plenum printed when it started.')
    } else if (path === '/call' && request.method === 'POST') {
      void answerCall(request, host).then(({ status, body }) =>
        response.writeHead(status, { 'Content-Type': 'application/json' }).end(body),
      )
    } else if (request.method !== 'GET') {
      response.writeHead(405).end()
    } else if (path === '/events') {
      response.writeHead(200, { 'Content-Type': 'text/event-stream' }).flushHeaders()
      pages.add(response.on('close', () => pages.delete(response)))
    } else {
      // The page asks for no ranges, and sirv throws at one that runs backwards.
      delete request.headers.range
      serveFile(Object.assign(request, { url: path }), response)
    }
  })

  return {
    url: `http://127.0.0.1:${actualPort}/${token}/`,
    close() {
      server.close().closeAllConnections()
      return host.close()
    },
  }
}
