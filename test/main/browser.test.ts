import { once } from 'node:events'
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { connect } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { parse, stringify } from 'devalue'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { newProject } from '#core/project/create'
import { MAX_CALL_BYTES } from '#main/browser/call'
import { EXAMPLE, scratchFolder, startShell } from '../support/cli'

const folder = scratchFolder()
let shell
let own

beforeAll(async () => {
  copyFileSync(EXAMPLE, join(folder, 'studio.json'))
  writeFileSync(join(folder, 'notes.txt'), 'private')
  mkdirSync(join(folder, 'plans'))
  shell = await startShell(folder)
  own = new URL(shell.url)
})
afterAll(() => shell.stop())

/** Sends a path and headers exactly as given, which `fetch` would tidy, to the shell that this file started. */
function send(path, { method = 'GET', headers = {}, body = '' } = {}) {
  return new Promise((resolve, reject) => {
    request({ host: own.hostname, port: own.port, path, method, headers }, async (response) =>
      resolve({ status: response.statusCode, headers: response.headers, body: await text(response) }),
    )
      .on('error', reject)
      .end(body)
  })
}

/** Sends half a request, or a wrong one, and gives the first line of the answer. */
async function sendRaw(...lines) {
  const socket = connect(own.port, own.hostname)
  socket.write(lines.join('\r\n'))
  const [answer] = await once(socket, 'data')
  socket.destroy()
  return String(answer).split('\r\n')[0]
}

const callHead = () => [`POST ${own.pathname}call HTTP/1.1`, `Host: ${own.host}`, `Origin: ${own.origin}`]
const post = (body, headers = { origin: own.origin }) =>
  send(`${own.pathname}call`, { method: 'POST', headers, body })
const call = async (method, params) => parse((await post(stringify([method, params]))).body)
const pick = (purpose, name, replace = false) => call('pickFile', { purpose, folder, name, replace })

