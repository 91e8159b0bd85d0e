import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { correlation } from '../stats/basics/covariance';
import { standardDeviation } from '../stats/basics/moments';
import { ROOT_OF_MONTHS } from '../stats/returns/performance';
import { periodReturn, soundReturnsIn, type Fund, type PeerGroup, type Span } from './fund';

export interface LookAlike {
  fund: Fund;
  group: PeerGroup;
  /** The yearly volatility of the difference between the two funds' monthly returns. */
  distance: number;
  correlation: number;
  return: number;
}

/** The funds whose months differed least from this one's over a span, the nearest first. */
export function lookAlikes(fund: Fund, groups: readonly PeerGroup[], span: Span, most: number): LookAlike[] {
  const own = soundReturnsIn(fund, span);
  if (!own || span.count < MONTHS_PER_YEAR) return [];
  const seen = new Set([fund.name]);
  const difference = new Float64Array(span.count);
  const others = groups.flatMap((group) =>
    group.funds.flatMap((other) => {
      const returns = seen.has(other.name) ? null : soundReturnsIn(other, span);
      if (!returns) return [];
      seen.add(other.name);
      for (let row = 0; row < own.length; row++) difference[row] = own[row] - returns[row];
      return { fund: other, group, returns, distance: standardDeviation(difference) * ROOT_OF_MONTHS };
    }),
  );
  return others
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ returns, ...other }) => ({
      ...other,
      correlation: correlation(own, returns),
      return: periodReturn(returns),
    }));
}
