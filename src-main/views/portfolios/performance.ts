import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { capitalised } from '../../contract/basics/wording';
import type { Exhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { beforeFee, feeOf } from '../../core/portfolios/costs';
import { orZero } from '../../core/stats/basics/missing';
import { relativeTo } from '../../core/stats/returns/relative';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { reader, say } from '../../display/languages/reader';
import { row, rowOf, table } from '../building/exhibits';
import type { Compared } from '../strategies/comparison';
import { drawdownChart, sumGrowthChart } from '../strategies/comparison-charts';
import { calendarTable, periodsTable } from '../strategies/comparison-tables';
import { costWords } from '../strategies/result-notes';
import { columnsFor, hindsightNotes, type ShownPortfolios } from './shown-portfolios';
import { statementExhibits } from './statement';

const BEFORE_FEE_COLOUR = 3;

/** The figures that a client asks for first. A Sharpe ratio needs a cash rate for every month. */
export function keyFigureRows(run: StudyRun, results: readonly StrategyResult[]): TableRow[] {
  const stats = results.map((result) => result.stats);
  const hasCash =
    run.study.riskFree !== undefined && stats.every(({ months, monthsOverCash }) => months === monthsOverCash);
  const isAYear = stats.every(({ months }) => months >= MONTHS_PER_YEAR);
  return [
    rowOf(say('statistic.cagr'), stats, 'cagr', 'percent', 'The yearly rate at which it compounded.'),
    rowOf(say('statistic.cumulative'), stats, 'cumulative', 'percent'),
    ...(isAYear
      ? [rowOf(say('term.volatility'), stats, 'volatility', 'percent', 'Standard deviation of monthly returns × √12.')]
      : []),
    rowOf(
      say('term.worstFall'),
      stats,
      'maxDrawdown',
      'percent',
      'From a peak to the low that followed, at month ends.',
    ),
    ...(isAYear && hasCash
      ? [rowOf(say('term.sharpe'), stats, 'sharpe', 'ratio', 'Return over cash, for each unit of volatility.')]
      : []),
  ].map((each) => ({ ...each, isKey: true }));
}

function relativeTables({ own, benchmark, comparison }: ShownPortfolios): TableExhibit[] {
  const { months, total, stats } = own.entry;
  if (!benchmark || months.length < MONTHS_PER_YEAR || months.length !== benchmark.months.length) return [];
  const cash = Float64Array.from(months, (month) => orZero(comparison.run.cash(month)));
  const relative = [relativeTo(benchmark.total, cash)(total)];
  return [
    table(
      [
        'relative',
        say('relative.title', { name: benchmark.label }),
        `${capitalised(costWords([own.entry]))}, ${comparison.period}`,
      ],
      columnsFor([own.entry]),
      [
        row(say('relative.lead'), [(stats.cagr ?? NaN) - (benchmark.stats.cagr ?? NaN)], 'percent'),
        rowOf(
          say('term.trackingError'),
          relative,
          'trackingError',
          'percent',
          'The volatility of the monthly difference.',
        ),
        rowOf(
          say('term.informationRatio'),
          relative,
          'informationRatio',
          'ratio',
          'The mean difference, for each unit of tracking error.',
        ),
        rowOf(say('term.beta'), relative, 'beta', 'ratio'),
        rowOf(
          say('statistic.upCapture'),
          relative,
          'upCapture',
          'percent',
          'Its return over the benchmark’s, in the months when that rose.',
        ),
        rowOf(
          say('statistic.downCapture'),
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
            label: shown.current ? say('fee.nameBefore', { name: own.entry.label }) : say('fee.before'),
            colour: BEFORE_FEE_COLOUR,
          },
        ]
      : []),
    ...(benchmark ? [benchmark] : []),
  ];
  const fee = gross
    ? say('fee.after', { name: reader().quoted(own.entry.label), fee: percent(feeOf(own.result), 2) })
    : '';
  return [
    sumGrowthChart({ ...comparison, entries }, comparison.entries[0].currency),
    table(
      ['key-figures', say('statistics.title'), comparison.period],
      columnsFor(entries),
      keyFigureRows(comparison.run, entries),
      fee,
    ),
    ...hindsightNotes(shown),
    ...statementExhibits(shown),
    periodsTable({ ...comparison, entries }),
    calendarTable({ ...comparison, entries }),
    ...relativeTables(shown),
    drawdownChart(comparison),
  ];
}
