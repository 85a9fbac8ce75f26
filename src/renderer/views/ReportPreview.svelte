<!-- @component The report's own pages, drawn by pdf.js. The last ones stay in view until the next are ready. -->
<script lang="ts">
  import {
    getDocument,
    GlobalWorkerOptions,
    type PDFDocumentProxy,
    type PDFPageProxy,
  } from 'pdfjs-dist/legacy/build/pdf.mjs'
  import workerUrl from 'pdfjs-dist/legacy/build/pdf.worker.min.mjs?url'
  import type { Project } from '#core/project/schema/index'
  import { attempt } from '#core/util/errors'
  import { useApp } from '../app/app.svelte'
  import Notice from '../widgets/Notice.svelte'
  import ReportPage from './ReportPage.svelte'

  GlobalWorkerOptions.workerSrc = workerUrl

  interface Preview {
    readonly project: Project
    readonly pdf: PDFDocumentProxy
    readonly pages: readonly PDFPageProxy[]
    readonly warnings: readonly string[]
  }

  const app = useApp()
  let preview = $state.raw<Preview>()
  let problem = $state('')
  const isBusy = $derived(preview?.project !== app.committed && !problem)

  async function load(project: Project): Promise<Preview> {
    const { bytes, warnings } = await app.reporting.pdfOf(project)
    // pdf.js takes the buffer away, and these bytes are also the ones to save.
    const pdf = await getDocument({ data: bytes.slice(), isEvalSupported: false }).promise
    const pages = await Promise.all(Array.from({ length: pdf.numPages }, (_, i) => pdf.getPage(i + 1)))
    return { project, pdf, pages, warnings }
  }

  $effect(() => {
    const project = app.committed
    let isWanted = true
    problem = ''
    void attempt(() => load(project)).then((loaded) => {
      if (loaded.ok && isWanted) preview = loaded.value
      else if (loaded.ok) void loaded.value.pdf.destroy()
      else if (isWanted) problem = loaded.message
    })
    return () => (isWanted = false)
  })

  $effect(() => {
    const pdf = preview?.pdf
    return () => void pdf?.destroy()
  })
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<section aria-label="Report preview" tabindex="0" aria-busy={isBusy}>
  {#if problem}
    <Notice tone="bad">{problem}</Notice>
  {:else if preview}
    {#each preview.warnings as warning (warning)}<Notice tone="warn">{warning}</Notice>{/each}
    {#each preview.pages as page (page.pageNumber)}<ReportPage {page} />{/each}
  {/if}
</section>
{#if isBusy}<p class="card note">Preparing the report…</p>{/if}

<style>
  section {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template-columns: minmax(0, 820px);
    grid-auto-rows: max-content;
    place-content: start center;
    gap: var(--space-4);
    padding: var(--space-5);
    overflow-y: auto;
    background: var(--sunken);
  }
  p {
    position: absolute;
    top: 40%;
    left: 50%;
    padding: var(--space-2) var(--space-4);
    translate: -50%;
  }
</style>
