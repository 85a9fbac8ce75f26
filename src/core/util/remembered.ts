/** Does the work once for each name. */
export function remembered<T>(work: (name: string) => T): (name: string) => T {
  const known = new Map<string, { value: T }>()
  return (name) => {
    let entry = known.get(name)
    if (!entry) known.set(name, (entry = { value: work(name) }))
    return entry.value
  }
}
