import type { Month } from '../../../contract/basics/calendar';
import type { Strategy, TradingStrategy } from '../../../contract/strategies/strategy';
import { mean, standardDeviation } from '../../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../../stats/returns/performance';
import { range } from '../../stats/basics/range';
import type { TradingCalendar } from '../../strategies/accounting/backtest';
import { alphaOf } from '../groundwork/alpha';
import { baseOf } from '../groundwork/base';
import { capOverrunOf, type CapOverrun } from '../groundwork/cap-overrun';
import { needsOwnRules, trades } from '../groundwork/layers';
import { excessOf, lineUp, type Examined } from '../groundwork/examined';
import { narrowedToShared, tryVariant } from '../groundwork/variants';

const WEEKS = [1, 2] as const;
const MONTHS = [1, 2, 3, 6, 12, 24];

/** The strategy as it could be traded. For a period of months, each figure is the mean over all starting months. */
export interface TradingInterval {
  count: number;
  unit: 'week' | 'month';
  alpha: number;
  error: number;
  appraisal: number;
  sharpe: number;
  turnover: number;
  volatility: number;
  lowestAlpha: number;
  highestAlpha: number;
}

export interface TradingIntervals {
  baseName: string;
  baseVolatility: number;
  /** The months that all the intervals share. */
  months: Month[];
  /** Weeks are left out where the strategy cannot trade weekly. */
  intervals: TradingInterval[];
  /** The largest at any interval. */
  capOverrun: CapOverrun | undefined;
  /** Whether it lost everything at some interval, from some starting month. */
  hasRuin: boolean;
}

export function tradingStrategyOf(examined: Examined): TradingStrategy {
  const { strategy } = examined.result;
  if (trades(strategy)) return strategy;
  throw needsOwnRules(examined, 'a strategy that trades', trades, 'Choose one that manages risk, or a portfolio.');
}

export function compareTradingIntervals(examined: Examined): TradingIntervals {
  const strategy = tradingStrategyOf(examined);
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
    ...weekly.filter(({ variant }) => tryVariant(examined.run, variant)),
    ...MONTHS.map((count) => ({ count, unit: 'month' as const, variant: { ...monthly, rebalanceMonths: count } })),
  ];
  const base = baseOf(examined);
  const baseExcess = excessOf(examined, base);
  const run = narrowedToShared(
    examined,
    variants.map(({ variant }) => variant),
  );

  const overruns: CapOverrun[] = [];
  let hasRuin = false;
  const intervals = variants.map(({ count, unit, variant }, place): TradingInterval => {
    examined.progress(place / variants.length);
    const starts = range(0, unit === 'month' ? count - 1 : 0).map((shiftMonths) => {
      const shifted: Strategy & TradingCalendar = { ...variant, shiftMonths };
      const result = run.variant(shifted);
      const { own, others } = lineUp({ result }, [baseExcess]);
      const overrun = capOverrunOf(result);
      if (overrun) overruns.push(overrun);
      hasRuin ||= result.isRuined;
      return { ...result.stats, ...alphaOf(own, others) };
    });
    const meanOf = (key: keyof TradingInterval & keyof (typeof starts)[number]): number =>
      mean(starts.map((start) => start[key] ?? NaN));
    const alphas = starts.map(({ alpha }) => alpha);
    return {
      count,
      unit,
      alpha: meanOf('alpha'),
      error: meanOf('error'),
      appraisal: meanOf('appraisal'),
      sharpe: meanOf('sharpe'),
      turnover: meanOf('turnover'),
      volatility: meanOf('volatility'),
      lowestAlpha: Math.min(...alphas),
      highestAlpha: Math.max(...alphas),
    };
  });
  const result = run.variant(variants[0].variant);
  const { months, others } = lineUp({ result }, [baseExcess]);
  return {
    baseName: base.name,
    baseVolatility:
      standardDeviation(others[0].map((value, place) => value + run.cash(months[place]))) * ROOT_OF_MONTHS,
    months: result.months,
    intervals,
    capOverrun: overruns.sort((a, b) => b.highest - a.highest).at(0),
    hasRuin,
  };
}
