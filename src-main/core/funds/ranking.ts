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
  /** Annualised if the period is longer than a year. */
  return: number;
  standing: Standing;
}

/** A group's funds over one period. Each period has its own ranking, so that a fund is ranked wherever it can be. */
export interface PeerRanking {
  span: Span;
  started: Fund[];
  /** The funds that existed at the start, and have the whole of the last month. */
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
  const figures = survived.map((fund) => soundReturn(fund, span));
  const ranked: RankedFund[] = [];
  standingsOf(figures).forEach((standing, place) => {
    const returns = standing && soundReturnsIn(survived[place], span);
    if (returns) ranked.push({ fund: survived[place], returns, return: figures[place], standing });
  });
  const byFund = lazy(() => new Map(ranked.map((each) => [each.fund, each])));
  const setAside = survived.filter((fund) => isDoubtfulIn(fund, span));
  return { span, started, survived, setAside, ranked, of: (fund) => byFund().get(fund) };
}

export type RankedReturns = Places & { returns: Float64Array };

/** The same ranking over each span, as two columns in the funds' order. A fund that is not ranked has NaN. */
export function rankedReturns(funds: readonly Fund[], spans: readonly Span[]): RankedReturns[] {
  const columns = spans.map(() => new Float64Array(funds.length));
  // Fund by fund, so that its returns are fetched from memory once.
  funds.forEach((fund, row) => {
    for (let column = 0; column < spans.length; column++)
      columns[column][row] = starts(fund, spans[column]) ? soundReturn(fund, spans[column]) : NaN;
  });
  return columns.map((returns) => ({ returns, ...placesOf(returns) }));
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
  ranked.forEach(({ returns }) => {
    for (let row = 0, count = totals.length; row < count; row++) totals[row] += returns[row];
  });
  return totals.map((total) => total / ranked.length);
}
