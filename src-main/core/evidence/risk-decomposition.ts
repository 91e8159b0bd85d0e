import { MONTHS_PER_YEAR, lastDayOf, type Month } from '../../contract/basics/calendar';
import { heldReferences } from '../../contract/study/strategy';
import { compoundBetween } from '../series/daily';
import { tabulate, wholeWindow, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { fitLine } from '../stats/line-fit';
import { sum, variance } from '../stats/moments';
import { persistenceOf, type Persistence } from '../stats/persistence';
import { countUpTo, range } from '../stats/range';
import { pairedReturns } from '../strategies/selection/windows';
import { innermostStrategy } from './layers';
import { findMarket } from './market';
import { analysisNeeds, excessOf, underlyingSeries, type Subject } from './subject';

const WINDOW_MONTHS = 6;
const MOST_LEGS = 6;
export const ROLLING_BETA_MONTHS = 36;

interface Leg {
  series: ReturnSeries;
  /** Where it is one side of a long-short sort. */
  side?: 'long' | 'short';
}

export interface RiskDecomposition {
  seriesName: string;
  marketName: string;
  isDaily: boolean;
  /** Of total variance, the market's part and the specific part. */
  shares: number[];
  persistence: Persistence[];
  /** The series itself, and then its parts or sides. */
  rollingBetas: { name: string; side?: Leg['side']; betas: MonthlySeries }[];
}

function marketOf(subject: Subject): ReturnSeries {
  const market = findMarket(subject);
  if (market) return market;
  throw analysisNeeds('a market', 'Set a benchmark for the study.');
}

function legsOf(subject: Subject): Leg[] {
  const { run } = subject;
  const strategy = innermostStrategy(subject);
  if (strategy.type === 'blend' || strategy.type === 'portfolio')
    return heldReferences(strategy)
      .slice(0, MOST_LEGS)
      .map((part) => ({ series: run.context().series(part) }));
  if (strategy.type !== 'sort' || !strategy.short) return [];
  const { long, short, second } = strategy;
  const sold = {
    ...strategy,
    long: short,
    short: undefined,
    second: second && { ...second, long: second.long && (second.short ?? second.long) },
  };
  return [
    { side: 'long', series: run.variant({ ...strategy, long, short: undefined }).backtest.series },
    { side: 'short', series: run.variant(sold).backtest.series },
  ];
}

export function decomposeRisk(subject: Subject): RiskDecomposition {
  const { result, run } = subject;
  const [series, market] = [underlyingSeries(subject), marketOf(subject)];
  const [ownDays, marketDays] = [series.daily(), market.daily()];
  const [ownMonths, marketMonths] = [series, market].map((each) => excessOf(subject, each));
  const alongside = ownDays && marketDays && compoundBetween(marketDays, ownDays.days);
  const returnsTo = (month: Month): (Float64Array | null)[] => {
    if (!ownDays || !alongside) return [ownMonths, marketMonths].map((each) => wholeWindow(each, month, WINDOW_MONTHS));
    const [start, end] = [month - WINDOW_MONTHS, month].map((each) => countUpTo(ownDays.days, lastDayOf(each)));
    return pairedReturns(ownDays.values.subarray(start, end), alongside.subarray(start, end));
  };
  // Windows that overlapped would make risk look more predictable than it is.
  const ends = range(1, Math.floor((result.next.month - result.months[0]) / WINDOW_MONTHS)).map(
    (count) => result.months[0] + count * WINDOW_MONTHS - 1,
  );
  const perYear = alongside ? run.context().daysPerYear : MONTHS_PER_YEAR;
  const windows = ends.map((month) => {
    const [own, other] = returnsTo(month);
    const fit = own && other && fitLine(other, own);
    if (!fit) return [NaN, NaN, NaN];
    const [total, shared] = [variance(own) * perYear, fit.slope ** 2 * variance(other) * perYear];
    return [total, shared, total - shared];
  });
  const parts = [0, 1, 2].map((part) => Float64Array.from(windows, (window) => window[part]));
  const shares = parts.map((values) => sum(values.filter(Number.isFinite)) / sum(parts[0].filter(Number.isFinite)));
  if (shares[2] < 1e-6)
    throw analysisNeeds('a strategy that differs from the market', 'Choose another strategy, or another benchmark.');

  const legs: Leg[] = [{ series }, ...legsOf(subject)];
  const rollingBetas = legs.map(({ series: leg, side }) => {
    const excess = excessOf(subject, leg);
    const betas = tabulate(result.months[0], result.next.month - 1, (month) => {
      const [own, other] = [excess, marketMonths].map((each) => wholeWindow(each, month, ROLLING_BETA_MONTHS));
      return (own && other && fitLine(other, own)?.slope) ?? NaN;
    });
    return { name: leg.name, side, betas };
  });
  return {
    seriesName: series.name,
    marketName: market.name,
    isDaily: Boolean(alongside),
    shares,
    persistence: parts.map(persistenceOf),
    rollingBetas,
  };
}
