import type { Drawing } from '../contract/exhibits/exhibit';
import { legendOf } from '../display/charts/legend';
import { LEGEND, drawSwatch, layOutLegend } from './legend';
import { GAP, MARGIN, type Page } from './page';
import { drawPlot } from './vector-canvas';

const PLOT_HEIGHTS = { lead: 178, full: 150, half: 120 };
const LEGEND_STYLE = { size: LEGEND.size };
const INDENT = LEGEND.swatch + LEGEND.space;

function legendLayout(page: Page, chart: Drawing, width: number): ReturnType<typeof layOutLegend> {
  return layOutLegend(legendOf(chart), width, (name) => [
    page.widthOf(name, LEGEND_STYLE),
    page.heightOf(name, width - INDENT, LEGEND_STYLE),
  ]);
}

function drawLegend(page: Page, chart: Drawing, left: number, top: number, width: number): void {
  const entries = legendOf(chart);
  legendLayout(page, chart, width).places.forEach(({ x, y }, index) => {
    drawSwatch(page.surface, entries[index], index, left + x, top + y + 4.6, page.theme);
    page.write(entries[index].name, left + x + INDENT, top + y, width - x - INDENT, LEGEND_STYLE);
  });
}

function measure(
  page: Page,
  charts: readonly Drawing[],
): { width: number; headingHeight: number; plotHeight: number; height: number } {
  const width = charts.length > 1 ? (page.width - GAP) / 2 : page.width;
  const plotHeight =
    page.plotScale *
    PLOT_HEIGHTS[charts[0].id.includes('growth') || charts[0].id === 'risk-return' ? 'lead' : charts[0].width];
  const headingHeight = Math.max(...charts.map((chart) => page.headingHeight(chart, width)));
  const legendHeight = Math.max(...charts.map((chart) => legendLayout(page, chart, width).height));
  return { width, headingHeight, plotHeight, height: headingHeight + legendHeight + 2 + plotHeight };
}

export function chartsHeight(page: Page, charts: readonly Drawing[]): number {
  return measure(page, charts).height;
}

/** One chart across the page, or two side by side. */
export function drawCharts(page: Page, charts: readonly Drawing[]): void {
  const { width, headingHeight, plotHeight, height } = measure(page, charts);
  page.reserve(height);
  charts.forEach((chart, index) => {
    const x = MARGIN.side + index * (width + GAP);
    page.heading(chart, x, width);
    const draw = (): void => {
      drawLegend(page, chart, x, page.y + headingHeight, width);
      drawPlot(
        page.surface,
        chart,
        { x, y: page.y + height - plotHeight, width, height: plotHeight },
        page.theme,
        page.locale,
      );
    };
    page.tagged('Figure', draw, page.root, { alt: `${chart.title}. ${chart.subtitle}` });
  });
  page.y += height + GAP;
}
