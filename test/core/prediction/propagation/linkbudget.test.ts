import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readProjectFile } from '#core/files/project-file'
import { buildMedium } from '#core/prediction/propagation/medium'
import { demandPoints } from '#core/project/demand'
import { mountOf } from '#core/wifi/mount'
import { benchmarkPath, refereePath } from '../../../support/benchmarks'
import { sharedPath } from '../../../support/shared'

const hasPython = spawnSync('python3', ['--version']).status === 0

const SCRIPT = `
import json, sys
from linkbudget import loss_db
project = json.load(open(sys.argv[1]))
project["propagation"]["model"] = sys.argv[2]
print(json.dumps([loss_db(project, "5", a, b) for a, b in json.load(sys.stdin)]))
`

function referenceDb(path, model, pairs) {
  // -B keeps Python from writing bytecode beside the reference.
  const options = { cwd: refereePath(''), input: JSON.stringify(pairs), encoding: 'utf8' }
  return JSON.parse(execFileSync('python3', ['-B', '-c', SCRIPT, path, model], options))
}

test.skipIf(!hasPython).for([
  ['log-distance', 'a block', benchmarkPath('large/block.json')],
  ['log-distance', 'a tower', benchmarkPath('large/tower.json')],
  ['log-distance', 'a real hospital', sharedPath('real/hospital.json')],
  ['diffuse', 'a block', benchmarkPath('large/block.json')],
  ['diffuse', 'a real hospital', sharedPath('real/hospital.json')],
])('%s agrees with linkbudget.py on %s', ([model, , path], { skip }) => {
  skip(!existsSync(path))
  const project = readProjectFile(readFileSync(path)).project
  const positions = project.floors.flatMap((floor) => [
    ...floor.candidates.map((spot) => mountOf(project, floor, spot).position),
    ...demandPoints(floor).map(({ at }) => [...at, floor.elevationM + project.network.terminalHeightM]),
  ])
  // Prime strides spread the pairs over all floors, spots and demand points.
  const pairs = Array.from({ length: 1200 }, (_, i) =>
    [i * 7919, i * 104_729 + 1].map((index) => positions[index % positions.length]),
  )
  const medium = buildMedium({ ...project, propagation: { ...project.propagation, model } }, '5')
  const errorsDb = referenceDb(path, model, pairs).map((db, i) =>
    Math.abs(medium.from(pairs[i][0])(pairs[i][1]) - db),
  )
  expect(Math.max(...errorsDb)).toBeLessThan(1e-6)
})
