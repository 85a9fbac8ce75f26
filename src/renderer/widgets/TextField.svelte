<script lang="ts">
  import Field from './Field.svelte'
  import { FieldText } from './field-text.svelte'

  interface Props {
    label: string
    value: string | undefined
    placeholder?: string
    bare?: boolean
    onchange: (value: string) => void
    /** Makes the field optional. */
    onclear?: () => void
  }

  const { label, value = '', placeholder, bare, onchange, onclear }: Props = $props()
  const field = new FieldText(() => value, submit)

  function submit(text: string): string | undefined {
    if (text !== '') onchange(text)
    else onclear?.()
    return text === '' && !onclear ? 'Enter a name.' : undefined
  }
</script>

<Field {label} {bare} wide problem={field.problem}>
  {#snippet control(id)}
    <input {...field.attributes(id)} {placeholder} type="text" bind:value={field.text} />
  {/snippet}
</Field>
