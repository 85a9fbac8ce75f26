<!-- @component Takes a length for the tool: when it asks for one, or as soon as a figure is typed while drawing. -->
<script lang="ts">
  import { parseLength } from '#core/project/length'
  import { useApp } from '../app/app.svelte'
  import { isTyping } from '../app/commands/keys'

  const RANGE_M = { min: 0.001, max: 100_000 }

  const app = useApp()
  const { editor } = app
  const units = $derived(app.project.units ?? 'm')
  const asks = $derived(app.state.sketch.asksLength === true)
  /** Null while the field is not shown. */
  let text = $derived<string | null>(asks ? '' : null)
  let isWrong = $state(false)

  function onkeydowncapture(event: KeyboardEvent): void {
    if (
      text !== null ||
      !editor.takesLength ||
      isTyping() ||
      event.ctrlKey ||
      event.metaKey ||
      !/^[\d.,]$/.test(event.key)
    )
      return
    event.preventDefault()
    text = event.key
  }

  function close(): void {
    text = null
    isWrong = false
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    const metres = parseLength(text ?? '', units) ?? 0
    isWrong = metres < RANGE_M.min || metres > RANGE_M.max
    if (isWrong) return
    close()
    editor.enterLength(metres)
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    event.preventDefault()
    if (asks) editor.endGesture()
    close()
  }

  /** After the press that brought it up, which would otherwise take the focus back. */
  function focus(input: HTMLInputElement): void {
    input.focus()
    requestAnimationFrame(() => input.focus())
  }
</script>

<svelte:window {onkeydowncapture} />

{#if text !== null}
  <form class="card" {onsubmit}>
    <label class="row">
      {asks ? 'True length' : 'Length'}
      <input
        type="text"
        autocomplete="off"
        placeholder={units}
        aria-invalid={isWrong}
        bind:value={text}
        {onkeydown}
        onblur={() => !asks && queueMicrotask(close)}
        {@attach focus}
      />
    </label>
    <p class="note" class:wrong={isWrong} role={isWrong ? 'alert' : undefined}>
      For example 3.5, 350 cm or 11'6". Then Enter.
    </p>
  </form>
{/if}

<style>
  form {
    position: absolute;
    top: 60px;
    left: 50%;
    display: grid;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    translate: -50%;
  }
  input {
    flex: 1;
  }
  .wrong {
    color: var(--bad);
  }
</style>
