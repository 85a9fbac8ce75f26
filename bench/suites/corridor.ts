import { planCorridor } from '#core/planning/papers/corridor/methods'
import { type CorridorSettings, PAPER_SETTINGS } from '#core/planning/papers/corridor/settings'
import { formatNumber } from '#core/util/text'
import { medianMs, type Suite } from '../harness'

const TARGET = { aps: 12, seconds: 5 }

/** Like an indoor floor's: nothing round, 13 channels, and interference that spans several gaps. */
const INDOORS: CorridorSettings = {
  rangeM: 24.6,
  interferenceM: [77.8, 71.5, 62.2, 48.5, 12.9],
  radios: 3,
  channels: [...PAPER_SETTINGS.channels, 12, 13],
}

const CASES = [
  { setting: 'the paper’s ranges', lengthM: 1000, aps: 12, settings: PAPER_SETTINGS },
  { setting: 'the paper’s ranges', lengthM: 2000, aps: 12, settings: PAPER_SETTINGS },
  { setting: 'indoor ranges, 13 channels', lengthM: 400, aps: 12, settings: INDOORS },
  { setting: 'the paper’s ranges', lengthM: 5000, aps: 30, settings: PAPER_SETTINGS },
]

const suite: Suite = {
  *run() {
    for (const { setting, ...request } of CASES) {
      const { lengthM, aps } = request
      const seconds = medianMs(() => planCorridor(request), 3) / 1000
      yield {
        name: `exact, ${aps} APs on ${formatNumber(lengthM)} m, ${setting}`,
        value: `${formatNumber(seconds, 2)} s`,
        target:
          aps === TARGET.aps
            ? { text: `under ${TARGET.seconds} s`, met: seconds < TARGET.seconds }
            : undefined,
      }
    }
  },
}

export default suite
