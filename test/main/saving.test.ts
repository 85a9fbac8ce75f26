import { execFileSync, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import fc from 'fast-check'
import { build } from 'vite'
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { writeProjectFile } from '#core/files/project-file'
import { newProject } from '#core/project/create'
import { loadProject, saveProject, writeBytes } from '#main/host/files'
import { scratchFolder } from '../support/cli'

const isWindows = process.platform === 'win32'
const tools = scratchFolder()
const saver = join(tools, 'saver.mjs')

const [OLD, NEW] = ['Old', 'New'].map((name) => {
  const file = { project: newProject(name), attachments: { 'floor.png': randomBytes(200_000) } }
  const [path, bytes] = [join(tools, `${name}.plenum`), Buffer.from(writeProjectFile(file, 'zip'))]
  fs.writeFileSync(path, bytes)
  return { file, path, bytes }
})

function oldFile(folder = scratchFolder()) {
  const path = join(folder, 'office.plenum')
  fs.copyFileSync(OLD.path, path)
  return path
}

const holds = (path, { bytes }) => fs.readFileSync(path).equals(bytes)
const neighboursOf = (path) => fs.readdirSync(dirname(path)).filter((name) => name !== 'office.plenum')

beforeAll(() =>
  build({
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: true },
    build: {
      ssr: fileURLToPath(new URL('children/saver.ts', import.meta.url)),
      outDir: tools,
      emptyOutDir: false,
      rolldownOptions: {
        treeshake: { moduleSideEffects: false },
        output: { entryFileNames: 'saver.mjs', chunkFileNames: '[name].mjs' },
      },
    },
  }),
)

describe('killed while saving', () => {
  const moments = fc.sample(fc.noBias(fc.integer({ min: 0, max: 15 })), 200)

  /** The name of the project that the file then opens as, or null. */
  async function killAfter(delayMs, mode, path) {
    const child = spawn(process.execPath, [saver, mode, path, NEW.path, OLD.path])
    const ended = once(child, 'exit')
    await Promise.race([once(child.stdout, 'data'), ended])
    await sleep(delayMs)
    child.kill('SIGKILL')
    expect(await ended).toEqual([null, 'SIGKILL'])
    return loadProject(path).then(
      ({ project }) => project.name,
      () => null,
    )
  }

  test('at 200 moments, the file opens as the old project or the new, and drafts do not pile up', async () => {
    const path = oldFile()
    const [names, drafts] = [new Set(), new Set()]
    for (const delayMs of moments) {
      names.add(await killAfter(delayMs, 'forever', path))
      drafts.add(neighboursOf(path).length)
    }
    expect(names).toEqual(new Set(['Old', 'New']))
    expect(drafts).toContain(1)
    await saveProject(path, NEW.file)
    // Windows soon gives a dead writer's id to another process, and its draft then stays until that one ends.
    if (!isWindows) expect([Math.max(...drafts), neighboursOf(path)]).toEqual([1, []])
  }, 300_000)

  test('the same moments do break a file that is written in place', async () => {
    const path = oldFile()
    let name
    for (const delayMs of moments) if ((name = await killAfter(delayMs, 'carelessly', path)) === null) break
    expect(name).toBeNull()
  })
})

describe.skipIf(isWindows)('a save that fails says why, and leaves the old file whole and alone', () => {
  /** Outside the scratch folder, which only its owner may enter. */
  function publicFile() {
    const path = oldFile(fs.mkdtempSync(join(tmpdir(), 'plenum-')))
    fs.chmodSync(dirname(path), 0o777)
    fs.chmodSync(path, 0o666)
    onTestFinished(() => {
      fs.chmodSync(dirname(path), 0o700)
      fs.rmSync(dirname(path), { recursive: true })
    })
    return path
  }

  test.each([
    ['the room runs out half-way', 'ulimit -f 100', 'the disk takes no file so large'],
    ['the folder is read-only', 'chmod 555 .', 'permission is denied'],
    ['the file is read-only', 'chmod 444 office.plenum', 'permission is denied'],
  ])('%s', (_, setUp, cause) => {
    const path = publicFile()
    const command = [process.execPath, saver, 'once', path, NEW.path]
    const said = execFileSync('sh', ['-c', `${setUp} && exec "$@"`, 'sh', ...command], { cwd: dirname(path) })
    expect(String(said)).toBe(`InputError: Cannot write ${path}: ${cause}.`)
    expect([holds(path, OLD), neighboursOf(path)]).toEqual([true, []])
  })
})

describe('saving', () => {
  test.skipIf(isWindows)(
    'flushes the draft before it takes the file’s place, and the folder after',
    async () => {
      const path = oldFile()
      const handle = await fs.promises.open(path)
      await handle.close()
      const flushes = []
      const sync = vi.spyOn(Object.getPrototypeOf(handle), 'sync').mockImplementation(async function () {
        flushes.push({ isFolder: (await this.stat()).isDirectory(), isReplaced: holds(path, NEW) })
      })
      await writeBytes(path, NEW.bytes).finally(() => sync.mockRestore())
      expect(flushes).toEqual([
        { isFolder: false, isReplaced: false },
        { isFolder: true, isReplaced: true },
      ])
    },
  )

  test.skipIf(isWindows).each([0o600, 0o666])('keeps the permissions %i', async (mode) => {
    const path = oldFile()
    fs.chmodSync(path, mode)
    await writeBytes(path, NEW.bytes)
    expect(fs.statSync(path).mode & 0o777).toBe(mode)
  })

  test.skipIf(isWindows)('follows a link, even to a file that is not there yet', async () => {
    const folder = dirname(oldFile())
    for (const name of ['office.plenum', 'later.plenum']) {
      const link = join(folder, `link-to-${name}`)
      fs.symlinkSync(name, link)
      await writeBytes(link, NEW.bytes)
      expect([fs.readlinkSync(link), holds(join(folder, name), NEW)]).toEqual([name, true])
    }
    fs.symlinkSync('circle', join(folder, 'circle'))
    await expect(writeBytes(join(folder, 'circle'), NEW.bytes)).rejects.toThrow(/round in a circle/)
  })

  test('ends with the last of several writes', async () => {
    const path = oldFile()
    await Promise.all([writeBytes(path, Buffer.alloc(5_000_000)), writeBytes(path, NEW.bytes)])
    expect(holds(path, NEW)).toBe(true)
  })

  test('refuses a project that would not open again', async () => {
    const path = oldFile()
    const project = { ...newProject(), requirements: { minRssiDbm: NaN, coverage: 1 } }
    await expect(saveProject(path, { project, attachments: {} })).rejects.toThrow(/not written.*minRssiDbm/)
    expect(holds(path, OLD)).toBe(true)
  })
})
