import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'electron-vite'
import { collectNotices, emitNotices } from './scripts/notices.js'

export default defineConfig({
  main: {
    plugins: [collectNotices()],
    build: {
      // The command line and the workers run under plain Node too.
      target: 'node20',
      // Loading its 620 files one by one takes half a second. It tells its classes apart by their names.
      externalizeDeps: { exclude: ['@node-projects/acad-ts'] },
      rolldownOptions: {
        input: {
          electron: 'src/main/electron/index.ts',
          cli: 'src/main/cli/index.ts',
          'electron-jobs': 'src/main/electron/jobs.ts',
          'node-jobs': 'src/main/browser/jobs.ts',
          worker: 'src/workers/index.ts',
        },
        preserveEntrySignatures: 'allow-extension',
        // One flat folder, so that every chunk finds the package's files by the same relative path.
        output: { chunkFileNames: '[name]-[hash].js', keepNames: true },
      },
    },
  },
  // A sandboxed preload is a single CommonJS file.
  preload: {
    plugins: [collectNotices()],
    build: { rolldownOptions: { output: { format: 'cjs', entryFileNames: '[name].cjs' } } },
  },
  renderer: {
    plugins: [svelte({ configFile: false }), collectNotices(), emitNotices()],
    worker: { format: 'es', plugins: () => [collectNotices()] },
    // The content security policy allows no data: fonts.
    build: {
      minify: true,
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 1500,
      // On a busy machine this would print a table of timings at every first start.
      rolldownOptions: { checks: { bundlerTimings: false } },
    },
  },
})
