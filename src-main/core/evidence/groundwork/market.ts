import type { ReturnSeries } from '../../series/return-series';
import { benchmarkOf, equalWeighted } from './base';
import { FACTOR_NAMES, factorsOf } from './factors';
import { innermostStrategy } from './layers';
import type { Examined } from './examined';

/** The benchmark; else the market factor; else the universe in equal weights. */
export function findMarket(examined: Examined): ReturnSeries | undefined {
  const strategy = innermostStrategy(examined);
  return (
    benchmarkOf(examined) ??
    factorsOf(examined).find(({ name }) => FACTOR_NAMES.market.test(name)) ??
    ('universe' in strategy ? equalWeighted(examined, strategy) : undefined)
  );
}
