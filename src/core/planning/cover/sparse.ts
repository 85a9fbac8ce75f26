/** Lists of whole numbers, end to end: list `i` is `index` from `start[i]` up to `start[i + 1]`, in rising order. */
export interface Lists {
  readonly start: Int32Array
  readonly index: Int32Array
}

export function packLists(lists: readonly ArrayLike<number>[]): Lists {
  const start = new Int32Array(lists.length + 1)
  lists.forEach((list, i) => (start[i + 1] = start[i] + list.length))
  const index = new Int32Array(start[lists.length])
  lists.forEach((list, i) => index.set(list, start[i]))
  return { start, index }
}

export function listAt({ start, index }: Lists, i: number): Int32Array {
  return index.subarray(start[i], start[i + 1])
}

/** For each number under `count`, the lists that hold it. */
export function transposeLists({ start, index }: Lists, count: number): Lists {
  const turned = { start: new Int32Array(count + 1), index: new Int32Array(index.length) }
  for (const item of index) turned.start[item + 1]++
  for (let item = 0; item < count; item++) turned.start[item + 1] += turned.start[item]
  const next = turned.start.slice()
  for (let list = 0; list + 1 < start.length; list++) {
    for (let at = start[list]; at < start[list + 1]; at++) turned.index[next[index[at]]++] = list
  }
  return turned
}

/** The other lists that hold all of list `i`, which must not be empty. `turned` is `lists`, transposed. */
export function supersetsOf(lists: Lists, turned: Lists, i: number): number[] {
  const own = listAt(lists, i)
  const holders = (item: number): number => turned.start[item + 1] - turned.start[item]
  const rarest = own.reduce((a, b) => (holders(b) < holders(a) ? b : a))
  return [...listAt(turned, rarest)].filter((other) => other !== i && holdsAll(lists, other, own))
}

function holdsAll({ start, index }: Lists, list: number, items: Int32Array): boolean {
  const end = start[list + 1]
  let at = start[list]
  for (let i = 0; i < items.length; i++) {
    if (end - at < items.length - i) return false
    while (at < end && index[at] < items[i]) at++
    if (at === end || index[at] !== items[i]) return false
  }
  return true
}
