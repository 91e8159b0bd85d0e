import { Chart, Filler, LineController, LineElement, LinearScale, LogarithmicScale, PointElement } from 'chart.js';
import type { Drawing } from '../../contract/exhibits/exhibit';
import type { ChartLook, LineChartConfig } from './look';
import { plot } from './plot';
import { timeChart } from './time-chart';

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale, Filler);

/** The one description of a chart, which the screen, the PDF and the SVG all draw. */
export function chartConfig(exhibit: Drawing, look: ChartLook): LineChartConfig {
  const config = exhibit.type === 'chart' ? timeChart(exhibit, look) : plot(exhibit, look);
  return { ...config, options: { ...config.options, animation: false, maintainAspectRatio: false, events: [] } };
}
