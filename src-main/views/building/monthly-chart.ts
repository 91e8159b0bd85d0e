import { isoMonth, type Month } from '../../contract/basics/calendar';
import type { ChartExhibit, ChartSeries } from '../../contract/exhibits/exhibit';
import { figure } from '../../core/stats/returns/performance';
import { range } from '../../core/stats/basics/range';
import { periodLabel } from '../../display/languages/reader';

export type ValueByMonth = (month: Month) => number;

export interface ChartPlan extends Pick<ChartExhibit, 'id' | 'title' | 'unit' | 'axis'> {
  measure: string;
  scale?: ChartExhibit['scale'];
  width?: ChartExhibit['width'];
  /** How many months before the first the chart starts. A negative number starts it later. */
  lead?: number;
  lines: (Omit<ChartSeries, 'values' | 'lows'> & { at: ValueByMonth; lowAt?: ValueByMonth })[];
}

export function monthlyChart({ months }: { months: readonly Month[] }, plan: ChartPlan): ChartExhibit {
  const { id, title, unit, measure, scale = 'linear', width = 'full', lead = 0, lines } = plan;
  const [first, last] = [months[0], months[months.length - 1]];
  const axis = range(first - lead, last);
  const along = (at: ValueByMonth): ChartSeries['values'] => axis.map((month) => figure(at(month)));
  const series = lines.map(({ at, lowAt, ...line }) => ({
    ...line,
    values: along(at),
    ...(lowAt && { lows: along(lowAt) }),
  }));
  const subtitle = `${measure}, ${periodLabel(first, last)}`;
  return {
    type: 'chart',
    id,
    title,
    subtitle,
    dates: axis.map(isoMonth),
    unit,
    scale,
    width,
    series,
    ...(plan.axis && { axis: plan.axis }),
  };
}
