import { MONTHS_PER_YEAR, lastDayOf, type Month } from '../../../contract/basics/calendar';
import { heldReferences, isMix } from '../../../contract/strategies/strategy';
import { compoundBetween } from '../../series/daily';
import { tabulate, wholeWindow, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { correlation } from '../../stats/basics/covariance';
import { fitLine } from '../../stats/basics/line-fit';
import { sum, variance } from '../../stats/basics/moments';
import { persistenceOf, type Persistence } from '../../stats/inference/persistence';
import { countUpTo, range } from '../../stats/basics/range';
import { pairedReturns } from '../../strategies/selection/windows';
import { innermostStrategy } from '../groundwork/layers';
import { findMarket } from '../groundwork/market';
import { analysisNeeds, excessOf, underlyingSeries, type Examined } from '../groundwork/examined';

const USUAL_WINDOW_MONTHS = 6;
const FEWEST_MONTHLY_RETURNS = 3;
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
  windowMonths: number;
  /** The market's share and the specific share of total variance. */
  shares: number[];
  /**
   * The persistence of total, market and specific variance, and then of the two factors of the market's part: β² and
   * the market's own variance.
   */
  persistence: Persistence[];
  /** With the market, over one window and over two. */
  rollingCorrelations: { months: number; values: MonthlySeries }[];
  /** The series itself, and then its parts or sides. */
  rollingBetas: { name: string; side?: Leg['side']; betas: MonthlySeries }[];
}

function marketOf(examined: Examined): ReturnSeries {
  const market = findMarket(examined);
  if (market) return market;
  throw analysisNeeds('a market', 'Set a benchmark for the study.');
}

function legsOf(examined: Examined): Leg[] {
  const { run } = examined;
  const strategy = innermostStrategy(examined);
  if (isMix(strategy))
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

type VarianceParts = Omit<RiskDecomposition, 'rollingBetas' | 'rollingCorrelations'> & {
  /** The series' returns and the market's, over the months up to one. Null where either lacks some. */
  returnsTo: (month: Month, count: number) => (Float64Array | null)[];
};

export function splitVariance(examined: Examined): VarianceParts {
  const { result, run } = examined;
  const { window: windowMonths = USUAL_WINDOW_MONTHS } = examined.options;
  const [series, market] = [underlyingSeries(examined), marketOf(examined)];
  const [ownDays, marketDays] = [series.daily(), market.daily()];
  const byMonth = [series, market].map((each) => excessOf(examined, each));
  const alongside = ownDays && marketDays && compoundBetween(marketDays, ownDays.days);
  if (!alongside && windowMonths < FEWEST_MONTHLY_RETURNS)
    throw analysisNeeds('daily returns for so short a window', `Choose ${FEWEST_MONTHLY_RETURNS} months or more.`);
  const returnsTo: VarianceParts['returnsTo'] = (month, count) => {
    if (!ownDays || !alongside) return byMonth.map((each) => wholeWindow(each, month, count));
    const [start, end] = [month - count, month].map((each) => countUpTo(ownDays.days, lastDayOf(each)));
    return pairedReturns(ownDays.values.subarray(start, end), alongside.subarray(start, end));
  };
  // Windows that overlapped would make risk look more predictable than it is.
  const ends = range(1, Math.floor((result.next.month - result.months[0]) / windowMonths)).map(
    (count) => result.months[0] + count * windowMonths - 1,
  );
  const perYear = alongside ? run.context().daysPerYear : MONTHS_PER_YEAR;
  const windows = ends.map((month) => {
    const [own, other] = returnsTo(month, windowMonths);
    const fit = own && other && fitLine(other, own);
    if (!fit) return [];
    const [total, markets] = [variance(own) * perYear, variance(other) * perYear];
    const shared = fit.slope ** 2 * markets;
    return [total, shared, total - shared, fit.slope ** 2, markets];
  });
  const parts = range(0, 4).map((part) => Float64Array.from(windows, (window) => window.at(part) ?? NaN));
  const totals = parts.slice(0, 3).map((values) => sum(values.filter(Number.isFinite)));
  const shares = totals.map((total) => total / totals[0]);
  if (shares[2] < 1e-6)
    throw analysisNeeds('a strategy that differs from the market', 'Choose another strategy, or another benchmark.');
  return {
    seriesName: series.name,
    marketName: market.name,
    isDaily: Boolean(alongside),
    windowMonths,
    shares,
    persistence: parts.map(persistenceOf),
    returnsTo,
  };
}

export function decomposeRisk(examined: Examined): RiskDecomposition {
  const { result } = examined;
  const { returnsTo, ...parts } = splitVariance(examined);
  const [series, marketMonths] = [underlyingSeries(examined), excessOf(examined, marketOf(examined))];
  const rollingCorrelations = [parts.windowMonths, 2 * parts.windowMonths].map((months) => ({
    months,
    values: tabulate(result.months[0] + months - 1, result.next.month - 1, (month) => {
      const [own, other] = returnsTo(month, months);
      return own && other ? correlation(own, other) : NaN;
    }),
  }));
  const legs: Leg[] = [{ series }, ...legsOf(examined)];
  const rollingBetas = legs.map(({ series: leg, side }) => {
    const excess = excessOf(examined, leg);
    const betas = tabulate(result.months[0], result.next.month - 1, (month) => {
      const [own, other] = [excess, marketMonths].map((each) => wholeWindow(each, month, ROLLING_BETA_MONTHS));
      return (own && other && fitLine(other, own)?.slope) ?? NaN;
    });
    return { name: leg.name, side, betas };
  });
  return { ...parts, rollingCorrelations, rollingBetas };
}
