import { BasicPlatform, Chart } from 'chart.js';
import { chartConfig } from '../contract/chart-config';
import type { ChartExhibit } from '../contract/exhibit';
import { LIGHT_THEME, seriesColour } from '../contract/palette';
import { CONTENT_WIDTH, GAP, MARGIN, type Page, type TextStyle } from './page';
import { PdfCanvas } from './pdf-canvas';

// Chart.js snaps to whole pixels, so it draws large and the page scales the drawing down.
const PIXELS_PER_POINT = 4;
const PLOT_HEIGHTS = { lead: 200, full: 160, half: 120 };
const LEGEND = { swatch: 12, space: 4, between: 12, style: { size: 7.5 } satisfies TextStyle };

/** Where each entry of the legend goes, in lines that wrap, and the height of them all. */
function layOutLegend(
  page: Page,
  chart: ChartExhibit,
  width: number,
): { places: { x: number; y: number }[]; height: number } {
  const textWidth = width - LEGEND.swatch - LEGEND.space;
  let [x, y, height] = [0, 0, 0];
  const places = chart.series.map(({ name }) => {
    const needed = LEGEND.swatch + LEGEND.space + page.widthOf(name, LEGEND.style);
    if (x > 0 && x + needed > width - 1) [x, y] = [0, height];
    height = Math.max(height, y + page.heightOf(name, textWidth, LEGEND.style));
    const place = { x, y };
    x += needed + LEGEND.between;
    return place;
  });
  return { places, height };
}

function drawLegend(page: Page, chart: ChartExhibit, left: number, top: number, width: number): void {
  layOutLegend(page, chart, width).places.forEach(({ x, y }, index) => {
    const { name, colour } = chart.series[index];
    const indent = x + LEGEND.swatch + LEGEND.space;
    page.rule(top + y + 4.6, seriesColour(colour, LIGHT_THEME), 1.8, left + x, LEGEND.swatch);
    page.write(name, left + indent, top + y, width - indent, LEGEND.style);
  });
}

function drawPlot({ pdf }: Page, exhibit: ChartExhibit, x: number, y: number, width: number, height: number): void {
  const config = chartConfig(exhibit, {
    theme: LIGHT_THEME,
    fontSize: 7 * PIXELS_PER_POINT,
    lineWidth: PIXELS_PER_POINT,
  });
  const context = new PdfCanvas(pdf, Math.floor(width * PIXELS_PER_POINT), height * PIXELS_PER_POINT);
  pdf
    .save()
    .translate(x, y)
    .scale(1 / PIXELS_PER_POINT);
  const options = { ...config.options, responsive: false, devicePixelRatio: 1, events: [] };
  new Chart(context.canvas as unknown as HTMLCanvasElement, { ...config, options, platform: BasicPlatform }).destroy();
  pdf.restore();
}

/** One chart across the page, or two side by side. */
export function drawCharts(page: Page, charts: readonly ChartExhibit[]): void {
  const width = charts[0].width === 'half' ? (CONTENT_WIDTH - GAP) / 2 : CONTENT_WIDTH;
  const plotHeight = PLOT_HEIGHTS[charts[0].id === 'growth' ? 'lead' : charts[0].width];
  const headingHeight = Math.max(...charts.map((chart) => page.headingHeight(chart, width)));
  const legendHeight = Math.max(...charts.map((chart) => layOutLegend(page, chart, width).height));
  const height = headingHeight + legendHeight + 2 + plotHeight;
  page.reserve(height);
  charts.forEach((chart, index) => {
    const x = MARGIN.side + index * (width + GAP);
    page.heading(chart, x, width);
    drawLegend(page, chart, x, page.y + headingHeight, width);
    drawPlot(page, chart, x, page.y + height - plotHeight, width, plotHeight);
  });
  page.y += height + GAP;
}
