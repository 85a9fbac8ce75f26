<!-- @component What the planner is asked for. -->
<script lang="ts">
  import { RANGES } from '#core/project/schema/index'
  import { useApp } from '../../app/app.svelte'
  import CheckField from '../../widgets/CheckField.svelte'
  import NumberField from '../../widgets/NumberField.svelte'
  import SelectField from '../../widgets/SelectField.svelte'

  const COUNT = { min: 1, max: 10_000 }

  const { wishes } = useApp().planning
</script>

<SelectField
  label="Aim for"
  value={wishes.goal}
  options={[
    ['fewest', 'Fewest access points'],
    ['cheapest', 'Lowest price'],
    ['count', 'A set number'],
    ['add', 'Adding to what I have'],
    ['budget', 'The best for a budget'],
  ]}
  onchange={(goal) => (wishes.goal = goal)}
/>
{#if wishes.goal === 'count'}
  <NumberField
    label="Access points"
    whole
    range={COUNT}
    value={wishes.aps}
    onchange={(aps) => void (wishes.aps = aps)}
  />
{:else if wishes.goal === 'add'}
  <NumberField
    label="Access points to add"
    whole
    range={COUNT}
    value={wishes.add}
    onchange={(add) => void (wishes.add = add)}
  />
{:else if wishes.goal === 'budget'}
  <NumberField
    label="Budget"
    range={RANGES.price}
    value={wishes.budget}
    onchange={(budget) => void (wishes.budget = budget)}
  />
{/if}
<SelectField
  label="Then favour"
  value={wishes.objective}
  options={[
    ['product', 'Throughput × fairness'],
    ['slowest', 'The slowest client'],
  ]}
  onchange={(objective) => (wishes.objective = objective)}
/>
<CheckField
  label="Slide access points off their spots"
  checked={wishes.slide}
  onchange={(slide) => (wishes.slide = slide)}
/>
