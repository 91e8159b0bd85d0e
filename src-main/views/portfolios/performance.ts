import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { capitalised, quoted } from '../../contract/basics/wording';
import type { ChartExhibit, Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { beforeFee, feeOf } from '../../core/portfolios/costs';
import { orZero } from '../../core/stats/basics/missing';
import { relativeTo } from '../../core/stats/returns/relative';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import type { Compared } from '../strategies/comparison';
import { drawdownChart, growthChart } from '../strategies/comparison-charts';
import { calendarTable, trailingTable } from '../strategies/comparison-tables';
import { costWords } from '../strategies/result-notes';
import { columnsFor, hindsightNotes, type ShownPortfolios } from './shown-portfolios';
import { statementExhibits } from './statement';

const GROWN_SUM = 10_000;
const BEFORE_FEE_COLOUR = 3;

export function sumGrowthChart(shown: ShownPortfolios, entries: Compared[]): ChartExhibit {
  const chart = growthChart({ ...shown.comparison, entries });
  return {
    ...chart,
    title: `Growth of ${shown.money(GROWN_SUM)}`,
    subtitle: `${capitalised(costWords(shown.comparison.entries))}, ${shown.comparison.period}`,
    unit: 'count',
    scale: 'linear',
    series: chart.series.map((line) => ({ ...line, values: line.values.map((value) => value && value * GROWN_SUM) })),
  };
}

/** The figures that a client asks for first. A Sharpe ratio needs a cash rate for every month. */
export function keyFigureRows(run: StudyRun, results: readonly StrategyResult[]): TableRow[] {
  const stats = results.map((result) => result.stats);
  const hasCash =
    run.study.riskFree !== undefined && stats.every(({ months, monthsOverCash }) => months === monthsOverCash);
  const isAYear = stats.every(({ months }) => months >= MONTHS_PER_YEAR);
  return [
    rowOf('Return a year', stats, 'cagr', 'percent', 'The yearly rate at which it compounded.'),
    rowOf('Cumulative return', stats, 'cumulative', 'percent'),
    ...(isAYear
      ? [rowOf('Volatility', stats, 'volatility', 'percent', 'Standard deviation of monthly returns × √12.')]
      : []),
    rowOf('Worst fall', stats, 'maxDrawdown', 'percent', 'From a peak to the low that followed, at month ends.'),
    ...(isAYear && hasCash
      ? [rowOf('Sharpe ratio', stats, 'sharpe', 'ratio', 'Return over cash, for each unit of volatility.')]
      : []),
  ];
}

function relativeTables({ own, benchmark, comparison }: ShownPortfolios): TableExhibit[] {
  const { months, total, stats } = own.entry;
  if (!benchmark || months.length < MONTHS_PER_YEAR || months.length !== benchmark.months.length) return [];
  const cash = Float64Array.from(months, (month) => orZero(comparison.run.cash(month)));
  const relative = [relativeTo(benchmark.total, cash)(total)];
  return [
    table(
      ['relative', `Against ${benchmark.label}`, `${capitalised(costWords([own.entry]))}, ${comparison.period}`],
      columnsFor([own.entry]),
      [
        row('Difference in return a year', [(stats.cagr ?? NaN) - (benchmark.stats.cagr ?? NaN)], 'percent'),
        rowOf('Tracking error', relative, 'trackingError', 'percent', 'The volatility of the monthly difference.'),
        rowOf(
          'Information ratio',
          relative,
          'informationRatio',
          'ratio',
          'The mean difference, for each unit of tracking error.',
        ),
        rowOf('Beta', relative, 'beta', 'ratio'),
        rowOf(
          'Share of rises',
          relative,
          'upCapture',
          'percent',
          'Its return over the benchmark’s, in the months when that rose.',
        ),
        rowOf(
          'Share of falls',
          relative,
          'downCapture',
          'percent',
          'Its return over the benchmark’s, in the months when that fell.',
        ),
      ],
    ),
  ];
}

export function performanceExhibits(shown: ShownPortfolios): Exhibit[] {
  const { comparison, own, all, benchmark } = shown;
  const gross = beforeFee(comparison.run, own.result);
  const entries: Compared[] = [
    ...all.map(({ entry }) => entry),
    ...(gross
      ? [
          {
            ...own.entry,
            ...gross,
            label: shown.current ? `${own.entry.label}, before the fee` : 'Before the fee',
            colour: BEFORE_FEE_COLOUR,
          },
        ]
      : []),
    ...(benchmark ? [benchmark] : []),
  ];
  const fee = gross ? `${quoted(own.entry.label)} is after a fee of ${percent(feeOf(own.result), 2)} a year.` : '';
  return [
    sumGrowthChart(shown, entries),
    table(
      ['key-figures', 'Return and risk', comparison.period],
      columnsFor(entries),
      keyFigureRows(comparison.run, entries),
      fee,
    ),
    ...hindsightNotes(shown),
    ...statementExhibits(shown),
    trailingTable({ ...comparison, entries }),
    calendarTable({ ...comparison, entries }),
    ...relativeTables(shown),
    drawdownChart(comparison),
  ];
}
