import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import {
  transposed,
  type CellValue,
  type TableExhibit,
  type TableRow,
  type Unit,
} from '../../contract/exhibits/exhibit';
import { grossOf } from '../../core/series/positions';
import { calendarYears } from '../../core/stats/returns/calendar-years';
import { isPresent } from '../../core/stats/basics/missing';
import { mean } from '../../core/stats/basics/moments';
import { asShown } from '../../core/stats/returns/performance';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { PhraseKey } from '../../display/languages/english';
import { dayLabel, monthLabel, say } from '../../display/languages/reader';
import { blankNote } from '../building/exhibits';
import type { Compared, Comparison } from './comparison';
import { costWords } from './result-notes';
import { YEARS_SHOWN, trailingTable, yearsTable } from './return-tables';

interface Measure {
  label: PhraseKey;
  unit: Unit;
  hint: string;
  of: (result: StrategyResult) => CellValue | undefined;
}

function measure(label: PhraseKey, unit: Unit, of: Measure['of'], hint: string): Measure {
  return { label, unit, of, hint };
}

export const STATISTICS = [
  measure('statistic.cagr', 'percent', (r) => r.stats.cagr, 'Compound growth: (final wealth)^(12 ÷ months) − 1.'),
  measure('statistic.cumulative', 'percent', (r) => r.stats.cumulative, 'Final wealth − 1.'),
  measure('term.volatility', 'percent', (r) => r.stats.volatility, 'Standard deviation of monthly returns × √12.'),
  measure('statistic.meanExcess', 'percent', (r) => r.stats.meanExcess, 'Mean monthly return over cash × 12.'),
  measure('term.sharpe', 'ratio', (r) => r.stats.sharpe, 'Mean return over cash ÷ its standard deviation × √12.'),
  measure(
    'term.sortino',
    'ratio',
    (r) => r.stats.sortino,
    'As Sharpe, but the risk is the root mean square of shortfalls to cash, over all months.',
  ),
  measure('statistic.maxDrawdown', 'percent', (r) => r.stats.maxDrawdown, 'The worst fall from a peak, at month ends.'),
  measure(
    'statistic.skewness',
    'ratio',
    (r) => r.stats.skewness,
    'Below zero, losses are more extreme than gains. As SKEW in Excel.',
  ),
  measure(
    'statistic.excessKurtosis',
    'ratio',
    (r) => r.stats.excessKurtosis,
    'Above zero, extreme months are more common than a bell curve allows. As KURT in Excel.',
  ),
  measure(
    'statistic.exposure',
    'percent',
    (r) => mean(r.months.map(r.backtest.series.grossAt)),
    'The mean of long plus short positions, as a share of capital.',
  ),
  measure(
    'statistic.turnover',
    'percent',
    (r) => r.realTurnover(),
    'Mean buys plus sells of real positions at every layer, as a share of capital, after the first month.',
  ),
  measure('months', 'count', (r) => r.stats.months, 'Whole months reported.'),
];

const OVER_CASH = ['statistic.meanExcess', 'term.sharpe', 'term.sortino'];

/** Where the cash rate is the shorter, the label says which months a figure over cash covers. */
function overCashLabel(label: string, { months, excess }: StrategyResult): string {
  const covered = months.filter((_, place) => isPresent(excess[place]));
  if (covered.length === months.length || covered.length === 0) return label;
  return covered[0] === months[0] && covered.at(-1) === months[covered.length - 1]
    ? say('statistics.until', { label, month: monthLabel(months[covered.length - 1]) })
    : say('statistics.some', { label, count: covered.length, month: monthLabel(covered[0]) });
}

const KEY_FIGURES = ['statistic.cagr', 'term.volatility', 'term.sharpe', 'statistic.maxDrawdown'];
const KEY_FIGURES_UNDER_A_YEAR = ['statistic.cumulative', 'statistic.maxDrawdown'];

