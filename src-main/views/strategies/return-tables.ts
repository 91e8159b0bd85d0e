// The tables of returns that every track record has: a row for each series, which a comparison turns on its side.
import type { Month } from '../../contract/basics/calendar';
import { capitalised } from '../../contract/basics/wording';
import type { CellValue, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { tabulate } from '../../core/series/monthly';
import { isPresent, orZero } from '../../core/stats/basics/missing';
import { calendarYears, type CalendarYear } from '../../core/stats/returns/calendar-years';
import { measurePerformance, type Performance } from '../../core/stats/returns/performance';
import { relativeTo } from '../../core/stats/returns/relative';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { BLANK } from '../../display/format';
import { isForClient, monthLabel, say, spanLabel } from '../../display/languages/reader';
import { blankNote, row, table } from '../building/exhibits';
import { starNote, yearLabel, type TrackRecord } from '../building/track-record';
import type { Shown, ShownReturns } from './comparison';
import { costWords } from './result-notes';

export type Horizon = keyof Performance['trailing'] | 'start';

export const RISK_MONTHS = 36;
export const YEARS_SHOWN = 10;

const HORIZON_HINTS: Partial<Record<Horizon, string>> = {
  '1m': 'The last whole month.',
  '3m': 'The last three months.',
  ytd: 'From January to the last whole month.',
  '1y': 'The last 12 months.',
  '3y': 'The last 36 months, a year.',
  '5y': 'The last 60 months, a year.',
  '10y': 'The last 120 months, a year.',
};

/** A yearly rate for more than a year. Null where the history is too short. */
export function returnFor({ stats }: StrategyResult, horizon: Horizon): number | null {
  return horizon === 'start' ? (stats.cagr ?? stats.cumulative) : stats.trailing[horizon];
}

export function recordOf({ label, colour, months, total, backtest: { series } }: Shown): TrackRecord {
  const byMonth = new Map(months.map((month, place) => [month, total[place]]));
  return {
    name: label,
    colour,
    stale: series.stale,
    partial: series.partial,
    total: tabulate(months[0], months[months.length - 1], (month) => byMonth.get(month) ?? NaN),
  };
}

export function seriesRows(
  entries: readonly Shown[],
  valuesOf: (entry: Shown) => (CellValue | undefined)[],
): TableRow[] {
  return entries.map((entry) => ({ ...row(entry.label, valuesOf(entry), 'percent'), colour: entry.colour }));
}

/**
 * Returns to the end of `last`. A series that lost everything earlier has only its return since the start. One that
 * continues past `last` has no such return.
 */
export function trailingTable(
  { entries, months }: ShownReturns,
  horizons: readonly Horizon[],
  last = months[months.length - 1],
): TableExhibit {
  const rows = seriesRows(entries, (entry) => {
    const end = entry.months[entry.months.length - 1];
    return horizons.map((horizon) =>
      end === last || (end < last && horizon === 'start') ? returnFor(entry, horizon) : null,
    );
  });
  const columns = horizons.map((horizon) => ({
    label: say(`horizon.${horizon}`, { month: monthLabel(months[0]).replaceAll('\u00a0', ' ') }),
    hint: HORIZON_HINTS[horizon],
    decimals: 2,
  }));
  const subtitle = say('trailing.subtitle', { costs: capitalised(costWords(entries)), month: monthLabel(last) });
  return table(['trailing', say('trailing.title'), subtitle], columns, rows, blankNote(rows, say('trailing.blank')));
}

/** For a client, a year is partial too where its first month is. */
export function yearsOf({ months, total, backtest: { series } }: StrategyResult): CalendarYear[] {
  return calendarYears(months, total, { stale: series.stale, partial: isForClient() ? series.partial : undefined });
}

/** A whole year's return is never set under a part of that year. */
export function yearsTable(entries: readonly Shown[], years: readonly CalendarYear[], isStarred = true): TableExhibit {
  const rows = seriesRows(entries, (entry) => {
    const own = yearsOf(entry);
    return years.map(
      ({ year, isPartial }) => own.find((each) => each.year === year && (each.isPartial || !isPartial))?.total,
    );
  });
  const columns = years.map((year) => ({ label: yearLabel(year, isStarred) }));
  const subtitle = say('years.subtitle', { costs: costWords(entries) });
  return table(['calendar', say('shortlist.years'), subtitle], columns, rows, starNote(columns));
}

/** Over `months`, for each series that has them all. The first is measured against the second too. */
export function riskTable(run: StudyRun, entries: readonly Shown[], months: Month[]): TableExhibit {
  const cash = Float64Array.from(months, run.cash);
  const all = entries.map(({ months: known, total }) => {
    const returns = Float64Array.from(months, (month) => total[known.indexOf(month)]);
    return returns.every(isPresent) ? returns : null;
  });
  const benchmark = all.at(1);
  const rows = all.map((returns, place): TableRow => {
    const own =
      returns &&
      measurePerformance(
        months,
        returns,
        returns.map((value, index) => value - cash[index]),
      );
    const relative = returns && benchmark && place === 0 ? relativeTo(benchmark, cash.map(orZero))(returns) : null;
    return row(entries[place].label, [
      own?.volatility,
      cash.every(isPresent) ? own?.sharpe : null,
      own?.maxDrawdown,
      relative?.beta,
      relative?.trackingError,
      relative?.informationRatio,
    ]);
  });
  const title = say(months.length === RISK_MONTHS ? 'risk.threeYears' : 'risk.title');
  const lack = !all[0] ? say('risk.short') : cash.every(isPresent) ? '' : say('risk.shortCash');
  return table(
    ['risk', title, say('fromMonthly', { period: spanLabel(months) })],
    [
      [say('term.volatility'), 'percent'],
      say('term.sharpe'),
      [say('statistic.drawdown'), 'percent'],
      say('term.beta'),
      [say('term.trackingError'), 'percent'],
      say('term.informationRatio'),
    ],
    rows,
    lack && `${BLANK} ${lack}`,
  );
}
