import { ifPossible } from '../../../contract/basics/errors';
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { groupCount, type SortStrategy } from '../../../contract/strategies/selection';
import type { Signal } from '../../../contract/strategies/signal';
import { mean } from '../../stats/basics/moments';
import { range } from '../../stats/basics/range';
import { pValueOfT, welchTest } from '../../stats/inference/sharpe-tests';
import type { StrategyResult } from '../../study/strategy-result';
import { alphaOf, type Alpha } from '../groundwork/alpha';
import { benchmarkOf, equalWeighted } from '../groundwork/base';
import { FACTOR_NAMES, factorsOf } from '../groundwork/factors';
import { sortOf } from '../groundwork/layers';
import { analysisNeeds, excessOf, lineUp, type Examined } from '../groundwork/examined';
import { onSharedMonths } from '../groundwork/variants';

export interface GroupResult extends Alpha {
  result: StrategyResult;
  meanReturn: number;
}

export interface SortGroups {
  sortName: string;
  signal: Signal;
  marketName: string;
  /** Lowest first, all over the same months. */
  groups: GroupResult[];
  /** The highest bought and the lowest sold. */
  spread: GroupResult & { pValue: number };
  /** Welch's test of the highest group's alpha against the lowest's. */
  welch: { t: number; pValue: number };
  /**
   * Regressions of each group, and then the spread, on the market, size and value. Null where the study lacks those
   * factors.
   */
  threeFactors: { names: string[]; fits: Alpha[] } | null;
}

export function sortInGroupsOf(examined: Examined): SortStrategy {
  const sort = { ...sortOf(examined), second: undefined, short: undefined };
  if (groupCount(sort) < 2) throw analysisNeeds('at least two groups', 'Split the sort into more.');
  return sort;
}

function fitThreeFactors(examined: Examined, results: readonly StrategyResult[]): SortGroups['threeFactors'] {
  const given = factorsOf(examined);
  const [market = benchmarkOf(examined), size, value] = [
    FACTOR_NAMES.market,
    FACTOR_NAMES.size,
    FACTOR_NAMES.value,
  ].map((pattern) => given.find(({ name }) => pattern.test(name)));
  if (!market || !size || !value) return null;
  const factors = [market, size, value];
  const fits = results.map((result) => {
    const { own, others } = lineUp(
      { result },
      factors.map((factor) => excessOf(examined, factor)),
    );
    return alphaOf(own, others);
  });
  return { names: factors.map(({ name }) => name), fits };
}

export function measureEveryGroup(examined: Examined): SortGroups {
  const sort = sortInGroupsOf(examined);
  const count = groupCount(sort);
  const results = onSharedMonths(examined, [
    ...range(1, count).map((long) => ({ ...sort, long })),
    { ...sort, long: count, short: 1 },
  ]);
  const market = benchmarkOf(examined) ?? equalWeighted(examined, sort);
  const fits = results.map((result) => {
    const { own, others } = lineUp({ result }, [excessOf(examined, market)]);

    return {
      ...alphaOf(own, others),
      degrees: own.length - 2,
      result,
      meanReturn: mean(result.total) * MONTHS_PER_YEAR,
    };
  });
  const [lowest, highest, spread] = [fits[0], fits[count - 1], fits[count]];
  const welch = welchTest([highest.alpha, highest.error], [lowest.alpha, lowest.error], spread.degrees);

  return {
    sortName: sort.name,
    signal: sort.signal,
    marketName: market.name,
    groups: fits.slice(0, count),
    spread: { ...spread, pValue: pValueOfT(spread.t, spread.degrees) },
    welch,
    threeFactors: ifPossible(() => fitThreeFactors(examined, results)),
  };
}
