<script lang="ts">
  import Building from '@lucide/svelte/icons/building'
  import FilePlus from '@lucide/svelte/icons/file-plus'
  import FileText from '@lucide/svelte/icons/file-text'
  import FolderOpen from '@lucide/svelte/icons/folder-open'
  import History from '@lucide/svelte/icons/history'
  import Import from '@lucide/svelte/icons/import'
  import type { Component } from 'svelte'
  import { useApp } from '../app/app.svelte'
  import { callHost } from '../app/host'
  import { describeWork } from '../app/recovery.svelte'
  import logo from '../logo.svg'

  const app = useApp()
  const { document, importing, recovery } = app
  const recent = callHost('recent', {})
</script>

{#snippet choice(Icon: Component, title: string, detail: string, onclick: () => void)}
  <button class="card" {onclick}>
    <Icon />
    <span class="grow"><strong class="clip">{title}</strong><span class="note clip">{detail}</span></span>
  </button>
{/snippet}

<main>
  <h1 class="row"><img src={logo} alt="" width="40" height="40" />Plenum</h1>
  <p>
    Import or draw a floor, mark where people are and where access points may go, and get placement and
    channels chosen together.
  </p>
  <div class="choices first">
    {@render choice(
      Import,
      'Import a floor plan',
      'DWG, DXF, IFC, PDF, SVG, an image, Ekahau or OpenIntent. Or drop it on this window.',
      () => importing.choose(),
    )}
    {@render choice(FilePlus, 'New project', 'Start with an empty floor', () => document.create())}
    {@render choice(FolderOpen, 'Open a project', 'A .plenum file, or its JSON', () => document.open())}
  </div>
  {#if recovery.waiting.length > 0}
    <h2>Unsaved work</h2>
    <div class="choices">
      {#each recovery.waiting as work (work.id)}
        {@render choice(History, work.name, describeWork(work), () => recovery.ask(work))}
      {/each}
    </div>
  {/if}
  {#await recent then files}
    {#if files.length > 0}
      <h2>Recent</h2>
      <div class="choices">
        {#each files.slice(0, 4) as file (file.handle)}
          {@render choice(FileText, file.name, file.folder, () => document.open(file))}
        {/each}
      </div>
    {/if}
  {:catch}
    <!-- The start screen does without them. -->
  {/await}
  <h2>Examples</h2>
  <div class="choices">
    {#each app.examples as { id, name, summary } (id)}
      {@render choice(Building, name, summary, () => document.openExample(id))}
    {/each}
  </div>
  <button class="quiet about" onclick={() => (app.dialogs.help = 'about')}>About Plenum</button>
</main>

<style>
  main {
    display: grid;
    height: 100%;
    grid-template-columns: 560px;
    place-content: safe center;
    gap: var(--space-2);
    overflow-y: auto;
    background: var(--canvas);
  }
  h1 {
    gap: var(--space-3);
    font-size: 30px;
    font-weight: 650;
    letter-spacing: -0.02em;
  }
  p {
    margin-bottom: var(--space-3);
    color: var(--muted);
    font-size: var(--text-large);
  }
  h2 {
    margin-top: var(--space-4);
    color: var(--muted);
    font-size: var(--text);
  }
  .choices {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-3);
  }
  .first > :first-child {
    grid-column: 1 / -1;
  }
  .about {
    justify-self: center;
    margin-top: var(--space-2);
    color: var(--muted);
  }
  .card {
    justify-content: start;
    height: 58px;
    gap: var(--space-3);
    padding: 0 var(--space-4);
    text-align: left;
  }
  .card :global(svg.lucide) {
    width: 22px;
    height: 22px;
    color: var(--accent);
  }
  .note {
    display: block;
  }
  strong {
    display: block;
    font-weight: 600;
  }
</style>
