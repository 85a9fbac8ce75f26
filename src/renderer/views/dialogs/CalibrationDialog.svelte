<script lang="ts">
  import { errorFigures } from '#core/prediction/survey/wording'
  import { useApp } from '../../app/app.svelte'
  import Modal from '../../widgets/Modal.svelte'
  import Notice from '../../widgets/Notice.svelte'
  import Working from '../../widgets/Working.svelte'

  const { surveying } = useApp()
  const { proposal } = $derived(surveying)
</script>

<Modal title="Calibrate from the survey" width={600} oncancel={() => surveying.cancel()}>
  {#if proposal}
    <dl>
      {#each errorFigures(proposal) as { label, value } (label)}
        <div>
          <dt class="note">{label}</dt>
          <dd>{value}</dd>
        </div>
      {/each}
    </dl>
    <p class="note">Root-mean-square errors. Those after the fit are at places that were left out of it.</p>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="stack changes" role="group" aria-label="Changes" tabindex="0">
      {#each proposal.notes as note (note)}<Notice tone="warn">{note}</Notice>{/each}
      <table>
        <thead><tr class="note"><th>What changes</th><th>From</th><th>To</th></tr></thead>
        <tbody>
          {#each proposal.changes as { label, before, after }, index (index)}
            <tr><th scope="row">{label}</th><td>{before}</td><td>{after}</td></tr>
          {/each}
        </tbody>
      </table>
    </div>
  {/if}
  <footer>
    {#if !proposal}<Working label="Fitting" />{/if}
    <button onclick={() => surveying.cancel()}>Cancel</button>
    <button class="primary" disabled={!proposal} onclick={() => surveying.accept()}>Accept</button>
  </footer>
</Modal>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: var(--space-2);
  }
  dl > div {
    padding: var(--space-2) 10px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  dd {
    font-size: 20px;
    font-weight: 600;
  }
  .changes {
    max-height: 44vh;
    overflow-y: auto;
  }
  table {
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: var(--space-1) var(--space-2);
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: right;
  }
  th:first-child {
    padding-left: 0;
    text-align: left;
  }
</style>
