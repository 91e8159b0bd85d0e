import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { capitalised } from '../../contract/basics/wording';
import type { CellValue, TableExhibit, TableRow, Unit } from '../../contract/exhibits/exhibit';
import { grossOf } from '../../core/series/positions';
import { calendarYears, type CalendarYear } from '../../core/stats/returns/calendar-years';
import { isPresent } from '../../core/stats/basics/missing';
import { mean } from '../../core/stats/basics/moments';
import { asShown, figure } from '../../core/stats/returns/performance';
import type { StrategyResult } from '../../core/study/strategy-result';
import { BLANK } from '../../display/format';
import { counted, dayLabel, monthLabel } from '../../display/languages/reader';
import type { Compared, Comparison } from './comparison';
import { costWords } from './result-notes';

interface Measure {
  label: string;
  unit: Unit;
  hint: string;
  of: (result: StrategyResult) => CellValue | undefined;
}

function measure(label: string, unit: Unit, of: Measure['of'], hint: string): Measure {
  return { label, unit, of, hint };
}

export const STATISTICS = [
  measure('Return a year', 'percent', (r) => r.stats.cagr, 'Compound growth: (final wealth)^(12 ÷ months) − 1.'),
  measure('Cumulative return', 'percent', (r) => r.stats.cumulative, 'Final wealth − 1.'),
  measure('Volatility', 'percent', (r) => r.stats.volatility, 'Standard deviation of monthly returns × √12.'),
  measure('Mean return over cash', 'percent', (r) => r.stats.meanExcess, 'Mean monthly return over cash × 12.'),
  measure('Sharpe ratio', 'ratio', (r) => r.stats.sharpe, 'Mean return over cash ÷ its standard deviation × √12.'),
  measure(
    'Sortino ratio',
    'ratio',
    (r) => r.stats.sortino,
    'As Sharpe, but the risk is the root mean square of shortfalls to cash, over all months.',
  ),
  measure('Maximum drawdown', 'percent', (r) => r.stats.maxDrawdown, 'The worst fall from a peak, at month ends.'),
  measure(
    'Skewness',
    'ratio',
    (r) => r.stats.skewness,
    'Below zero, losses are more extreme than gains. As SKEW in Excel.',
  ),
  measure(
    'Excess kurtosis',
    'ratio',
    (r) => r.stats.excessKurtosis,
    'Above zero, extreme months are more common than a bell curve allows. As KURT in Excel.',
  ),
  measure(
    'Mean exposure',
    'percent',
    (r) => mean(r.months.map(r.backtest.series.grossAt)),
    'The mean of long plus short positions, as a share of capital.',
  ),
  measure(
    'Turnover a month',
    'percent',
    (r) => r.realTurnover(),
    'Mean buys plus sells of real positions at every layer, as a share of capital, after the first month.',
  ),
  measure('Months', 'count', (r) => r.stats.months, 'Whole months reported.'),
];

const OVER_CASH = ['Mean return over cash', 'Sharpe ratio', 'Sortino ratio'];

/** Where the cash rate is the shorter, the months that figures over cash cover. */
function overCashPeriod({ months, excess }: StrategyResult): string {
  const covered = months.filter((_, place) => isPresent(excess[place]));
  if (covered.length === months.length || covered.length === 0) return '';
  return covered[0] === months[0] && covered.at(-1) === months[covered.length - 1]
    ? ` (to ${monthLabel(months[covered.length - 1])})`
    : ` (${counted(covered.length, 'month')} from ${monthLabel(covered[0])})`;
}

export function yearsOf({ months, total, backtest }: StrategyResult): CalendarYear[] {
  return calendarYears(months, total, { stale: backtest.series.stale });
}

const KEY_FIGURES = ['Return a year', 'Volatility', 'Sharpe ratio', 'Maximum drawdown'];

const TRAILING = [
  measure('1 month', 'percent', (r) => r.stats.trailing['1m'], 'The last whole month.'),
  measure('3 months', 'percent', (r) => r.stats.trailing['3m'], 'The last three months.'),
  measure('Year to date', 'percent', (r) => r.stats.trailing.ytd, 'From January to the last whole month.'),
  measure('1 year', 'percent', (r) => r.stats.trailing['1y'], 'The last 12 months.'),
  measure('3 years', 'percent', (r) => r.stats.trailing['3y'], 'The last 36 months, a year.'),
  measure('5 years', 'percent', (r) => r.stats.trailing['5y'], 'The last 60 months, a year.'),
  measure('10 years', 'percent', (r) => r.stats.trailing['10y'], 'The last 120 months, a year.'),
];

