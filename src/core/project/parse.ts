/** The one door through which stored data becomes a `Project`. */
import { InputError } from '../util/errors'
import { countOf } from '../util/text'
import { describeIssue, firstFaults, isRecord } from './issues'
import { ITEM_KINDS, ITEM_NOUNS, itemsOf } from './items'
import { checkCounts, checkExtents } from './limits'
import { migrate } from './migrations'
import { type Project, projectSchema } from './schema/index'

const PROBLEMS_SHOWN = 3
const PROBLEMS_COUNTED = 100
/** A problem quotes names and values, which may be of any length. */
const PROBLEM_LENGTH = 240

export function parseProject(data: unknown): Project {
  if (!isRecord(data) || data.format !== 'plenum') {
    throw new InputError('This is not a Plenum project: it lacks "format": "plenum".')
  }
  const current = migrate(data)
  checkCounts(current)
  refuse(firstFaults(projectSchema, current, PROBLEMS_COUNTED))
  const parsed = projectSchema.safeParse(current, { reportInput: true })
  if (!parsed.success) throw invalid(parsed.error.issues.map(describeIssue))
  const project: Project = parsed.data
  refuse(repeatedIds(project), brokenReferences(project))
  checkExtents(project)
  return project
}

function refuse(...sources: Iterable<string>[]): void {
  const problems: string[] = []
  for (const source of sources) {
    for (const problem of source) if (problems.push(problem) >= PROBLEMS_COUNTED) break
  }
  if (problems.length > 0) throw invalid(problems)
}

function invalid(problems: readonly string[]): InputError {
  const shown = problems.slice(0, PROBLEMS_SHOWN).map(shortened)
  const rest = problems.length - shown.length
  if (rest > 0)
    shown.push(problems.length < PROBLEMS_COUNTED ? countOf(rest, 'more problem') : 'many more problems')
  return new InputError(`This project cannot be used: ${shown.join('; ')}.`)
}

function shortened(problem: string): string {
  const half = PROBLEM_LENGTH / 2
  return problem.length > PROBLEM_LENGTH ? `${problem.slice(0, half)}…${problem.slice(-half)}` : problem
}

function* repeatedIds(project: Project): Generator<string> {
  function* among(items: readonly { id: string }[], noun: string, where = ''): Generator<string> {
    const seen = new Set<string>()
    for (const { id } of items) {
      if (seen.has(id)) yield `two ${noun}s${where} have the id "${id}"`
      seen.add(id)
    }
  }
  yield* among(project.materials, 'material')
  yield* among(project.apTypes ?? [], 'AP type')
  yield* among(project.floors, 'floor')
  yield* among(project.alternatives ?? [], 'alternative plan')
  for (const floor of project.floors) {
    for (const kind of ITEM_KINDS) yield* among(itemsOf(floor, kind), ITEM_NOUNS[kind], ` on "${floor.name}"`)
  }
}

function* brokenReferences(project: Project): Generator<string> {
  const materials = new Set(project.materials.map(({ id }) => id))
  const types = new Set(project.apTypes?.map(({ id }) => id))
  const isMissingType = (id: string | undefined): id is string => id !== undefined && !types.has(id)

  if (isMissingType(project.network.apType)) {
    yield `the network names the AP type "${project.network.apType}", which is missing from "apTypes"`
  }
  for (const { name, walls, candidates, accessPoints, neighbours = [] } of project.floors) {
    for (const { id, material } of walls.filter((wall) => !materials.has(wall.material))) {
      yield `wall "${id}" on "${name}" names the material "${material}", which is missing from "materials"`
    }
    for (const { id, type } of [...candidates, ...accessPoints, ...neighbours]) {
      if (isMissingType(type)) {
        yield `"${id}" on "${name}" names the type "${type}", which is missing from "apTypes"`
      }
    }
  }
}
