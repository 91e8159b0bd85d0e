// An account's returns beside its benchmark's, over the same days and on the same footing.
import { isoDay } from '../../contract/basics/calendar';
import { benchmarkReturn, hasPartMonth } from '../../core/accounts/benchmark';
import {
  latestOpenStretch,
  moneyWeightedBeforeFees,
  performanceOf,
  type Growth,
  type Period,
} from '../../core/accounts/performance';
import { reader, say } from '../../display/languages/reader';
import type { ShownAccount } from './shown-account';

const NONE: Growth = { total: NaN, yearly: NaN };

/**
 * The days of a period on which the account could earn. Units that open it arrive at that day's close, so that day does
 * not count.
 */
export function comparedDays({ daily, returns, books, opened }: ShownAccount, { from, to }: Period): Period {
  const open = latestOpenStretch(daily, returns, to) ?? { from: Infinity, to };
  const first = isoDay(opened);
  const startsInKind = from <= opened && books.rows.some(({ date, type }) => date === first && type === 'transfer-in');
  return { from: Math.max(from, open.from, opened + Number(startsInKind)), to: Math.min(to, open.to) };
}

/** NaN with no benchmark, or where it does not cover the period. */
export function benchmarkOver(shown: ShownAccount, period: Period): number {
  const days = comparedDays(shown, period);
  return shown.benchmark && days.from <= days.to ? benchmarkReturn(shown.benchmark, days) : NaN;
}

export type PeriodReturns = Record<
  'timeWeighted' | 'beforeFees' | 'moneyWeighted' | 'moneyBeforeFees' | 'benchmark' | 'difference',
  Growth
>;

export function returnsOver(shown: ShownAccount, period: Period): PeriodReturns {
  const { daily, returns } = shown;
  const { openDays, timeWeighted, beforeFees, moneyWeighted } = performanceOf(daily, returns, period);
  const total = benchmarkOver(shown, period);
  const yearly = Number.isNaN(timeWeighted.yearly) ? NaN : (1 + total) ** (365 / openDays) - 1;
  return {
    timeWeighted,
    beforeFees,
    moneyWeighted,
    moneyBeforeFees: openDays > 0 ? moneyWeightedBeforeFees(daily, returns, period) : NONE,
    benchmark: { total, yearly },
    difference: { total: timeWeighted.total - total, yearly: timeWeighted.yearly - yearly },
  };
}

/** What must be said of the benchmark's figures for these periods. */
export function benchmarkFootnotes(shown: ShownAccount, periods: readonly Period[]): string[] {
  const { benchmark } = shown;
  if (!benchmark) return [];
  const name = reader().quoted(benchmark.label);
  const compared = periods.map((each) => comparedDays(shown, each)).filter(({ from, to }) => from <= to);
  const covered = compared.filter((days) => !Number.isNaN(benchmarkReturn(benchmark, days)));
  return [
    ...(!benchmark.daily && covered.some(hasPartMonth) ? [say('books.monthlyBenchmark', { name })] : []),
    ...(covered.length < compared.length ? [say('books.shortBenchmark', { name })] : []),
  ];
}
