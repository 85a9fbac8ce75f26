/** HiGHS, compiled to WebAssembly. The package stays outside the bundle, and finds its .wasm beside itself. */
import loadHighs, { type Highs, type ModelData } from 'highs'
import type { Milp, MilpLimits, MilpResult, MilpSolver } from '#core/planning/cover/milp'

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  // The caller has good solutions already, and wants the bound.
  mip_heuristic_effort: 0,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_allow_restart: false,
  // Strong branching costs more than it saves on problems this small.
  mip_pscost_minreliable: 0,
}

let loading: Promise<MilpSolver> | undefined

export function loadSolver(): Promise<MilpSolver> {
  // Standard output may be carrying JSON.
  const ignore = (): void => undefined
  loading ??= loadHighs({ print: ignore, printErr: ignore }).then((highs) => ({
    solve: (milp, limits) => solve(highs, milp, limits),
  }))
  return loading
}

function solve(highs: Highs, milp: Milp, limits: MilpLimits): MilpResult {
  const { nodes, cutoff = Infinity, deadlineMs, shouldStop } = limits
  const seconds = deadlineMs === undefined ? Infinity : (deadlineMs - Date.now()) / 1000
  if (seconds <= 0) return { bound: -Infinity, values: null }
  return highs.withModel(modelData(highs, milp), (model) => {
    model.options.set({ ...OPTIONS, mip_max_nodes: nodes })
    if (Number.isFinite(cutoff)) model.options.set('objective_bound', cutoff)
    if (Number.isFinite(seconds)) model.options.set('time_limit', seconds)
    model.run({
      [highs.constants.callbackType.mipInterrupt](event) {
        if (shouldStop?.()) event.interrupt()
      },
    })
    // HiGHS calls a problem infeasible when nothing is under the cutoff.
    if (model.getModelStatus() === highs.constants.modelStatus.infeasible)
      return { bound: cutoff, values: null }
    const found = Number.isFinite(Number(model.info.get('mip_gap')))
    return {
      bound: Math.min(cutoff, Number(model.info.get('mip_dual_bound'))),
      values: found ? model.getSolution().colValue : null,
    }
  })
}

function modelData({ constants, infinity }: Highs, { costs, isInteger, constraints }: Milp): ModelData {
  const size = { numCols: costs.length, numRows: constraints.length }
  const starts = [0]
  for (const { variables } of constraints) starts.push(starts[starts.length - 1] + variables.length)
  return {
    ...size,
    colCost: costs,
    colLower: costs.map(() => 0),
    colUpper: costs.map(() => 1),
    integrality: isInteger.map((isWhole) => constants.variableType[isWhole ? 'integer' : 'continuous']),
    rowLower: constraints.map(({ atLeast }) => atLeast),
    rowUpper: constraints.map(() => infinity),
    matrix: {
      ...size,
      format: 'csr',
      starts,
      indices: constraints.flatMap(({ variables }) => variables),
      values: constraints.flatMap(({ coefficients }) => coefficients),
    },
  }
}
