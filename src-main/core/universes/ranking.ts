import { lazy } from '../caching';
import {
  hasWholeMonth,
  isDoubtfulIn,
  soundReturn,
  soundReturnsIn,
  starts,
  type Fund,
  type PeerGroup,
  type Span,
} from './fund';
import { peerQuantiles, placesOf, standingsOf, type Places, type Standing } from './places';

export interface RankedFund {
  fund: Fund;
  returns: Float64Array;
  /** A yearly rate above one year. */
  return: number;
  standing: Standing;
}

/** A group's funds over one period. Each period has its own, so that a fund is ranked wherever it can be. */
export interface PeerRanking {
  span: Span;
  started: Fund[];
  /** Those that started, and for which the last month is whole. */
  survived: Fund[];
  /** Survivors with a grave finding in the period. */
  setAside: Fund[];
  /** In the group's order. */
  ranked: RankedFund[];
  of: (fund: Fund) => RankedFund | undefined;
}

export function rankFunds(funds: readonly Fund[], span: Span): PeerRanking {
  const started = funds.filter((fund) => starts(fund, span));
  const survived = started.filter((fund) => hasWholeMonth(fund, span.last));
  const windows = survived.map((fund) => soundReturnsIn(fund, span));
  const figures = survived.map((fund) => soundReturn(fund, span));
  const ranked: RankedFund[] = [];
  standingsOf(figures).forEach((standing, place) => {
    const returns = windows[place];
    if (standing && returns) ranked.push({ fund: survived[place], returns, return: figures[place], standing });
  });
  const byFund = lazy(() => new Map(ranked.map((each) => [each.fund, each])));
  const setAside = survived.filter((fund) => isDoubtfulIn(fund, span));
  return { span, started, survived, setAside, ranked, of: (fund) => byFund().get(fund) };
}

/** The same ranking as two columns, in the funds' order. A fund that is not ranked has NaN. */
export function rankedReturns(funds: readonly Fund[], span: Span): Places & { returns: Float64Array } {
  const returns = new Float64Array(funds.length);
  for (let row = 0; row < funds.length; row++)
    returns[row] = starts(funds[row], span) ? soundReturn(funds[row], span) : NaN;
  return { returns, ...placesOf(returns) };
}

export function returnQuantiles({ ranked }: PeerRanking, shares: readonly number[]): number[] {
  return peerQuantiles(
    ranked.map((each) => each.return),
    shares,
  );
}

export function medianReturn(ranking: PeerRanking): number {
  return returnQuantiles(ranking, [0.5])[0];
}

/** The benchmark's returns; where none is set, each month's mean of the ranked funds. Null if the period is not covered. */
export function yardstickOf({ benchmark }: PeerGroup, { ranked, span }: PeerRanking): Float64Array | null {
  if (benchmark) return soundReturnsIn(benchmark, span);
  if (ranked.length === 0) return null;
  const totals = new Float64Array(span.count);
  for (const { returns } of ranked) for (let row = 0; row < totals.length; row++) totals[row] += returns[row];
  return totals.map((total) => total / ranked.length);
}
