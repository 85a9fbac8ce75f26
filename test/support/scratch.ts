import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Global set-up for both runners: one folder holds every test's files, and goes when the run ends. */
export default function setUp() {
  const folder = (process.env.PLENUM_SCRATCH = mkdtempSync(join(tmpdir(), 'plenum-test-')))
  process.env.PLENUM_CONFIG_DIR = join(folder, 'settings')
  // Each of the hundreds of Node processes that the tests start would load these, and none has use for them.
  delete process.env.NODE_EXTRA_CA_CERTS
  return () => {
    delete process.env.PLENUM_SCRATCH
    rmSync(folder, { recursive: true, force: true })
  }
}
