import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import type { FundMeasure } from '../../contract/funds/fund-screen';
import { memoised } from '../caching';
import { attributeNumber } from '../series/attributes';
import { isPresent } from '../stats/basics/missing';
import { range } from '../stats/basics/range';
import { yearsTo, type PeerGroup } from './fund';
import { fundStatistics, standingsBy } from './fund-statistics';
import { rankFunds } from './ranking';

/** For each of a group's funds, in order; NaN where it has none. */
export type Measuring = (measure: FundMeasure) => number[];

/** Measures a group's funds on what was known at a month's end. Facts have no dates, so today's are used. */
export function measuringAt(group: PeerGroup, month: Month): Measuring {
  const { funds } = group;
  const over = memoised((years: number) => {
    const ranking = rankFunds(funds, yearsTo(month, years));
    return { ranking, statistics: fundStatistics(group, ranking) };
  });

  function yearsInTopHalf(years: number): number[] {
    const rankings = range(0, years - 1).map((back) => rankFunds(funds, yearsTo(month - back * MONTHS_PER_YEAR, 1)));
    return funds.map((fund) => {
      const quartiles = rankings.map((ranking) => ranking.of(fund)?.standing.quartile ?? NaN);
      return quartiles.every(isPresent) ? quartiles.filter((quartile) => quartile <= 2).length : NaN;
    });
  }

  return (measure) => {
    if (measure.type === 'fact') return funds.map(({ fact }) => attributeNumber(fact(measure.field)));
    if (measure.type === 'age') return funds.map(({ firstPriced }) => (month - firstPriced) / MONTHS_PER_YEAR);
    if (measure.type === 'years-in-top-half') return yearsInTopHalf(measure.years);
    const { ranking, statistics } = over(measure.years);
    const values =
      measure.type === 'rank'
        ? standingsBy(statistics, measure.statistic).map((standing) => standing?.percentile ?? NaN)
        : statistics.map((own) => own[measure.statistic]);
    const byFund = new Map(ranking.ranked.map(({ fund }, place) => [fund, values[place]]));
    return funds.map((fund) => byFund.get(fund) ?? NaN);
  };
}
