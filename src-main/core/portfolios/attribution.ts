import type { Month } from '../../contract/basics/calendar';
import { memoised } from '../caching';
import { totalReturns, type Cash } from '../series/cash';
import { valueAt } from '../series/monthly';
import type { ImportedSeries } from '../series/return-series';
import { orZero } from '../stats/basics/missing';
import { contributionTo, type Contribution, type Contributions } from '../study/contribution';
import type { StrategyResult } from '../study/strategy-result';
import type { PortfolioResult } from './holdings';

/** The rows, with cash and costs, add up to the compounded return. Their shares of risk add up to 1. */
export interface Attribution extends Omit<Contributions, 'parts'> {
  parts: (Contribution & { name: string; meanWeight: number })[];
}

/** What a month held under each name, and the return on it. */
type MonthHeld = (month: Month, add: (name: string, weight: number, total: number) => void) => void;

function attribute({ months, total }: StrategyResult, cash: Cash, heldIn: MonthHeld): Attribution {
  const rows = new Map<string, { earned: Float64Array; weights: number }>();
  const [invested, explained] = [new Float64Array(months.length), new Float64Array(months.length)];
  months.forEach((month, place) =>
    heldIn(month, (name, weight, partTotal) => {
      const own = rows.get(name) ?? { earned: new Float64Array(months.length), weights: 0 };
      rows.set(name, own);
      own.earned[place] += weight * orZero(partTotal);
      own.weights += weight;
      invested[place] += weight;
      explained[place] += weight * orZero(partTotal);
    }),
  );
  const measure = contributionTo(total);
  const inCash = invested.map((weight, place) => (1 - weight) * orZero(cash(months[place])));
  return {
    parts: Array.from(rows, ([name, { earned, weights }]) => ({
      name,
      meanWeight: weights / months.length,
      ...measure(earned),
    })).sort((a, b) => b.contribution - a.contribution),
    cash: measure(inCash),
    costs: measure(total.map((value, place) => value - inCash[place] - explained[place])),
  };
}

/** The portfolio cut down to its last months, without running it again. */
export function inLastMonths(portfolio: PortfolioResult, count: number): PortfolioResult {
  const { months, total } = portfolio.result;
  return { ...portfolio, result: { ...portfolio.result, months: months.slice(-count), total: total.slice(-count) } };
}

export function attributionByHolding({ result, partHistory, exposureIn }: PortfolioResult, cash: Cash): Attribution {
  return attribute(result, cash, (month, add) =>
    partHistory.weightsIn(month)?.forEach((weight, part) => {
      if (weight !== 0) add(partHistory.names[part], weight * exposureIn(month), partHistory.returnOf(part, month));
    }),
  );
}

/**
 * Attribution by real holdings. The costs of inner strategies, and the effect of their trades within a month, count as
 * costs.
 */
export function attributionByGroup(
  { result }: PortfolioResult,
  cash: Cash,
  groupOf: (series: ImportedSeries) => string,
): Attribution {
  const totalsOf = memoised((series: ImportedSeries) => totalReturns(series, cash));
  return attribute(result, cash, (month, add) => {
    for (const { series, weight } of result.backtest.series.positionsAt(month))
      add(groupOf(series), weight, valueAt(totalsOf(series), month));
  });
}