export const VERSUS_BASE = [
  measure(
    'Alpha a year',
    'percent',
    (r) => r.versusBase?.alpha,
    "The intercept of the strategy's return over cash on its base's, × 12.",
  ),
  measure(
    'Standard error of alpha',
    'percent',
    (r) => r.versusBase?.alphaStdError,
    'Robust to changing variance (HC1), × 12.',
  ),
  measure('Beta', 'ratio', (r) => r.versusBase?.beta, 'The slope on the base.'),
  measure('R²', 'ratio', (r) => r.versusBase?.rSquared, 'The share of variance that the base explains.'),
  measure(
    'Appraisal ratio',
    'ratio',
    (r) => r.versusBase?.appraisalRatio,
    'Alpha ÷ the volatility that the base does not explain.',
  ),
  measure(
    'Break-even cost',
    'bps',
    (r) => r.versusBase?.breakEvenCost,
    'Alpha before trading costs ÷ (12 × the real positions that it trades a month).',
  ),
];

export function measureRows(measures: Measure[], results: readonly StrategyResult[]): TableRow[] {
  const shown = results.map((result) => ({
    ...result,
    stats: asShown(result.stats),
    versusBase: result.months.length < MONTHS_PER_YEAR ? null : result.versusBase,
  }));
  return measures.map(({ of, ...row }) => ({ ...row, values: shown.map((result) => of(result) ?? null) }));
}

function table(
  heading: Pick<TableExhibit, 'id' | 'title' | 'subtitle'>,
  entries: Compared[],
  rows: TableRow[],
  blankMeans: string,
): TableExhibit {
  const hasBlank = rows.some(({ values }) => values.includes(null));
  const columns = entries.map(({ label, colour }) => ({ label, colour }));
  return { type: 'table', ...heading, columns, rows, footnotes: hasBlank ? [`${BLANK} ${blankMeans}`] : [] };
}

export function statisticsTable({ entries, period }: Comparison): TableExhibit {
  const heading = {
    id: 'statistics',
    title: 'Return and risk',
    subtitle: `From monthly returns ${costWords(entries)}, ${period}`,
  };
  return table(
    heading,
    entries,
    measureRows(STATISTICS, entries).map((row) => ({
      ...row,
      label: row.label + (OVER_CASH.includes(row.label) ? overCashPeriod(entries[0]) : ''),
      isKey: KEY_FIGURES.includes(row.label),
    })),
    'The period is too short, or the returns too even, for this figure.',
  );
}

export function trailingTable({ entries, months }: Comparison): TableExhibit {
  const subtitle = `${capitalised(costWords(entries))}, to the end of ${monthLabel(months[months.length - 1])}; yearly rates above one year`;
  const rows = measureRows(TRAILING, entries).map((row) => ({
    ...row,
    // A ruined strategy's own trailing figures end earlier than the date in the heading.
    values: row.values.map((value, index) => (entries[index].months.length < months.length ? null : value)),
  }));
  return table(
    { id: 'trailing', title: 'Trailing returns', subtitle },
    entries,
    rows,
    'The history does not cover the whole of this period, or has no price at one of its ends.',
  );
}

export function versusBaseTables({ entries, period }: Comparison): TableExhibit[] {
  const managed = entries.filter(({ versusBase }) => versusBase);
  if (managed.length === 0) return [];
  const heading = {
    id: 'versus-base',
    title: 'Against the base',
    subtitle: `Regression on the series that each strategy scales, ${period}`,
  };
  return [table(heading, managed, measureRows(VERSUS_BASE, managed), 'There is no alpha, or no trading, to measure.')];
}

const YEARS_SHOWN = 10;

export function calendarTable({ entries, months }: Comparison): TableExhibit {
  const byEntry = entries.map(yearsOf);
  const years = calendarYears(months, new Float64Array(months.length)).slice(-YEARS_SHOWN).reverse();
  const rows = years.map(({ year, isPartial }): TableRow => ({
    label: isPartial ? `${year} (partial)` : String(year),
    unit: 'percent',
    values: byEntry.map((own) => figure(own.find((each) => each.year === year)?.total ?? NaN)),
  }));
  const subtitle = `Return ${costWords(entries)}, ${years[years.length - 1].year} to ${years[0].year}`;
  return table(
    { id: 'calendar-years', title: 'Calendar years', subtitle },
    entries,
    rows,
    "The strategy had ended, or had no price at one of the year's ends.",
  );
}

export function nextMonthTable({ entries, months }: Comparison): TableExhibit {
  const last = months[months.length - 1];
  const held = entries.map(({ backtest, isRuined }) => (isRuined ? 0 : backtest.series.grossAt(last)));
  const weekly = entries.map(({ current }) => current()).find(({ isWeekly }) => isWeekly);
  const rows: TableRow[] = [
    { label: `Held in ${monthLabel(last)}`, unit: 'percent', values: held },
    {
      label: weekly ? `To hold after ${dayLabel(weekly.decidedOn)}` : `To hold in ${monthLabel(last + 1)}`,
      unit: 'percent',
      isKey: true,
      values: entries.map(({ current }) => grossOf(current().positions)),
    },
  ];
  return table(
    {
      id: 'next',
      title: 'The next position',
      subtitle: `Long plus short positions, as decided ${weekly ? `up to ${dayLabel(weekly.decidedOn)}` : `at the end of ${monthLabel(last)}`}`,
    },
    entries,
    rows,
    '',
  );
}
