import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { groupCount } from '../../contract/study/selection';
import type { Signal } from '../../contract/study/signal';
import { mean } from '../stats/moments';
import { range } from '../stats/range';
import { pValueOfT, welchTest } from '../stats/sharpe-tests';
import type { StrategyResult } from '../study/strategy-result';
import { alphaOf, type Alpha } from './alpha';
import { benchmarkOf, equalWeighted } from './base';
import { sortOf } from './layers';
import { analysisNeeds, excessOf, lineUp, type Subject } from './subject';
import { onSharedMonths } from './variants';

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
  /** Of the highest group's alpha against the lowest's. */
  welch: { t: number; pValue: number };
}

export function measureEveryGroup(subject: Subject): SortGroups {
  const sort = { ...sortOf(subject), second: undefined, short: undefined };
  const count = groupCount(sort);
  if (count < 2) throw analysisNeeds('at least two groups', 'Split the sort into more.');
  const results = onSharedMonths(subject, [
    ...range(1, count).map((long) => ({ ...sort, long })),
    { ...sort, long: count, short: 1 },
  ]);
  const market = benchmarkOf(subject) ?? equalWeighted(subject, sort);
  const fits = results.map((result) => {
    const { own, others } = lineUp({ result }, [excessOf(subject, market)]);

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
  };
}
