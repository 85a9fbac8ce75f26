// Finds the browser that the end-to-end tests drive. Run as a script, it installs one if there is none.
import { execSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { chromium } from '@playwright/test'
import { canUseApt, findProgram, installWithApt } from './programs.js'

/** The one that PLENUM_CHROMIUM names, else one on the PATH, else Playwright's own. */
export function findBrowser() {
  return (
    process.env.PLENUM_CHROMIUM ||
    (findProgram('chromium', 'chromium-browser', 'google-chrome', 'chrome.exe') ??
      [chromium.executablePath()].find((path) => existsSync(path)))
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url) && !findBrowser()) {
  console.error('Installing Chromium for the end-to-end tests…')
  if (canUseApt) installWithApt(['chromium'])
  else execSync('npx playwright install chromium', { stdio: 'inherit' })
}
