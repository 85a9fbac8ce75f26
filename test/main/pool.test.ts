import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { afterEach, expect, test } from 'vitest'
import { Pool } from '#main/host/pool'

const entry = fileURLToPath(new URL('fixtures/mortal-worker.js', import.meta.url))
let pool
const open = (size) => (pool = new Pool(size, { entry, heapMb: 48 }))
afterEach(() => pool.close())

test.each([
  ['exit', /ended unexpectedly/],
  ['hoard', /more memory/],
])('a job that meets its end by "%s" fails alone', async (job, message) => {
  open(2)
  const flag = new Int32Array(new SharedArrayBuffer(4))
  const bystander = pool.run('wait', flag)
  const [doomed, queued] = [pool.run(job, null), pool.run('queued', null)]
  await expect(doomed).rejects.toThrow(message)
  expect(await queued).toBe('queued')
  Atomics.store(flag, 0, 1)
  expect(await bystander).toBe('wait')
})

test('a thread that dies between jobs is replaced', async () => {
  open(1)
  await pool.run('die-later', null).catch(() => undefined)
  await sleep(200)
  await expect.poll(() => pool.run('next', null).catch(() => 'failed')).toBe('next')
})

test('a job tells its progress, and can be cancelled however busy it is', async () => {
  open(1)
  const [controller, told] = [new AbortController(), []]
  const onProgress = (done) => told.push(done) && controller.abort()
  await expect(pool.run('spin', null, { signal: controller.signal, onProgress })).rejects.toThrow('cancelled')
  expect(told).toEqual([0.5])
  expect(await pool.run('next', null)).toBe('next')
})

test.each([
  ['loop', { seconds: 0.6, memoryMb: 1000 }, /The plan is damaged.*over 1 s/],
  ['fill', { seconds: 1000, memoryMb: 100 }, /over 0.1 GB of memory. Mend it/],
])('a job that passes its budget by "%s" is refused', async (job, budget, refusal) => {
  open(1)
  await expect(pool.run(job, { ...budget, file: 'plan', fix: 'Mend it.' })).rejects.toThrow(refusal)
  expect(await pool.run('next', null)).toBe('next')
})
