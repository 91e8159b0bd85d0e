import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { statedCharge } from '../series/charges';
import { isPresent } from '../stats/basics/missing';
import { fundStatistics, type FundStatistics } from './fund-statistics';
import { peerQuantiles } from './places';
import type { RankedUniverse } from './ranked-universes';
import { meanCorrelation } from './spread';
import { survivalOf } from './survival';

export interface ProfiledFund extends Pick<FundStatistics, 'volatility' | 'maxDrawdown' | 'sharpe'> {
  name: string;
  /** Annualised if the period is a year or longer. */
  return: number;
  charge: number;
}

/** A universe's return, risk, cost, spread and survival over the common period. NaN where a figure does not exist. */
export interface UniverseProfile {
  name: string;
  /** The ranked ones, with the highest return first. */
  funds: ProfiledFund[];
  /** Each median is taken separately, over the ranked funds that have that figure. */
  median: Omit<ProfiledFund, 'name'>;
  upperQuartile: number;
  lowerQuartile: number;
  /** Of the ranked funds: how many state a charge. */
  stating: number;
  correlation: number;
  started: number;
  closed: number;
}

export function profileOf(group: RankedUniverse): UniverseProfile {
  const { ranked, span } = group.ranking;
  const funds = fundStatistics(group, group.ranking).map((own, place): ProfiledFund => ({
    name: ranked[place].fund.name,
    return: span.count < MONTHS_PER_YEAR ? own.cumulative : own.cagr,
    volatility: own.volatility,
    maxDrawdown: own.maxDrawdown,
    sharpe: own.sharpe,
    charge: statedCharge(group.factFields, (field) => ranked[place].fund.fact(field) ?? ''),
  }));
  const cut = (key: keyof UniverseProfile['median'], share = 0.5): number =>
    peerQuantiles(
      funds.map((fund) => fund[key]),
      [share],
    )[0];
  const { started, closed } = survivalOf(group, group.ranking);
  return {
    name: group.name,
    funds: funds.toSorted((a, b) => b.return - a.return),
    median: {
      return: cut('return'),
      volatility: cut('volatility'),
      maxDrawdown: cut('maxDrawdown'),
      sharpe: cut('sharpe'),
      charge: cut('charge'),
    },
    upperQuartile: cut('return', 0.75),
    lowerQuartile: cut('return', 0.25),
    stating: funds.filter(({ charge }) => isPresent(charge)).length,
    correlation: span.count < MONTHS_PER_YEAR ? NaN : meanCorrelation(ranked.map(({ returns }) => returns)),
    started,
    closed,
  };
}

/**
 * The gap in return within each universe, measured in the same way for all. It is between the quartiles. If any
 * universe of several funds is too small for quartiles, it is between the best fund and the worst.
 */
export function returnGaps(profiles: readonly UniverseProfile[]): { isQuartiles: boolean; gaps: number[] } {
  const isQuartiles = profiles.every(({ funds, upperQuartile }) => funds.length < 2 || isPresent(upperQuartile));
  const gaps = profiles.map(({ funds, upperQuartile, lowerQuartile }) => {
    if (funds.length < 2) return NaN;
    return isQuartiles ? upperQuartile - lowerQuartile : funds[0].return - funds[funds.length - 1].return;
  });
  return { isQuartiles, gaps };
}
