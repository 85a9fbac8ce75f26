/** `tsx bench/airtime/plot.ts` draws docs/images/airtime.svg: predicted against simulated total throughput. */
import { mkdirSync, writeFileSync } from 'node:fs'
import { init } from 'echarts'
import { categoryColour } from '#core/wifi/palette'
import { compare } from './accuracy'
import { generatedCases } from './cases'

const IMAGES = new URL('../../docs/images/', import.meta.url)
const [LEAST_MBPS, MOST_MBPS] = [70, 2560]

const sets = [
  { name: '−62 dBm', plans: generatedCases('−62 dBm, held out').map(compare), symbol: 'circle' },
  { name: '−82 dBm', plans: generatedCases('−82 dBm, held out').map(compare), symbol: 'emptyTriangle' },
]

const points = ['n', 'ax'].flatMap((standard, i) =>
  sets.map(({ name, plans, symbol }) => ({
    type: 'scatter',
    name: `802.11${standard}, ${name}`,
    color: categoryColour(i),
    symbol,
    symbolSize: 7,
    data: plans
      .filter((plan) => plan.standard === standard)
      .map(({ simulated, predicted }) => [simulated.totalMbps, predicted.totalMbps]),
  })),
)

const guides = [0.85, 1, 1.15].map((ratio) => ({
  type: 'line',
  symbol: 'none',
  z: 1,
  lineStyle: { color: '#888', width: 1, type: ratio === 1 ? 'solid' : 'dashed' },
  data: [LEAST_MBPS, MOST_MBPS].map((mbps) => [mbps, ratio * mbps]),
}))

const ticks = [100, 200, 500, 1000, 2000]
const axis = (name: string, nameGap: number) => ({
  type: 'log',
  name,
  nameGap,
  nameLocation: 'middle',
  min: LEAST_MBPS,
  max: MOST_MBPS,
  splitLine: { show: false },
  axisTick: { customValues: ticks },
  axisLabel: { customValues: ticks },
})

const chart = init(null, null, { renderer: 'svg', ssr: true, width: 640, height: 560 })
chart.setOption({
  animation: false,
  backgroundColor: '#fff',
  textStyle: { fontFamily: 'Inter, sans-serif' },
  title: {
    text: 'Total throughput of each held-out plan, by energy-detect level',
    subtext: 'The dashed lines are 15% either side of agreement',
    left: 12,
    top: 8,
    textStyle: { fontSize: 14 },
  },
  legend: { bottom: 6, itemWidth: 12, itemHeight: 12 },
  grid: { left: 72, right: 24, top: 64, bottom: 84 },
  xAxis: axis('Simulated in ns-3, Mbit/s', 28),
  yAxis: axis('Predicted, Mbit/s', 48),
  series: [...points, ...guides],
})
mkdirSync(IMAGES, { recursive: true })
writeFileSync(new URL('airtime.svg', IMAGES), chart.renderToSVGString())
chart.dispose()