export const VERSUS_BASE = [
  measure(
    'statistic.alphaYearly',
    'percent',
    (r) => r.versusBase?.alpha,
    "The intercept of the strategy's return over cash on its base's, × 12.",
  ),
  measure(
    'statistic.alphaError',
    'percent',
    (r) => r.versusBase?.alphaStdError,
    'Robust to changing variance (HC1), × 12.',
  ),
  measure('term.beta', 'ratio', (r) => r.versusBase?.beta, 'The slope on the base.'),
  measure(
    'statistic.rSquared',
    'ratio',
    (r) => r.versusBase?.rSquared,
    'The share of variance that the base explains.',
  ),
  measure(
    'statistic.appraisal',
    'ratio',
    (r) => r.versusBase?.appraisalRatio,
    'Alpha ÷ the volatility that the base does not explain.',
  ),
  measure(
    'statistic.breakEven',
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
  return measures.map(({ of, ...row }) => ({
    ...row,
    label: say(row.label),
    values: shown.map((result) => of(result) ?? null),
  }));
}

function table(
  heading: Pick<TableExhibit, 'id' | 'title' | 'subtitle'>,
  entries: Compared[],
  rows: TableRow[],
  blankMeans: string,
): TableExhibit {
  const columns = entries.map(({ label, colour }) => ({ label, colour }));
  return { type: 'table', ...heading, columns, rows, footnotes: [blankNote(rows, blankMeans)].filter(Boolean) };
}

export function statisticsTable({ entries, months, period }: Comparison): TableExhibit {
  const keys = months.length < MONTHS_PER_YEAR ? KEY_FIGURES_UNDER_A_YEAR : KEY_FIGURES;
  const heading = {
    id: 'statistics',
    title: say('statistics.title'),
    subtitle: say('statistics.subtitle', { costs: costWords(entries), period }),
  };
  return table(
    heading,
    entries,
    measureRows(STATISTICS, entries).map((row, place) => ({
      ...row,
      label: OVER_CASH.includes(STATISTICS[place].label) ? overCashLabel(row.label, entries[0]) : row.label,
      isKey: keys.includes(STATISTICS[place].label),
    })),
    say('statistics.blank'),
  );
}

export function periodsTable(comparison: Comparison): TableExhibit {
  return transposed(trailingTable(comparison, ['1m', '3m', 'ytd', '1y', '3y', '5y', '10y']));
}

export function versusBaseTables({ entries, period }: Comparison): TableExhibit[] {
  const managed = entries.filter(({ versusBase }) => versusBase);
  if (managed.length === 0) return [];
  const heading = {
    id: 'versus-base',
    title: say('base.title'),
    subtitle: say('base.subtitle', { period }),
  };
  return [table(heading, managed, measureRows(VERSUS_BASE, managed), say('base.blank'))];
}

/** The latest year first. */
export function calendarTable({ entries, months }: Comparison): TableExhibit {
  const years = calendarYears(months, new Float64Array(months.length)).slice(-YEARS_SHOWN).reverse();
  const own = transposed(yearsTable(entries, years, false));
  const period = say('period', { first: String(years[years.length - 1].year), last: String(years[0].year) });
  const footnotes = [blankNote(own.rows, say('years.blank'))].filter(Boolean);
  return { ...own, id: 'calendar-years', subtitle: `${own.subtitle}, ${period}`, footnotes };
}

export function nextMonthTable({ entries, months }: Comparison): TableExhibit {
  const last = months[months.length - 1];
  const held = entries.map(({ backtest, isRuined }) => (isRuined ? 0 : backtest.series.grossAt(last)));
  const weekly = entries.map(({ current }) => current()).find(({ isWeekly }) => isWeekly);
  const rows: TableRow[] = [
    { label: say('next.held', { month: monthLabel(last) }), unit: 'percent', values: held },
    {
      label: weekly
        ? say('next.after', { date: dayLabel(weekly.decidedOn) })
        : say('next.in', { month: monthLabel(last + 1) }),
      unit: 'percent',
      isKey: true,
      values: entries.map(({ current }) => grossOf(current().positions)),
    },
  ];
  return table(
    {
      id: 'next',
      title: say('next.title'),
      subtitle: weekly
        ? say('next.weekly', { date: dayLabel(weekly.decidedOn) })
        : say('next.monthly', { month: monthLabel(last) }),
    },
    entries,
    rows,
    '',
  );
}
