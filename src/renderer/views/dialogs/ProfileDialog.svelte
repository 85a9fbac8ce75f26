<!-- @component Asks for the name under which the project's settings are kept as a profile. -->
<script lang="ts">
  import { useApp } from '../../app/app.svelte'
  import { nameProblem, uneditedName } from '../../panels/requirements/figures'
  import Field from '../../widgets/Field.svelte'
  import Modal from '../../widgets/Modal.svelte'

  const MAX_NAME_LENGTH = 40

  const { dialogs, profiles, committed } = useApp()
  const present = uneditedName(committed.requirements.profile ?? '')
  let typed = $state(nameProblem(present) ? '' : present)
  const name = $derived(typed.trim())
  const problem = $derived(nameProblem(name))

  const close = (): void => void (dialogs.task = null)

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault()
    void profiles.save(name)
    close()
  }
</script>

<Modal title="Save as my own profile" width={440} oncancel={close}>
  <form class="stack" {onsubmit}>
    <p>The requirements, the widest channel and the rule for the power are kept for all your projects.</p>
    <Field label="Profile name" stacked {problem}>
      {#snippet control(id)}
        <input {id} type="text" maxlength={MAX_NAME_LENGTH} autocomplete="off" bind:value={typed} />
      {/snippet}
    </Field>
    <footer>
      <button type="button" onclick={close}>Cancel</button>
      <button class="primary" disabled={name === '' || problem !== undefined}>Save</button>
    </footer>
  </form>
</Modal>

<style>
  form {
    gap: var(--space-3);
  }
</style>
