/** A planner's lower bound is kept in the project, and lapses as soon as anything that it rests on changes. */
import { patched } from './edits'
import type { Project } from './schema/index'

/** What changes no signal is left out, and so are the access points that a planner would replace. */
function premisesOf(project: Project): string {
  const { materials, apTypes, propagation, network, requirements, floors, calibration } = project
  const fixed = floors.map((floor) => ({
    ...floor,
    image: undefined,
    isScaleGuessed: undefined,
    closets: undefined,
    survey: undefined,
    accessPoints: floor.accessPoints.filter((ap) => ap.locked || ap.pinned),
  }))
  // Keys are sorted, because opening a file may reorder them.
  return JSON.stringify(
    [materials, apTypes, propagation, network, requirements, fixed, ...(calibration ? [calibration] : [])],
    (key, value: unknown) => {
      if (['number', 'name', 'notes', 'macs'].includes(key)) return undefined
      const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value)
      return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value
    },
  )
}

/** FNV-1a, twice with different primes, for 64 bits. It notices edits; it is no signature. */
function fingerprintOf(project: Project): string {
  const text = premisesOf(project)
  return [0x01000193, 0x5bd1e995]
    .map((prime) => {
      let hash = 0x811c9dc5
      for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), prime)
      return (hash >>> 0).toString(16).padStart(8, '0')
    })
    .join('')
}

/** Without a new bound, an earlier one stays for as long as it holds. */
export function withProof(project: Project, lowerBoundAps = provenLowerBound(project)): Project {
  return patched(project, {
    proof: lowerBoundAps === undefined ? undefined : { lowerBoundAps, holdsFor: fingerprintOf(project) },
  })
}

/** No plan on the project's spots meets its signal requirements with fewer access points than this. */
export function provenLowerBound(project: Project): number | undefined {
  const { proof } = project
  return proof && proof.holdsFor === fingerprintOf(project) ? proof.lowerBoundAps : undefined
}
