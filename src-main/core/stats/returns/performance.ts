import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import { compound } from './compound';
import { isPresent } from '../basics/missing';
import { excessKurtosis, mean, perUnitOf, skewness, standardDeviation } from '../basics/moments';
import { maxDrawdown } from './wealth';

/** Null where the history is too short, or too flat, for the figure to exist. */
export type Figure = number | null;

export interface Performance {
  months: number;
  /** Fewer than `months` where the cash rate is shorter. */
  monthsOverCash: number;
  cumulative: Figure;
  cagr: Figure;
  volatility: Figure;
  meanExcess: Figure;
  sharpe: Figure;
  sortino: Figure;
  maxDrawdown: Figure;
  skewness: Figure;
  excessKurtosis: Figure;
  trailing: Record<'1m' | '3m' | 'ytd' | '1y' | '3y' | '5y' | '10y', Figure>;
}

export const ROOT_OF_MONTHS = Math.sqrt(MONTHS_PER_YEAR);

export function figure(value: number): Figure {
  return Number.isFinite(value) ? value : null;
}

/** The yearly rate at which the returns compound. A period under a year is never annualised. */
export function compoundYearly(returns: Float64Array): number {
  return returns.length < MONTHS_PER_YEAR
    ? NaN
    : Math.max(0, 1 + compound(returns)) ** (MONTHS_PER_YEAR / returns.length) - 1;
}

export function sharpeRatio(excess: Float64Array): number {
  return perUnitOf(mean(excess), standardDeviation(excess)) * ROOT_OF_MONTHS;
}

function sortinoRatio(excess: Float64Array): number {
  let squares = 0;
  // Twice the shortfall, computed without a branch that the processor could not predict.
  for (let index = 0; index < excess.length; index++) squares += (Math.abs(excess[index]) - excess[index]) ** 2;
  const downside = Math.sqrt(squares / 4 / excess.length);
  return perUnitOf(mean(excess), downside) * ROOT_OF_MONTHS;
}

function trailingReturns(
  months: readonly Month[],
  total: Float64Array,
  stale?: ReadonlySet<Month>,
): Performance['trailing'] {
  const last = months[months.length - 1];
  const over = (count: number): Figure => {
    if (months.at(-count) !== last - count + 1 || stale?.has(last) || stale?.has(last - count)) return null;
    const window = total.subarray(-count);
    return figure(count > MONTHS_PER_YEAR ? compoundYearly(window) : compound(window));
  };
  return {
    '1m': over(1),
    '3m': over(3),
    ytd: over((last % MONTHS_PER_YEAR) + 1),
    '1y': over(12),
    '3y': over(36),
    '5y': over(60),
    '10y': over(120),
  };
}

/**
 * `total` and `excess` hold a return for each of the ascending `months`. Figures over cash use the months in which
 * `excess` has one. A period that starts or ends at a `stale` month has no return.
 */
export function measurePerformance(
  months: readonly Month[],
  total: Float64Array,
  allExcess: Float64Array,
  stale?: ReadonlySet<Month>,
): Performance {
  const excess = allExcess.includes(NaN) ? allExcess.filter(isPresent) : allExcess;
  const isUnpriced = stale?.has(months[0] - 1) || stale?.has(months[months.length - 1]);
  return {
    months: months.length,
    monthsOverCash: excess.length,
    cumulative: isUnpriced ? null : figure(compound(total)),
    cagr: isUnpriced ? null : figure(compoundYearly(total)),
    volatility: figure(standardDeviation(total) * ROOT_OF_MONTHS),
    meanExcess: figure(mean(excess) * MONTHS_PER_YEAR),
    sharpe: figure(sharpeRatio(excess)),
    sortino: figure(sortinoRatio(excess)),
    maxDrawdown: figure(maxDrawdown(total)),
    skewness: figure(skewness(total)),
    excessKurtosis: figure(excessKurtosis(total)),
    trailing: trailingReturns(months, total, stale),
  };
}

/** For showing to a client: under a year, nothing is annualised. */
export function asShown<Figures extends Performance>(figures: Figures): Figures {
  if (figures.monthsOverCash >= MONTHS_PER_YEAR) return figures;
  return {
    ...figures,
    meanExcess: null,
    sharpe: null,
    sortino: null,
    ...(figures.months < MONTHS_PER_YEAR && { volatility: null }),
  };
}
