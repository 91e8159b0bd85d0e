import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { LOWER_IS_BETTER, type FundStatistic } from '../../contract/study/fund-screen';
import type { Cash } from '../series/cash';
import { extremesOf } from '../stats/extremes';
import { isPresent } from '../stats/missing';
import { relativeTo } from '../stats/relative';
import { excessProfile, totalProfile } from '../stats/return-profile';
import { monthsIn, type PeerGroup, type Span } from './fund';
import { standingsOf, type Standing } from './places';
import { yardstickOf, type PeerRanking } from './ranking';

/** NaN where a figure does not exist. */
export type FundStatistics = Record<FundStatistic, number>;

const FEWEST_MONTHS_FOR_RISK_ADJUSTMENT = 36;

/** The certainty equivalent of returns over cash, a year, at a risk aversion of 2. */
function riskAdjustedReturn(total: Float64Array, cash: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < total.length; row++) {
    const inverse = (1 + cash[row]) / (1 + total[row]);
    sum += inverse * inverse;
  }
  return (sum / total.length) ** -6 - 1;
}

/** The months of a span that have a cash rate. A short rate shortens only the figures over cash. */
export function cashCover(
  cash: Cash,
  span: Span,
): { months: Month[]; rates: Float64Array; pick: (returns: Float64Array) => Float64Array } {
  const all = monthsIn(span);
  const months = all.filter((month) => isPresent(cash(month)));
  return {
    months,
    rates: Float64Array.from(months, cash),
    pick: (returns) =>
      months.length === all.length ? returns : Float64Array.from(months, (month) => returns[month - all[0]]),
  };
}

/** Measures any returns over a ranking's period, against its yardstick. Under a year, nothing is annualised. */
export function statisticsOver(group: PeerGroup, ranking: PeerRanking): (returns: Float64Array) => FundStatistics {
  const { span } = ranking;
  const { rates, pick } = cashCover(group.cash, span);
  const yardstick = yardstickOf(group, ranking);
  const isShort = rates.length < span.count;
  const against = yardstick && relativeTo(yardstick, isShort ? new Float64Array(span.count) : rates);
  const againstOverCash = yardstick && isShort ? relativeTo(pick(yardstick), rates) : null;
  const yearly = span.count >= MONTHS_PER_YEAR ? 1 : NaN;
  const overCash = rates.length >= MONTHS_PER_YEAR ? 1 : NaN;
  const ratio = group.hasRatiosOverCash ? 1 : NaN;
  return (returns) => {
    const covered = pick(returns);
    const relative = against?.(returns);
    const line = againstOverCash?.(covered) ?? relative;
    const own = totalProfile(returns);
    const excess = excessProfile(covered, rates);
    const extremes = extremesOf(returns);
    const cagr = (own.growth ** (MONTHS_PER_YEAR / span.count) - 1) * yearly;
    return {
      cagr,
      cumulative: own.growth - 1,
      volatility: own.volatility * yearly,
      meanExcess: excess.meanExcess * overCash * ratio,
      sharpe: excess.sharpe * overCash * ratio,
      sortino: excess.sortino * overCash * ratio,
      maxDrawdown: own.maxDrawdown,
      calmar: cagr / -own.maxDrawdown,
      omega: excess.omega * ratio,
      skewness: own.skewness,
      excessKurtosis: own.excessKurtosis,
      valueAtRisk: extremes.valueAtRisk,
      tailLoss: extremes.tailLoss,
      bestMonth: extremes.bestMonth,
      worstMonth: extremes.worstMonth,
      bestYear: extremes.bestYear,
      worstYear: extremes.worstYear,
      alpha: (line?.alpha ?? NaN) * overCash * ratio,
      beta: line?.beta ?? NaN,
      trackingError: (relative?.trackingError ?? NaN) * yearly,
      informationRatio: (relative?.informationRatio ?? NaN) * yearly,
      upCapture: relative?.upCapture ?? NaN,
      downCapture: relative?.downCapture ?? NaN,
      riskAdjustedReturn:
        span.count >= FEWEST_MONTHS_FOR_RISK_ADJUSTMENT ? riskAdjustedReturn(covered, rates) * overCash : NaN,
    };
  };
}

/** In the order of the ranked funds. */
export function fundStatistics(group: PeerGroup, ranking: PeerRanking): FundStatistics[] {
  const measure = statisticsOver(group, ranking);
  return ranking.ranked.map(({ returns }) => measure(returns));
}

export function standingsBy(statistics: readonly FundStatistics[], key: FundStatistic): (Standing | null)[] {
  const sign = LOWER_IS_BETTER.includes(key) ? -1 : 1;
  return standingsOf(statistics.map((own) => sign * own[key]));
}
