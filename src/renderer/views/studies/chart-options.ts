/** Turns a plot into what ECharts takes. */
import { color, type EChartsCoreOption } from 'echarts/core'
import { formatNumber } from '#core/util/text'
import { FONT } from '../../canvas/frame'
import type { Theme } from '../../canvas/theme'
import type { Plot } from './plots'

export function chartOptions(plot: Plot, theme: Theme, isPickable: boolean): EChartsCoreOption {
  const axis = {
    nameLocation: 'middle',
    nameTextStyle: { color: theme.muted },
    axisLabel: { color: theme.muted },
    axisLine: { lineStyle: { color: theme.line } },
    splitLine: { lineStyle: { color: theme.line } },
  }
  const common = {
    animation: false,
    textStyle: { fontFamily: FONT },
    grid: { left: 56, right: 16, top: 12, bottom: 44 },
  }
  const xAxis = { ...axis, name: plot.xName, nameGap: 26 }
  if (plot.kind === 'table') return { ...common, ...tableOptions(plot, theme, axis, xAxis) }

  return {
    ...common,
    // Drawn on the canvas: the HTML kind needs inline styles, which the content security policy forbids.
    tooltip: {
      renderMode: 'richText',
      confine: true,
      backgroundColor: theme.surface,
      textStyle: { color: theme.ink },
      valueFormatter: (value: number) => formatNumber(value, 2),
    },
    xAxis: { ...xAxis, min: 'dataMin', max: 'dataMax', minInterval: 1 },
    yAxis: { ...axis, name: plot.yName, nameGap: 42, max: plot.yMax, scale: isPickable },
    series: plot.series.map(({ name, colour, isDashed, points }) => ({
      name,
      type: 'line',
      data: points,
      color: colour,
      showSymbol: plot.kind === 'points',
      symbolSize: isPickable ? 11 : 6,
      cursor: isPickable ? 'pointer' : 'default',
      lineStyle: { width: 1.75, type: isDashed ? 'dashed' : 'solid' },
    })),
  }
}

/** Each count is written in a tile that is the stronger the higher it is. */
function tableOptions(
  { series, categories }: Plot,
  theme: Theme,
  axis: object,
  xAxis: object,
): EChartsCoreOption {
  const most = Math.max(...series.flatMap(({ points }) => points.map(([, count]) => count)))
  const data = series.flatMap(({ points }, row) =>
    points.map(([column, count]) => ({
      value: [column, row, count],
      itemStyle: { color: color.modifyAlpha(theme.accent, (0.5 * count) / most) },
    })),
  )
  return {
    xAxis: { ...xAxis, type: 'category', data: categories },
    yAxis: {
      ...axis,
      type: 'category',
      inverse: true,
      data: series.map(({ name }) => name),
      axisLabel: { color: theme.muted, fontSize: 10.5, interval: 0 },
    },
    series: [
      {
        type: 'scatter',
        data,
        silent: true,
        symbol: 'roundRect',
        symbolSize: [22, 12],
        itemStyle: { opacity: 1 },
        label: { show: true, formatter: '{@[2]}', fontSize: 10, color: theme.ink },
      },
    ],
  }
}
