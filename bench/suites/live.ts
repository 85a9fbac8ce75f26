import { LivePrediction } from '#core/prediction/heatmaps/live'
import { sharedProject } from '../../test/support/shared'
import { medianMs, type Suite } from '../harness'

export default {
  needsShared: true,
  *run() {
    const hospital = sharedProject('real/hospital.json')
    const [floor] = hospital.floors
    let step = 0
    function dragged() {
      const [first, ...rest] = floor.accessPoints
      const accessPoints = [{ ...first, at: [first.at[0] + 0.1 * ++step, first.at[1]] }, ...rest]
      return { ...hospital, floors: [{ ...floor, accessPoints }] }
    }
    for (const layer of ['signal', 'sinr']) {
      const draw = (prediction) => prediction.revise(dragged()).map({ floor, layer })
      const kept = new LivePrediction()
      const [movingMs, freshMs] = [medianMs(() => draw(kept), 9), medianMs(() => draw(new LivePrediction()))]
      yield {
        name: `Hospital, 48 APs, the ${layer} map after moving one`,
        value: `${movingMs.toFixed(0)} ms against ${freshMs.toFixed(0)} ms afresh: ${(freshMs / movingMs).toFixed(1)}×`,
      }
    }
  },
} satisfies Suite
