import type { Month } from '../../../contract/basics/calendar';
import type { ChartExhibit, ChartShade } from '../../../contract/exhibits/exhibit';
import { baseOf } from '../../../core/evidence/groundwork/base';
import { excessOf, lineUp } from '../../../core/evidence/groundwork/examined';
import { wealthPath } from '../../../core/stats/returns/wealth';
import { monthlyChart, type ChartPlan } from '../../building/monthly-chart';
import type { ShownExamined } from './analysis-view';

export interface GrowthLine {
  name: string;
  colour: number | null;
  /** One for each of the months. */
  returns: Float64Array;
}

/** Growth of 1 on a log scale. */
export function growthChart(
  months: readonly Month[],
  heading: Pick<ChartPlan, 'id' | 'title' | 'measure'>,
  lines: readonly GrowthLine[],
  shade?: ChartShade,
): ChartExhibit {
  const drawn = lines.map(({ name, colour, returns }): ChartPlan['lines'][number] => {
    const wealth = new Map(Array.from(wealthPath(returns), (value, place) => [months[place], value])).set(
      months[0] - 1,
      1,
    );
    return { name, colour, style: 'line', at: (month) => wealth.get(month) ?? NaN };
  });
  const measure = `${heading.measure}, log scale`;
  return {
    ...monthlyChart({ months }, { ...heading, measure, unit: 'ratio', scale: 'log', lead: 1, lines: drawn }),
    ...(shade && { shade }),
  };
}

/** The total returns of the strategy and its base, over the months that they share. */
export function linesBesideBase(examined: ShownExamined): { months: Month[]; lines: GrowthLine[] } {
  const base = baseOf(examined);
  const { months, own, others } = lineUp(examined, [excessOf(examined, base)]);
  const withCash = (excess: Float64Array): Float64Array =>
    excess.map((value, place) => value + examined.run.cash(months[place]));
  return {
    months,
    lines: [
      { name: examined.label, colour: examined.colour, returns: withCash(own) },
      { name: base.name, colour: null, returns: withCash(others[0]) },
    ],
  };
}
