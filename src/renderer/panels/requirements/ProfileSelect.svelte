<!-- @component Chooses among the built-in profiles and the user's own. -->
<script lang="ts">
  import type { Requirements } from '#core/project/schema/index'
  import { type Profile, profileNameOf, PROFILES } from '#core/wifi/profiles/index'
  import { useApp } from '../../app/app.svelte'
  import SelectField from '../../widgets/SelectField.svelte'
  import { capitalised } from '../verdict/words'

  interface Props {
    requirements: Partial<Requirements>
    /** Names the choice of no profile, and offers it. */
    without?: string
    onchange: (profile: Profile | undefined) => void
  }

  const { requirements, without, onchange }: Props = $props()
  const { profiles } = useApp()
  const name = $derived(profileNameOf(requirements))
  const offered = $derived([...Object.values(PROFILES), ...profiles.own.profiles])
</script>

<!-- An edited profile is none of the options, so that choosing its original brings the figures back. -->
<SelectField
  label="Profile"
  value={name}
  other={capitalised(name ?? 'None')}
  options={[
    ...(without ? [[undefined, without] as const] : []),
    ...offered.map((profile) => [profile.name, profile.name] as const),
  ]}
  onchange={(chosen) => onchange(offered.find((profile) => profile.name === chosen))}
/>
