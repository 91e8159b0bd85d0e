import { MONTHS_PER_YEAR, parseIsoMonth, spanLabel, yearOf, type Month } from '../../contract/basics/calendar';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import { fitLine } from '../../core/stats/line-fit';
import { sharpeRatio } from '../../core/stats/performance';
import { percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { CLEAR_OF_CHANCE } from './alpha';
import { baseOf, excessOf, lineUp, needs, type Analysis } from './subject';

const FEWEST_MONTHS = 24;

/** Thirty calendar years each where there are over sixty; else thirds. */
function usualSplits(months: readonly Month[]): Month[] {
  const thirty = 30 * MONTHS_PER_YEAR;
  if (months.length <= 2 * thirty) return [1, 2].map((third) => months[Math.round((third * months.length) / 3)]);
  return Array.from(
    { length: Math.round(months.length / thirty) - 1 },
    (_, place) => yearOf(months[0]) * MONTHS_PER_YEAR + (place + 1) * thirty,
  );
}

export const subsamples: Analysis = (subject) => {
  const base = baseOf(subject);
  const { months, own, others } = lineUp(subject, [excessOf(subject, base)]);
  if (months.length < 3 * FEWEST_MONTHS)
    throw needs(`at least ${3 * FEWEST_MONTHS} months`, 'Widen the period, or use a longer history.');
  const fitOver = (start: number, end: number): { alpha: number; error: number; beta: number } => {
    const fit = end - start < FEWEST_MONTHS ? null : fitLine(others[0].subarray(start, end), own.subarray(start, end));
    return {
      alpha: (fit?.intercept ?? NaN) * MONTHS_PER_YEAR,
      error: (fit?.interceptStdError ?? NaN) * MONTHS_PER_YEAR,
      beta: fit?.slope ?? NaN,
    };
  };
  const split = (id: string, title: string, keyOf: (month: Month) => number): TableExhibit => {
    const rows = Array.from(Map.groupBy(months.keys(), (place) => keyOf(months[place])).values(), (places) => {
      const [start, end] = [places[0], places[places.length - 1] + 1];
      const { alpha, error, beta } = fitOver(start, end);
      const sharpes = [own, others[0]].map((excess) =>
        end - start < MONTHS_PER_YEAR ? NaN : sharpeRatio(excess.subarray(start, end)),
      );
      return row(spanLabel(months.slice(start, end)), [alpha, error, beta, ...sharpes]);
    });
    const short = rows.some(({ values }) => values[0] === null)
      ? `A period of under ${FEWEST_MONTHS} months has no alpha.`
      : '';
    return table(
      [id, title, `Against ${base.name}`],
      [['Alpha a year', 'percent'], ['Standard error', 'percent'], 'Beta', 'Sharpe ratio', "The base's"],
      rows,
      short,
    );
  };
  const splits = subject.options.splits?.map(parseIsoMonth) ?? usualSplits(months);
  const periods = split('periods', 'By period', (month) => splits.filter((start) => month >= start).length);
  const alphas = periods.rows.flatMap(({ values: [alpha] }) => (typeof alpha === 'number' ? alpha : []));

  const window = [360, 120, 60, 36].find((count) => months.length >= 2 * count) ?? FEWEST_MONTHS;
  const rolling = new Map(months.slice(window - 1).map((month, start) => [month, fitOver(start, start + window)]));
  const edge =
    (errors: number) =>
    (month: Month): number =>
      (rolling.get(month)?.alpha ?? NaN) + errors * (rolling.get(month)?.error ?? NaN);
  return {
    answer: `Its alpha was above zero in ${alphas.filter((alpha) => alpha > 0).length} of ${alphas.length} periods: ${alphas.map((alpha) => percent(alpha)).join(', ') || 'none is long enough'}.`,
    exhibits: [
      periods,
      monthlyChart(
        { months: [...rolling.keys()] },
        {
          id: 'rolling-alpha',
          title: 'Rolling alpha',
          measure: `A year, over the last ${window / MONTHS_PER_YEAR} years, with its 95% band`,
          unit: 'percent',
          lines: [
            { name: subject.label, colour: subject.colour, style: 'line', at: edge(0) },
            {
              name: '',
              colour: subject.colour,
              style: 'band',
              at: edge(CLEAR_OF_CHANCE),
              lowAt: edge(-CLEAR_OF_CHANCE),
            },
          ],
        },
      ),
      split('decades', 'By decade', (month) => Math.floor(yearOf(month) / 10)),
    ],
  };
};
