/** Finds the access point that a survey's row names. */
import { findNamed } from '../../project/lookup'
import { type NumberedAp, numberedAps } from '../../project/naming/names'
import type { Project } from '../../project/schema/index'
import { groupedBy } from '../../util/groups'

/** The access points that go by an id, a name or a MAC address: none, one, or several if it is ambiguous. */
export function apFinder(project: Project): (text: string) => readonly NumberedAp[] {
  const aps = numberedAps(project)
  const byMac = macFinder(project, aps)
  const known = new Map<string, readonly NumberedAp[]>()
  return (text) => {
    let found = known.get(text)
    if (!found) {
      const named = findNamed(aps, text, ({ ap, name }) => [ap.id, name])
      found = named.length > 0 ? named : byMac(text)
      known.set(text, found)
    }
    return found
  }
}

/** Twelve hexadecimal digits, from any notation: with colons, hyphens, dots or nothing, or no leading zeros. */
function digitsOf(text: string): string[] {
  const groups = text
    .trim()
    .toLowerCase()
    .split(/[\s:.-]+/)
  const digits = groups.map((group) => (groups.length === 6 ? group.padStart(2, '0') : group)).join('')
  return /^[\da-f]{12}$/.test(digits) ? [digits] : []
}

/**
 * A radio has a BSSID for each of its networks. Makers derive them from one address, by counting up its last
 * digit, or by making its first octet a locally administered one. This is what they have in common.
 */
const familyOf = (digits: string): string => digits.slice(2, 11)
const isLocal = (digits: string): boolean => (parseInt(digits[1], 16) & 2) !== 0

function macFinder({ floors }: Project, aps: readonly NumberedAp[]): (text: string) => NumberedAp[] {
  const listed = floors
    .flatMap(({ accessPoints, neighbours = [] }) => [...accessPoints, ...neighbours])
    .flatMap((owner) => (owner.macs ?? []).flatMap(digitsOf).map((digits) => ({ owner, digits })))
  const families = groupedBy(listed, ({ digits }) => familyOf(digits))
  // Where two devices have consecutive addresses, so may others, and a near miss says nothing.
  const areApart = [...families.values()].every((family) =>
    family.every(({ owner }) => owner === family[0].owner),
  )

  return (text) =>
    digitsOf(text).flatMap((heard) => {
      const matches = (families.get(familyOf(heard)) ?? []).filter(
        ({ digits }) =>
          digits === heard || (areApart && (isLocal(heard) || digits.startsWith(heard.slice(0, 2)))),
      )
      return aps.filter(({ ap }) => matches.some(({ owner }) => owner === ap))
    })
}
