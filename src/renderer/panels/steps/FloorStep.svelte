<script lang="ts">
  import { useApp } from '../../app/app.svelte'
  import Section from '../../widgets/Section.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import TextField from '../../widgets/TextField.svelte'
  import { UNIT_OPTIONS } from '../edits'
  import FloorsSection from '../floor/FloorsSection.svelte'
  import ImageSection from '../floor/ImageSection.svelte'
  import PropagationSection from '../floor/PropagationSection.svelte'

  const app = useApp()
  const { editor } = app
</script>

<Section title="Project">
  <TextField
    label="Project name"
    value={app.project.name}
    onchange={(name) => editor.edit('Rename the project', (project) => ({ ...project, name }))}
  />
  <SelectField
    label="Lengths in"
    value={app.project.units ?? 'm'}
    options={UNIT_OPTIONS}
    onchange={(units) => editor.edit('Change the units', (project) => ({ ...project, units }))}
  />
</Section>
<FloorsSection />
<ImageSection />
<PropagationSection />
