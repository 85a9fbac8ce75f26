// Installs Plenum as its users do, outside the checkout, and does the main job with each install.
// Arguments name the ways to try. Those from git install the last commit, and not the working tree.
import assert from 'node:assert/strict'
import { exec, spawn } from 'node:child_process'
import { once } from 'node:events'
import { copyFile, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { pathToFileURL } from 'node:url'
import { promisify } from 'node:util'

const WAYS = {
  tarball: { source: packed, isGlobal: false },
  'tarball-global': { source: packed, isGlobal: true },
  git: { source: gitUrl, isGlobal: false },
  'git-global': { source: gitUrl, isGlobal: true },
}
const SHIPPED = ['LICENSE', 'README.md', 'out', 'package.json', 'resources']
const IS_WINDOWS = process.platform === 'win32'

const scratch = await mkdtemp(join(tmpdir(), 'plenum-installs-'))
// A user's shell has none of what `npm run` says about this checkout.
const env = Object.fromEntries(
  Object.entries(process.env)
    .filter(([name]) => !/^npm_(command|package_|lifecycle_|config_(local_prefix|loglevel))/.test(name))
    .concat([['PLENUM_CONFIG_DIR', join(scratch, 'settings')]]),
)

const run = async (command, cwd) => (await promisify(exec)(command, { cwd, env, maxBuffer: 2 ** 26 })).stdout

async function packed(folder) {
  const [{ filename }] = JSON.parse(await run(`npm pack --json --pack-destination "${folder}"`))
  return join(folder, filename)
}

function gitUrl() {
  return `git+${pathToFileURL(process.cwd()).href}`
}

/** Gives the command, and the package's folder. */
async function install({ source, isGlobal }, folder) {
  await writeFile(join(folder, 'package.json'), '{}')
  const where = isGlobal ? `--global --prefix "${folder}"` : ''
  await run(`npm install ${where} --prefer-offline --no-audit --no-fund "${await source(folder)}"`, folder)
  const [bin, lib] = IS_WINDOWS ? ['', ''] : ['bin', 'lib']
  return {
    plenum: `"${join(folder, isGlobal ? bin : 'node_modules/.bin', 'plenum')}"`,
    root: join(folder, isGlobal ? lib : '', 'node_modules', 'plenum'),
  }
}

async function checkContents(root) {
  const names = (await readdir(root)).filter((name) => name !== 'node_modules')
  assert.deepEqual(names.sort(), SHIPPED)
  assert.match(await readFile(join(root, 'out/renderer/third-party-notices.txt'), 'utf8'), /^svelte \d/m)
}

/** Between them, these load the workers, the solver's and the painter's WebAssembly, the fonts and the readers. */
async function checkMainJob(plenum, root, folder) {
  await copyFile(join(root, 'resources/examples/home.json'), join(folder, 'home.json'))
  const plan = JSON.parse(
    await run(`${plenum} plan home.json -o home.plenum --set effort=0.01 --json`, folder),
  )
  assert.ok(plan.aps > 0 && plan.meetsRequirements, 'The plan misses its requirements.')
  await run(`${plenum} report home.plenum -o home.pdf`, folder)
  assert.match(await readFile(join(folder, 'home.pdf'), 'latin1'), /^%PDF-[^]*%%EOF\s*$/)
  await run(`${plenum} heatmap home.plenum -o home.png`, folder)
  assert.equal((await readFile(join(folder, 'home.png'))).toString('latin1', 1, 4), 'PNG')
  for (const name of ['room.dwg', 'room.ifc']) {
    await copyFile(new URL(`../test/fixtures/cad/${name}`, import.meta.url), join(folder, name))
    await run(`${plenum} import ${name} -o ${name}.json`, folder)
    assert.ok(JSON.parse(await readFile(join(folder, `${name}.json`), 'utf8')).floors[0].walls.length > 3)
  }
}

async function checkApplication(root, folder) {
  // Started without a shell in between, which on Windows would not pass the kill on.
  const shell = spawn(process.execPath, [join(root, 'out/main/cli.js'), '--no-open'], { cwd: folder, env })
  const ended = once(shell, 'exit')
  try {
    const { value: url } = await createInterface(shell.stdout)[Symbol.asyncIterator]().next()
    assert.ok(url, 'The application printed no address.')
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(url)).text())
    assert.ok((await (await fetch(new URL(script, url))).text()).length > 0, 'The page’s script is missing.')
  } finally {
    shell.kill()
    await ended
  }
}

try {
  const asked = process.argv.slice(2)
  for (const name of asked.length > 0 ? asked : Object.keys(WAYS)) {
    assert.ok(Object.hasOwn(WAYS, name), `The ways to install are ${Object.keys(WAYS).join(', ')}.`)
    const folder = join(scratch, name)
    await mkdir(folder)
    const { plenum, root } = await install(WAYS[name], folder)
    await checkContents(root)
    await checkMainJob(plenum, root, folder)
    await checkApplication(root, folder)
    console.log(`Install (${name}): it plans, prints and opens.`)
  }
} finally {
  await rm(scratch, { recursive: true, force: true, maxRetries: 5 })
}
