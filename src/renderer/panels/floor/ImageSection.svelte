<script lang="ts">
  import Image from '@lucide/svelte/icons/image'
  import ScanLine from '@lucide/svelte/icons/scan-line'
  import Trash from '@lucide/svelte/icons/trash-2'
  import { patched } from '#core/project/edits'
  import { cropOf, placeOfPixel, reshapeImage } from '#core/project/image'
  import { scaleFloor, scaleImageOf } from '#core/project/scale'
  import { type FloorImage, RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import CommandButton from '../../widgets/CommandButton.svelte'
  import IconButton from '../../widgets/IconButton.svelte'
  import Notice from '../../widgets/Notice.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import Section from '../../widgets/Section.svelte'

  const TOOLS = [
    ['scale-image', 'Scale'],
    ['move-image', 'Move'],
    ['crop-image', 'Crop'],
  ]

  const app = useApp()
  const { image } = $derived(app.floor)
  const { scalesDrawing } = $derived(app.state.options)

  function setImage(label: string, next: FloorImage | undefined): void {
    app.editor.editFloor(label, (floor) => patched(floor, { image: next }))
  }

  function turn(shown: FloorImage, rotationDeg: number): void {
    const { left, top, right, bottom } = cropOf(shown)
    setImage(
      'Turn the image',
      reshapeImage(shown, { rotationDeg }, placeOfPixel(shown, [(left + right) / 2, (top + bottom) / 2])),
    )
  }
</script>

<Section title="Image">
  {#if image}
    {@const { widthPx, metresPerPixel, rotationDeg, crop, file } = image}
    {#if app.images.bitmaps.get(file) === null}<Notice tone="warn">
        The image “{file}” is missing from the project’s file, or is damaged.
      </Notice>{/if}
    <div class="row">
      {#each TOOLS as [id, label] (id)}<CommandButton
          id="tool-{id}"
          look="plain"
          {label}
          pressed={app.tool.id === id}
        />{/each}
      <span class="grow"></span>
      <IconButton
        label="Remove the image"
        icon={Trash}
        onclick={() => setImage('Remove the image', undefined)}
      />
    </div>
    <NumberField
      label="Whole width"
      unit="m"
      range={{ min: 0.1, max: widthPx * RANGES.metresPerPixel.max }}
      value={widthPx * metresPerPixel}
      onchange={(widthM) =>
        app.editor.editFloor('Set the scale', (floor) =>
          (scalesDrawing ? scaleFloor : scaleImageOf)(floor, widthM / (widthPx * metresPerPixel)),
        )}
    />
    <CheckField
      label="Scale what is drawn on it too"
      checked={scalesDrawing}
      onchange={(isOn) => app.editor.setOptions({ scalesDrawing: isOn })}
    />
    <NumberField
      label="Turned clockwise"
      unit="°"
      range={RANGES.azimuthDeg}
      value={rotationDeg}
      onchange={(degrees) => turn(image, degrees)}
    />
    {#if crop}<button onclick={() => setImage('Uncrop the image', patched(image, { crop: undefined }))}>
        Show all of it again
      </button>{/if}
    <CommandButton id="detect-walls" icon={ScanLine} look="plain" label="Detect walls…" />
  {:else}
    <CommandButton id="add-image" icon={Image} look="plain" />
    <p class="note">A PNG, JPEG or WebP to trace the walls over.</p>
  {/if}
</Section>
