<!-- @component The file's layers, colours or thicknesses, each with the material that its walls get. -->
<script lang="ts">
  import type { Imported, LineGroup } from '#core/import/importer'
  import { formatLength } from '#core/project/length'
  import { countOf } from '#core/util/text'
  import { useApp } from '../../app/app.svelte'
  import { materialColour } from '../../canvas/materials'
  import { currentTheme } from '../../canvas/theme'
  import SelectField from '../../widgets/SelectField.svelte'

  const GROUPINGS = [
    ['layer', 'Layer'],
    ['colour', 'Colour'],
    ['weight', 'Line weight'],
  ] as const

  const { result }: { result: Imported } = $props()
  const app = useApp()
  const { importing } = app
  const { groups = [], groupBy } = $derived(result.choices)
  const { materials } = $derived(result.project)
  const chosen = $derived(new Map(Object.entries(importing.options.materials ?? {})))
  /** One that the user has switched off stays in view, so that it can be switched on again. */
  const isShown = ({ name, material }: LineGroup): boolean => material !== null || chosen.has(name)
  const others = $derived(groups.filter((group) => !isShown(group)))

  function colourOf(id: string | null): string | undefined {
    const index = materials.findIndex((material) => material.id === id)
    return index < 0 ? undefined : materialColour(materials[index], index, currentTheme())
  }

  /** The other groups are pinned as they are, or a guess among them could change too. */
  function choose(name: string, material: string | null): void {
    const kept = groups.filter(isShown).map((group) => [group.name, group.material] as const)
    importing.correct({ materials: Object.fromEntries([...kept, ...chosen, [name, material]]) })
  }
</script>

{#snippet rows(some: readonly LineGroup[])}
  {#each some as { name, lengthM, material } (name)}
    {@const now = chosen.has(name) ? (chosen.get(name) ?? null) : material}
    <label class="row">
      <i style:background={colourOf(now)}></i>
      <span class="grow name">{name}</span>
      <span class="note">{formatLength(lengthM, app.project.units, 0)}</span>
      <select aria-label="Material of {name}" bind:value={() => now, (id) => choose(name, id)}>
        <option value={null}>No walls</option>
        {#each materials as { id, name: materialName } (id)}<option value={id}>{materialName}</option>{/each}
      </select>
    </label>
  {/each}
{/snippet}

{#if groups.length > 0}
  <section class="stack" aria-label="Walls">
    <h3>Walls</h3>
    {#if groupBy}
      <SelectField
        label="Tell lines apart by"
        value={groupBy}
        options={GROUPINGS}
        onchange={(by) => importing.correct({ groupBy: by, materials: undefined })}
      />
    {/if}
    {@render rows(groups.filter(isShown))}
    {#if others.length > 0}
      <details open={others.length === groups.length}>
        <summary class="note">{countOf(others.length, 'group')} of lines without walls</summary>
        <div class="stack">{@render rows(others)}</div>
      </details>
    {/if}
  </section>
{/if}

<style>
  i {
    flex: none;
    width: 12px;
    height: 4px;
    border-radius: 2px;
    background: var(--line);
  }
  /* Layers' names often differ only at the end, so they wrap. */
  .name {
    font-size: 12px;
    line-height: 1.2;
  }
  select {
    flex: none;
    width: 128px;
  }
  summary {
    padding: var(--space-1) 0;
    cursor: pointer;
  }
</style>
