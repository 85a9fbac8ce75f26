// The third-party notices, made from what is really shipped: the modules that the build has bundled, and the
// packages that are installed beside it. Vite's own `build.license` sees neither those packages nor Web Workers, and
// leaves out the NOTICE files that the Apache licence asks for.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, relative, resolve, sep } from 'node:path'

const NOTICES = 'third-party-notices.txt'
const LEGAL_FILE = /^(licen[cs]e|notice|copying|copyright|third.?party)(?!.*\.([cm]?[jt]s|map|json)$)/i
const LEGAL_COMMENT = /^\/\*!([^]*?)\*\//
const RULE = '='.repeat(100)

const INTRODUCTION = `Third-party notices

Plenum includes the following works, unchanged, each under its own licence. The source code of each is at the address
under its name.

Electron itself includes Chromium and Node.js. Their notices are in LICENSES.chromium.html, which comes with Electron.`

const read = (path) => readFileSync(path, 'utf8').replace(/\r\n?/g, '\n').trim()

/** The files that have gone into a bundle so far. One process builds all the bundles, and the page last. */
const bundled = new Set()

/** A Vite plugin for every bundle. */
export function collectNotices() {
  return {
    name: 'collect-notices',
    generateBundle() {
      for (const id of this.getModuleIds()) bundled.add(id.replace(/\?.*/, ''))
    },
  }
}

/** A Vite plugin for the page, which comes after `collectNotices`. */
export function emitNotices() {
  return {
    name: 'emit-notices',
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: NOTICES, source: writeNotices('.', [...bundled]) })
    },
  }
}

/** For the package in `root`, of which `modules` have been bundled. */
export function writeNotices(root, modules) {
  const files = modules.filter((path) => !path.startsWith('\0') && existsSync(path))
  const folders = [...files.flatMap((path) => packageFolder(path) ?? []), ...installedFolders(root)]
  const own = files.filter((path) => !packageFolder(path))
  const sections = [
    ...new Set([...new Set(folders.map((folder) => resolve(folder)))].map(describePackage).sort()),
    ...own.flatMap(describeEmbeddedData),
    `Inter, the report’s typeface\n\n${read(join(root, 'resources/fonts/OFL.txt'))}`,
  ]
  return `${[INTRODUCTION, ...sections].join(`\n\n${RULE}\n`)}\n`
}

function packageFolder(path) {
  return /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0]
}

/** Electron is listed for development only because its packager insists. Other systems' native modules are absent. */
function installedFolders(root) {
  const { packages } = JSON.parse(read(join(root, 'package-lock.json')))
  return Object.entries(packages)
    .filter(([path, { dev }]) => path !== '' && (!dev || path === 'node_modules/electron'))
    .map(([path]) => join(root, path))
    .filter((folder) => existsSync(folder))
}

function describePackage(folder) {
  const { name, version, license, author, repository, homepage } = JSON.parse(
    read(join(folder, 'package.json')),
  )
  const texts = legalFiles(folder).map((path) => `--- ${path}\n\n${read(join(folder, path))}`)
  if (!license && texts.length === 0) throw new Error(`${name} states no licence, so it cannot be shipped.`)
  const id = license?.type ?? license
  const facts = {
    Licence: id,
    Source: webAddress(repository?.url ?? repository) ?? homepage,
    // Some packages name their licence, and leave its text out.
    ...(texts.length === 0 && {
      Author: author?.name ?? author,
      Terms: `https://spdx.org/licenses/${id}.html`,
    }),
  }
  const lines = Object.entries(facts).flatMap(([label, value]) => (value ? `${label}: ${value}` : []))
  return [[`${name} ${version}`, ...lines].join('\n'), ...texts].join('\n\n')
}

/** npm also takes "owner/name" and git's own forms. */
function webAddress(repository) {
  return repository
    ?.replace(/^(github:)?(?=[\w.-]+\/[\w.-]+$)/, 'https://github.com/')
    .replace(/^(git\+)?(\w+:\/\/)?(git@)?([^/:]+)[/:](.*?)(\.git)?$/, 'https://$4/$5')
}

/** In subfolders too, where a package keeps the licences of the fonts and libraries that it has taken in. */
function legalFiles(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && LEGAL_FILE.test(entry.name))
    .map(({ parentPath, name }) => relative(folder, join(parentPath, name)).split(sep))
    .filter((parts) => !['node_modules', 'test', 'tests'].some((name) => parts.includes(name)))
    .sort((a, b) => a.length - b.length)
    .map((parts) => parts.join('/'))
}

/** A source file that holds other people's data begins with their notice, in a comment marked with "!". */
function describeEmbeddedData(path) {
  return (
    LEGAL_COMMENT.exec(read(path))?.[1]
      .replace(/^ \* ?/gm, '')
      .trim() ?? []
  )
}
