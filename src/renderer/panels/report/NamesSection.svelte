<script lang="ts">
  import { patched } from '#core/project/edits'
  import { DEFAULT_NAME_PATTERN, renamedInWalkingOrder } from '#core/project/naming/names'
  import { useApp } from '../../app/app.svelte'
  import CommandButton from '../../widgets/CommandButton.svelte'
  import Section from '../../widgets/Section.svelte'
  import TextField from '../../widgets/TextField.svelte'

  const app = useApp()

  function setPattern(apNamePattern: string | undefined): void {
    app.editor.edit('Rename the access points', (project) =>
      renamedInWalkingOrder(patched(project, { apNamePattern })),
    )
  }
</script>

<Section title="Access point names" folded={app.project.apNamePattern ?? DEFAULT_NAME_PATTERN}>
  <TextField
    label="Name pattern"
    value={app.project.apNamePattern}
    placeholder={DEFAULT_NAME_PATTERN}
    onchange={setPattern}
    onclear={() => setPattern(undefined)}
  />
  <p class="note">
    {'{n}, {nn} or {nnn} is the count, {floor} the floor’s name and {level} its number.'} A new pattern renames
    every access point. Otherwise a name stays as it is.
  </p>
  <CommandButton id="rename-aps" look="plain" label="Rename in walking order" />
</Section>