describe('the door', () => {
  test('serves the page on loopback, under a policy that allows nothing from outside', async () => {
    expect(own.hostname).toBe('127.0.0.1')
    expect(await send(own.pathname)).toMatchObject({
      status: 200,
      headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
    })
  })

  test('needs the whole token, for files, events and calls', async () => {
    const token = own.pathname.slice(1, -1)
    expect(Buffer.from(token, 'base64url')).toHaveLength(24)
    const almost = token.slice(0, -1) + (token.endsWith('A') ? 'B' : 'A')
    for (const start of ['', `/${almost}`, `/${token.slice(0, -1)}`, `/${token}A`, `/x/../${token}`]) {
      for (const path of ['/', '/index.html', '/events']) expect((await send(start + path)).status).toBe(403)
      const attempt = { method: 'POST', headers: { origin: own.origin }, body: stringify(['start', {}]) }
      expect((await send(`${start}/call`, attempt)).status).toBe(403)
    }
  })

  test('has a token of its own, and does not give it away', async () => {
    const other = await startShell(folder)
    await other.stop()
    expect(JSON.stringify(await send(new URL(other.url).pathname))).toMatch(/^{"status":403/)
    expect(JSON.stringify(await send('/'))).not.toContain(own.pathname)
    expect((await send(own.pathname)).headers['referrer-policy']).toBe('same-origin')
  })

  test('needs its own Host', async () => {
    for (const host of [`other.example:${own.port}`, `localhost:${own.port}`, own.hostname, `${own.host}0`]) {
      expect((await send(own.pathname, { headers: { host } })).status).toBe(403)
      expect((await post(stringify(['start', {}]), { host, origin: `http://${host}` })).status).toBe(403)
    }
    expect(await sendRaw(`GET ${own.pathname} HTTP/1.0`, '', '')).toMatch(/ 403 /)
  })

  test('needs its own Origin for a call, and takes no other for anything', async () => {
    const start = stringify(['start', {}])
    expect((await post(start)).status).toBe(200)
    expect((await post(start, {})).status).toBe(403)
    for (const origin of ['http://other.example', 'null', `https://${own.host}`, `${own.origin}0`]) {
      expect((await post(start, { origin })).status).toBe(403)
      for (const method of ['GET', 'OPTIONS']) {
        const { status, headers } = await send(`${own.pathname}events`, { method, headers: { origin } })
        expect([status, headers['access-control-allow-origin']]).toEqual([403, undefined])
      }
    }
  })

  test('serves nothing outside the page’s folder', async () => {
    for (const up of [
      '../',
      '..%2f',
      '%2e%2e/',
      '..\\',
      '..%5c',
      '%252e%252e/',
      '/../',
      '%00/../',
      '%/../',
    ]) {
      for (const path of [`${up}main/cli.js`, `${up}${up}package.json`, `assets/${up}${up}main/cli.js`])
        expect((await send(own.pathname + path)).status).toBe(404)
    }
    for (const path of ['assets/', encodeURI(join(folder, 'notes.txt'))])
      expect((await send(own.pathname + path)).status).toBe(404)
  })

  test('takes calls only by POST, and serves files whole and only by GET', async () => {
    expect((await send(`${own.pathname}call`)).status).toBe(404)
    expect((await send(own.pathname, { method: 'PUT', headers: { origin: own.origin } })).status).toBe(405)
    expect((await send(own.pathname, { headers: { range: 'bytes=9-2' } })).status).toBe(200)
  })
})

describe('calls', () => {
  test('one that is too large, or of no stated size, is refused before its body has come', async () => {
    expect(await sendRaw(...callHead(), `Content-Length: ${MAX_CALL_BYTES + 1}`, '', '')).toMatch(/ 413 /)
    expect(await sendRaw(...callHead(), 'Transfer-Encoding: chunked', '', '')).toMatch(/ 411 /)
  })

  test('one that is broken off harms no other', async () => {
    const socket = connect(own.port, own.hostname).resume()
    await once(socket.end([...callHead(), 'Content-Length: 1000', '', '[['].join('\r\n')), 'close')
    expect((await call('start', {})).ok).toBe(true)
  })

  test('bytes arrive the same in Base64 or raw after the first line', async () => {
    const { handle } = (await pick('report', 'bytes.pdf')).value.file
    const bytes = Uint8Array.from({ length: 300_000 }, (_, i) => i % 251)
    const line = stringify(['saveReport', { handle, bytes }], {
      Bytes: (value) => value === bytes && [3, 300_003],
    })
    for (const body of [
      stringify(['saveReport', { handle, bytes }]),
      Buffer.concat([Buffer.from(`${line}\n---`), bytes]),
    ]) {
      writeFileSync(join(folder, 'bytes.pdf'), '')
      expect(parse((await post(body)).body).ok).toBe(true)
      expect(readFileSync(join(folder, 'bytes.pdf')).equals(bytes)).toBe(true)
    }
  })

  test('an answer that cannot be sent comes as a message', async () => {
    const odd = readFileSync(EXAMPLE, 'utf8').replace('{', '{"vendor": {"__proto__": 1},')
    writeFileSync(join(folder, 'plans', 'odd.json'), odd)
    const { handle } = (await pick('open', 'plans/odd.json')).value.file
    expect((await call('open', { handle })).message).toMatch(/cannot be sent.*__proto__/)
  })

  test('a malformed one is answered', async () => {
    for (const body of ['', 'not a call', '[[1,', '[null]', '[["Bytes",1],7]', '['.repeat(100_000)])
      expect((await post(body)).status).toBe(400)
    expect(await call('constructor', {})).toMatchObject({ ok: false, message: 'There is no such call.' })
    expect(await call('open', { handle: 7 })).toMatchObject({
      ok: false,
      message: expect.stringMatching(/malformed/),
    })
  })
})

describe('files', () => {
  test('a listing has folders, then the files that suit', async () => {
    expect(
      (await call('listFolder', { purpose: 'open', path: folder })).value.entries.map(({ name }) => name),
    ).toEqual(['plans', 'studio.json'])
  })

  test('only a file that was picked can be read, and only for what it was picked for', async () => {
    expect((await call('open', { handle: join(folder, 'studio.json') })).ok).toBe(false)
    expect((await call('openExample', { id: '../../package.json' })).message).toMatch(/no example/)
    expect((await pick('open', 'notes.txt')).message).toMatch(/Choose a .plenum, .json or .bak file/)
    const { handle } = (await pick('open', 'studio.json')).value.file
    expect((await call('open', { handle })).value.project.name).toBe('Design studio')
    expect((await call('saveReport', { handle, bytes: new Uint8Array(1) })).ok).toBe(false)
  })

  test('a backup that a command left opens as a project', async () => {
    copyFileSync(EXAMPLE, join(folder, 'plans', 'studio.json.1.bak'))
    const { file } = (await pick('open', 'plans/studio.json.1.bak')).value
    expect((await call('open', file)).value.project.name).toBe('Design studio')
  })

  test('a file that was picked to be read cannot be written', async () => {
    writeFileSync(join(folder, 'plans', 'floor.png'), 'image')
    const { handle } = (await pick('image', 'plans/floor.png')).value.file
    expect((await call('save', { handle, project: newProject(), attachments: {} })).ok).toBe(false)
    expect((await call('saveReport', { handle, bytes: new Uint8Array(1) })).ok).toBe(false)
    expect(Buffer.from((await call('readImage', { handle })).value).toString()).toBe('image')
  })

  test('unsaved work is named by an id, never by a path', async () => {
    for (const method of ['recover', 'discardWork'])
      expect((await call(method, { id: '../plans' })).message).toMatch(/malformed/)
  })

  test('a name gets its extension, and replacing a file is asked about', async () => {
    const { handle } = (await pick('project', 'notes.txt')).value.file
    await call('save', { handle, project: newProject(), attachments: {} })
    expect([
      existsSync(join(folder, 'notes.txt.plenum')),
      readFileSync(join(folder, 'notes.txt'), 'utf8'),
    ]).toEqual([true, 'private'])
    expect((await pick('project', 'notes.txt')).value).toEqual({ kind: 'exists', name: 'notes.txt.plenum' })
  })

  test('a project that could not be opened again is not saved', async () => {
    const { handle } = (await pick('project', 'broken')).value.file
    expect(
      (await call('save', { handle, project: { ...newProject(), floors: [] }, attachments: {} })).ok,
    ).toBe(false)
    expect(existsSync(join(folder, 'broken.plenum'))).toBe(false)
  })
})
