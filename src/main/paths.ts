import { fileURLToPath } from 'node:url'

// This file is two folders deep both as source and when built.
const inPackage = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url))

export const PATHS = {
  root: inPackage('.'),
  worker: inPackage('out/main/worker.js'),
  electronJobs: inPackage('out/main/electron-jobs.js'),
  nodeJobs: inPackage('out/main/node-jobs.js'),
  preload: inPackage('out/preload/index.cjs'),
  renderer: inPackage('out/renderer'),
  icon: inPackage('resources/icon.png'),
  examples: inPackage('resources/examples'),
}
