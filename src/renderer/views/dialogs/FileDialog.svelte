<!-- @component The browser shell's file dialog: a browser's own would not tell the host where a file is. -->
<script lang="ts">
  import ArrowUp from '@lucide/svelte/icons/arrow-up'
  import File from '@lucide/svelte/icons/file'
  import Folder from '@lucide/svelte/icons/folder'
  import { onMount } from 'svelte'
  import { FILE_PURPOSES, type FolderListing } from '#bridge/files'
  import { messageOf } from '#core/util/errors'
  import { useApp } from '../../app/app.svelte'
  import type { FileQuestion } from '../../app/dialogs.svelte'
  import { callHost } from '../../app/host'
  import Modal from '../../widgets/Modal.svelte'
  import Notice from '../../widgets/Notice.svelte'

  const { question }: { question: FileQuestion } = $props()
  const { dialogs } = useApp()
  const { purpose, answer } = $derived(question)
  const { title, saves } = $derived(FILE_PURPOSES[purpose])

  let name = $derived(question.suggestedName)
  let listing = $state.raw<FolderListing>()
  let problem = $state('')
  let listed: Promise<void>

  async function explaining(work: () => Promise<unknown>): Promise<void> {
    problem = ''
    await work().catch((error: unknown) => (problem = messageOf(error)))
  }

  function list(path?: string): void {
    listed = explaining(async () => (listing = await callHost('listFolder', { purpose, path })))
  }

  async function pick(replace = false): Promise<void> {
    await listed
    await explaining(async () => {
      const picked = await callHost('pickFile', {
        purpose,
        folder: listing?.path ?? '.',
        name: name.trim(),
        replace,
      })
      if (picked.kind === 'file') return answer(picked.file)
      if (picked.kind === 'folder') {
        name = question.suggestedName
        return list(picked.path)
      }
      const choice = await dialogs.ask(`Replace “${picked.name}”?`, 'A file of this name exists.', [
        'Cancel',
        'Replace',
      ])
      if (choice === 'Replace') await pick(true)
    })
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    void pick()
  }

  onMount(() => list())
</script>

<Modal {title} width={560} oncancel={() => answer(null)}>
  <div class="row">
    <button
      class="icon"
      aria-label="Up one folder"
      title="Up one folder"
      disabled={!listing?.parent}
      onclick={() => list(listing?.parent ?? undefined)}
    >
      <ArrowUp />
    </button>
    <span class="grow">{listing?.path}</span>
  </div>
  <ul aria-label="Files and folders">
    {#each listing?.entries ?? [] as entry (entry.path)}
      <li>
        <button
          class="quiet"
          aria-pressed={entry.isFolder ? undefined : entry.name === name}
          onclick={() => (entry.isFolder ? list(entry.path) : (name = entry.name))}
          ondblclick={() => !entry.isFolder && entry.name === name && pick()}
        >
          {#if entry.isFolder}<Folder />{:else}<File />{/if}
          <span class="clip">{entry.name}</span>
        </button>
      </li>
    {:else}
      <li class="note">{listing ? 'Nothing to choose in this folder.' : ''}</li>
    {/each}
  </ul>
  <form class="stack" {onsubmit}>
    <label class="row">
      Name or path <input class="grow" type="text" autocomplete="off" bind:value={name} />
    </label>
    {#if problem}<div role="alert"><Notice tone="bad">{problem}</Notice></div>{/if}
    <footer>
      <button type="button" onclick={() => answer(null)}>Cancel</button>
      <button class="primary" disabled={name.trim() === ''}>{saves ? 'Save' : 'Open'}</button>
    </footer>
  </form>
</Modal>

<style>
  ul {
    height: 260px;
    padding: var(--space-1);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  li button {
    display: flex;
    justify-content: start;
    width: 100%;
    font-weight: 400;
  }
  li.note {
    padding: var(--space-2);
  }
  form {
    gap: var(--space-3);
  }
</style>
