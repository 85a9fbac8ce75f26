<script lang="ts">
  import BrickWall from '@lucide/svelte/icons/brick-wall'
  import DiamondPlus from '@lucide/svelte/icons/diamond-plus'
  import Door from '@lucide/svelte/icons/door-open'
  import Gauge from '@lucide/svelte/icons/gauge'
  import Pane from '@lucide/svelte/icons/grid-2x2'
  import LandPlot from '@lucide/svelte/icons/land-plot'
  import Laptop from '@lucide/svelte/icons/laptop'
  import MousePointer from '@lucide/svelte/icons/mouse-pointer-2'
  import Package from '@lucide/svelte/icons/package'
  import RadioTower from '@lucide/svelte/icons/radio-tower'
  import Route from '@lucide/svelte/icons/route'
  import Ruler from '@lucide/svelte/icons/ruler'
  import Server from '@lucide/svelte/icons/server'
  import Square from '@lucide/svelte/icons/square'
  import SquareDashed from '@lucide/svelte/icons/square-dashed'
  import Pointer from '@lucide/svelte/icons/square-mouse-pointer'
  import Users from '@lucide/svelte/icons/users'
  import Wifi from '@lucide/svelte/icons/wifi'
  import type { Component } from 'svelte'
  import { useApp } from '../app/app.svelte'
  import { STEPS } from '../editor/steps'
  import { TOOLS } from '../editor/tools/index'
  import CommandButton from '../widgets/CommandButton.svelte'

  const ICONS: Record<string, Component> = {
    select: MousePointer,
    measure: Ruler,
    wall: BrickWall,
    door: Door,
    window: Pane,
    'pick-room': Pointer,
    room: Square,
    obstacle: Package,
    opening: SquareDashed,
    brush: Users,
    client: Laptop,
    area: LandPlot,
    spot: DiamondPlus,
    'access-point': Wifi,
    neighbour: RadioTower,
    corridor: Route,
    closet: Server,
    'survey-point': Gauge,
  }

  const app = useApp()
  const groups = [undefined, ...STEPS.map(({ id }) => id)]
    .map((step) => TOOLS.filter((tool) => tool.step === step && tool.shortcut))
    .filter((tools) => tools.length > 0)
</script>

<div role="toolbar" aria-label="Tools" aria-orientation="vertical">
  {#each groups as tools, index (index)}
    {#if index > 0}<hr />{/if}
    {#each tools as { id } (id)}
      <CommandButton id="tool-{id}" icon={ICONS[id]} pressed={app.tool.id === id} />
    {/each}
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-direction: column;
    grid-area: tools;
    align-items: center;
    gap: 0;
    padding: var(--space-2) 0;
    overflow-y: auto;
    scrollbar-width: thin;
    border-right: 1px solid var(--line);
  }
  /* On a low screen the buttons close up before any is out of sight. */
  div :global(button) {
    flex-shrink: 1;
    min-height: 24px;
  }
  div :global(svg.lucide) {
    width: 18px;
    height: 18px;
  }
  hr {
    width: 20px;
    margin: var(--space-1) 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
</style>
