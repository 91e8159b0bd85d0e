import { MONTHS_PER_YEAR, yearOf, type Month } from '../../../contract/basics/calendar';
import type { TableExhibit } from '../../../contract/exhibits/exhibit';
import { CLEAR_OF_CHANCE } from '../../../core/evidence/groundwork/alpha';
import {
  FEWEST_MONTHS_FOR_AN_ALPHA,
  splitIntoPeriods,
  type Subsample,
} from '../../../core/evidence/robustness/subsamples';
import { percent } from '../../../display/format';
import { spanLabel } from '../../../display/languages/reader';
import { row, table } from '../../building/exhibits';
import { monthlyChart } from '../../building/monthly-chart';
import type { AnalysisView, KeyFigure } from '../groundwork/analysis-view';

export const subsamplesView: AnalysisView = (examined) => {
  const { baseName, periods, decades, windowMonths: window, rolling } = splitIntoPeriods(examined);
  const periodTable = (id: string, title: string, parts: readonly Subsample[]): TableExhibit =>
    table(
      [id, title, `Against ${baseName}`],
      [['Alpha a year', 'percent'], ['Standard error', 'percent'], 'Beta', 'Sharpe ratio', "The base's"],
      parts.map(({ months, alpha, error, beta, sharpe, baseSharpe }) =>
        row(spanLabel(months), [alpha, error, beta, sharpe, baseSharpe]),
      ),
      parts.some(({ alpha }) => Number.isNaN(alpha))
        ? `A period of under ${FEWEST_MONTHS_FOR_AN_ALPHA} months has no alpha.`
        : '',
    );
  const alphas = periods.map(({ alpha }) => alpha).filter(Number.isFinite);
  const edge =
    (errors: number) =>
    (month: Month): number =>
      (rolling.get(month)?.alpha ?? NaN) + errors * (rolling.get(month)?.error ?? NaN);
  return {
    answer: `Its alpha was above zero in ${alphas.filter((alpha) => alpha > 0).length} of ${alphas.length} periods: ${alphas.map((alpha) => percent(alpha)).join(', ') || 'none is long enough'}.`,
    figures: periods.flatMap(({ key, months, alpha, error }): KeyFigure[] => [
      [`Period ${key + 1}`, `${yearOf(months[0])}–${yearOf(months[months.length - 1])}`],
      [`Alpha in period ${key + 1}`, alpha, 'percent'],
      [`Standard error in period ${key + 1}`, error, 'percent'],
    ]),
    exhibits: [
      periodTable('periods', 'By period', periods),
      monthlyChart(
        { months: [...rolling.keys()] },
        {
          id: 'rolling-alpha',
          title: 'Rolling alpha',
          measure: `A year, over the last ${window / MONTHS_PER_YEAR} years, with its 95% band`,
          unit: 'percent',
          lines: [
            { name: examined.label, colour: examined.colour, style: 'line', at: edge(0) },
            {
              name: '',
              colour: examined.colour,
              style: 'band',
              at: edge(CLEAR_OF_CHANCE),
              lowAt: edge(-CLEAR_OF_CHANCE),
            },
          ],
        },
      ),

      periodTable('decades', 'By decade', decades),
    ],
  };
};
