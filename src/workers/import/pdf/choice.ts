import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs'
import { FULL_PROMISE, kindOf, promiseOf } from '#core/import/page/choice'
import type { Page } from '../page/index'
import { labelsOf } from './labels'
import { pageOf } from './page'

/** How many pages have their words read, and how many of the likeliest then have their lines read too. */
const [MAX_SKIMMED, MAX_OPENED] = [60, 12]
const SHARE_OF_WORK = 0.25

export interface Choice {
  readonly number: number
  readonly page: Page
  /** Why this page, where it was guessed. */
  readonly reason?: string
}

export async function planPage(pdf: PDFDocumentProxy, onProgress?: (done: number) => void): Promise<Choice> {
  const reason = 'the first that looks like a floor plan'
  const count = Math.min(pdf.numPages, MAX_SKIMMED)
  const later: { number: number; promise: number }[] = []
  for (let number = 1; number <= count; number++) {
    const promise = promiseOf(await pdf.getPage(number).then(labelsOf, () => []))
    const page = promise >= FULL_PROMISE && (await pageOf(pdf, number))
    if (page && kindOf(page.sheet) !== 'other') return { number, page, reason }
    if (!page) later.push({ number, promise })
    onProgress?.((SHARE_OF_WORK * number) / count)
  }
  // An image may be a cover's photograph, so a drawing whose words promise as much comes before it.
  let scan: (Choice & { promise: number }) | undefined
  for (const { number, promise } of later.sort((a, b) => b.promise - a.promise).slice(0, MAX_OPENED)) {
    if (scan && promise < scan.promise) break
    const page = await pageOf(pdf, number)
    const kind = kindOf(page.sheet)
    if (kind === 'drawing') return { number, page, reason }
    if (kind === 'scan') scan ??= { number, page, reason, promise }
  }
  return scan ?? { number: 1, page: await pageOf(pdf, 1), reason: 'since none looks like a floor plan' }
}
