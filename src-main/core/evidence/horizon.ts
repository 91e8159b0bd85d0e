import type { Month } from '../../contract/basics/calendar';
import type { Figure } from '../stats/performance';
import { alphaOf, type Alpha } from './alpha';
import { baseOf } from './base';
import { capOverrunOf, type CapOverrun } from './cap-overrun';
import { needsOwnRules, trades } from './layers';
import { excessOf, lineUp, type Subject } from './subject';
import { onSharedMonths, tryVariant } from './variants';

const WEEKS = [1, 2] as const;
const MONTHS = [1, 2, 3, 6, 12, 24];

export interface TradingInterval extends Alpha {
  count: number;
  unit: 'week' | 'month';
  sharpe: Figure;
  turnover: Figure;
}

export interface TradingIntervals {
  baseName: string;
  /** Those that all the intervals share. */
  months: Month[];
  /** Weeks are left out where the strategy cannot trade weekly. */
  intervals: TradingInterval[];
  /** The largest at any interval. */
  capOverrun: CapOverrun | undefined;
}

export function compareTradingIntervals(subject: Subject): TradingIntervals {
  const { strategy } = subject.result;
  if (!trades(strategy))
    throw needsOwnRules(subject, 'a strategy that trades', trades, 'Choose one that manages risk, or a portfolio.');
  const monthly = strategy.type === 'managed' ? { ...strategy, rebalanceWeeks: undefined } : strategy;

  const weekly =
    strategy.type === 'managed'
      ? WEEKS.map((count) => ({
          count,
          unit: 'week' as const,
          variant: { ...strategy, rebalanceMonths: undefined, rebalanceWeeks: count },
        }))
      : [];
  const variants = [
    ...weekly.filter(({ variant }) => tryVariant(subject.run, variant)),
    ...MONTHS.map((count) => ({ count, unit: 'month' as const, variant: { ...monthly, rebalanceMonths: count } })),
  ];
  const base = baseOf(subject);
  const results = onSharedMonths(
    subject,
    variants.map(({ variant }) => variant),
  );
  const intervals = results.map((result, place): TradingInterval => {
    const { own, others } = lineUp({ result }, [excessOf(subject, base)]);
    const { count, unit } = variants[place];
    return { ...alphaOf(own, others), count, unit, sharpe: result.stats.sharpe, turnover: result.stats.turnover };
  });
  const capOverrun = results
    .flatMap((result) => capOverrunOf(result) ?? [])
    .sort((a, b) => b.highest - a.highest)
    .at(0);
  return { baseName: base.name, months: results[0].months, intervals, capOverrun };
}
