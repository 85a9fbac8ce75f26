import { writeFileSync } from 'node:fs'
import { init } from 'echarts'
import { categoryColour } from '#core/wifi/palette'

export interface Figure {
  readonly title: string
  readonly xName: string
  readonly yName: string
  /** Bars take their x values as categories. */
  readonly kind: 'line' | 'bar'
  /** A null leaves a gap, as where a method has no solution. */
  readonly series: Readonly<Record<string, readonly (readonly [x: number | string, y: number | null])[]>>
}

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond', 'emptyCircle', 'emptyRect']

/** Writes docs/images/NAME.svg. */
export function saveFigure(name: string, { title, xName, yName, kind, series }: Figure): void {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 640, height: 380 })
  chart.setOption({
    animation: false,
    backgroundColor: '#fff',
    textStyle: { fontFamily: 'Inter, sans-serif' },
    title: { text: title, left: 12, top: 8, textStyle: { fontSize: 14 } },
    legend: { bottom: 6 },
    grid: { left: 64, right: 24, top: 48, bottom: 80 },
    xAxis: {
      name: xName,
      nameLocation: 'middle',
      nameGap: 28,
      ...(kind === 'bar' ? { type: 'category' } : { min: 'dataMin', max: 'dataMax' }),
    },
    yAxis: { name: yName, nameLocation: 'middle', nameGap: 42 },
    series: Object.entries(series).map(([label, points], i) => ({
      name: label,
      type: kind,
      data: points,
      color: categoryColour(i),
      symbol: points.length > 30 ? 'none' : SYMBOLS[i % SYMBOLS.length],
      symbolSize: 7,
    })),
  })
  writeFileSync(new URL(`../../docs/images/${name}.svg`, import.meta.url), chart.renderToSVGString())
  chart.dispose()
}
