import type { ReturnSeries } from '../series/return-series';
import { benchmarkOf, equalWeighted } from './base';
import { FACTOR_NAMES, factorsOf } from './factors';
import { innermostStrategy } from './layers';
import type { Subject } from './subject';

/** The benchmark; else the market factor; else the universe in equal weights. */
export function findMarket(subject: Subject): ReturnSeries | undefined {
  const strategy = innermostStrategy(subject);
  return (
    benchmarkOf(subject) ??
    factorsOf(subject).find(({ name }) => FACTOR_NAMES.market.test(name)) ??
    ('universe' in strategy ? equalWeighted(subject, strategy) : undefined)
  );
}
