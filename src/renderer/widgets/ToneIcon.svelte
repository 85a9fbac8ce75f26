<!-- @component A tone as a shape as well as a colour. The text beside it says the same. -->
<script lang="ts" module>
  import CircleCheck from '@lucide/svelte/icons/circle-check'
  import CircleDashed from '@lucide/svelte/icons/circle-dashed'
  import CircleX from '@lucide/svelte/icons/circle-x'
  import Info from '@lucide/svelte/icons/info'
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert'

  const ICONS = { good: CircleCheck, bad: CircleX, warn: TriangleAlert, accent: Info, muted: CircleDashed }
  export type IconTone = keyof typeof ICONS
</script>

<script lang="ts">
  const { tone }: { tone: IconTone } = $props()
  const Icon = $derived(ICONS[tone])
</script>

<Icon color="var(--{tone})" />
