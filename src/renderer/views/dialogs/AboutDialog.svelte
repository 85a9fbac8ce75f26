<script lang="ts">
  import { description, version } from '../../../../package.json'
  import { useApp } from '../../app/app.svelte'
  import logo from '../../logo.svg'
  import Modal from '../../widgets/Modal.svelte'

  const { dialogs } = useApp()
  let notices = $state<string>()

  /** The build writes them: see scripts/notices.js. */
  async function showNotices(): Promise<void> {
    notices = await dialogs.attempt('The notices could not be read', async () =>
      (await fetch('third-party-notices.txt')).text(),
    )
  }
</script>

<Modal title="About Plenum" width={notices ? 900 : 440} oncancel={() => (dialogs.help = null)}>
  <div class="row about">
    <img src={logo} alt="" width="48" height="48" />
    <div>
      <p><strong>Version {version}</strong></p>
      <p>{description}.</p>
      <p class="note">© The Plenum authors. Free software under the MIT licence.</p>
    </div>
  </div>
  {#if notices}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (The keyboard must be able to scroll it.) -->
    <pre
      role="region"
      aria-label="Third-party notices"
      tabindex="0"
      {@attach (text) => text.focus()}>{notices}</pre>
  {/if}
  <footer>
    {#if !notices}<button onclick={showNotices}>Third-party notices</button>{/if}
    <button class="primary" onclick={() => (dialogs.help = null)}>Close</button>
  </footer>
</Modal>

<style>
  .about {
    gap: var(--space-4);
  }
  strong {
    font-weight: 600;
  }
  .note {
    margin-top: var(--space-1);
  }
  pre {
    height: 50vh;
    margin: 0;
    padding: var(--space-3);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    overflow-y: auto;
    font-size: var(--text-small);
    white-space: pre-wrap;
    user-select: text;
  }
</style>
