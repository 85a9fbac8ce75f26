// Loaded into every thread by --require. Each way out of the process writes to a log and throws, instead of working.
const { appendFileSync } = process.getBuiltinModule('node:fs')
const [net, dns, dgram, children, threads, modules] = 'net dns dgram child_process worker_threads module'
  .split(' ')
  .map((name) => process.getBuiltinModule(name))

const log = (what) =>
  appendFileSync(process.env.NETWORK_LOG, `${threads.isMainThread ? 'main' : 'worker'} ${what}\n`)

function forbid(label, owner, names, isHarmless = () => false) {
  for (const method of Object.getOwnPropertyNames(owner).filter((name) => names.test(name))) {
    const original = owner[method]
    owner[method] = function (...args) {
      if (isHarmless(...args)) return original.apply(this, args)
      log(label)
      throw new Error(`${label} is forbidden.`)
    }
  }
}

// HTTP, HTTP/2 and TLS all connect through this.
forbid('net', net.Socket.prototype, /^connect$/)
forbid('dgram', dgram.Socket.prototype, /^(bind|connect|send)$/)
forbid('fetch', globalThis, /^fetch$/)
// The host's job process inherits this watcher.
forbid('spawn', children.ChildProcess.prototype, /^spawn$/, ({ args }) =>
  args.at(-1).endsWith('node-jobs.js'),
)
forbid('spawn', children, /Sync$/)
for (const api of [dns, dns.promises]) {
  // Listening looks its own address up, which asks nobody.
  for (const owner of [api, api.Resolver.prototype])
    forbid('dns', owner, /^(lookup|resolve|reverse)/, (name) => name === '127.0.0.1' && owner === dns)
}
modules.syncBuiltinESMExports()
log('watched')
