import { execFileSync, spawn } from 'node:child_process'
import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { IMPORT_LIMITS } from '#core/files/limits'
import { PROJECT_LIMITS } from '#core/project/limits'
import { loadProject, readAs } from '#main/host/files'
import { EXAMPLE, scratchFolder } from '../support/cli'

const folder = scratchFolder()
const lengthOf = (path, maxBytes) => readAs(path, (bytes) => bytes.length, maxBytes)

/** It takes no room on most disks. */
function sparseFile(size) {
  const path = join(folder, `${size}.plenum`)
  writeFileSync(path, '')
  truncateSync(path, size)
  return path
}

test('a file is refused by its size, with more allowed for an import than for a project', async () => {
  await expect(loadProject(sparseFile(PROJECT_LIMITS.fileBytes + 1))).rejects.toThrow(/over 200 MB/)
  await expect(lengthOf(sparseFile(IMPORT_LIMITS.fileBytes + 1))).rejects.toThrow(/over 500 MB/)
  expect(await lengthOf(sparseFile(1000), 1000)).toBe(1000)
})

test('a folder, a missing file and an empty one are each called that', async () => {
  await expect(loadProject(folder)).rejects.toThrow(/is a folder/)
  await expect(loadProject(join(folder, 'none.plenum'))).rejects.toThrow(/no such file/)
  await expect(loadProject(sparseFile(0))).rejects.toThrow('0.plenum: This file is empty.')
})

describe.skipIf(process.platform === 'win32').concurrent('what is not a file', () => {
  function pipe(name, ...writer) {
    const path = join(folder, name)
    execFileSync('mkfifo', [path])
    if (writer.length > 0) spawn('sh', ['-c', 'exec "$@" > "$0"', path, ...writer], { stdio: 'ignore' })
    return path
  }

  test('a pipe is read to its end', async () => {
    expect(await lengthOf(pipe('short', 'cat', EXAMPLE))).toBe(readFileSync(EXAMPLE).length)
  })

  test('one that never ends is refused', async () => {
    await expect(lengthOf(pipe('endless', 'yes'), 1_000_000)).rejects.toThrow(/over 1 MB/)
  })

  test('so is one that stays silent', async () => {
    await expect(lengthOf(pipe('silent'))).rejects.toThrow(/gave nothing within 5 seconds/)
  })

  test('and a device', async () => {
    await expect(loadProject('/dev/zero')).rejects.toThrow(/not an ordinary file/)
  })
})
