import { wealthPath } from '../../core/stats/returns/wealth';
import { soundReturnsIn, type Span, type TrackRecord } from '../../core/funds/fund';
import type { PeerRanking } from '../../core/funds/ranking';
import { growthQuartiles } from '../../core/funds/spread';
import type { ChartPlan, ValueByMonth } from '../building/monthly-chart';

type Line = ChartPlan['lines'][number];

/** The sum that the shortlist's and a fund's charts start from. */
export const SUM_INVESTED = 10_000;

function along({ last, count }: Span, path: ArrayLike<number>, sum: number): ValueByMonth {
  return (month) => sum * (month <= last - count ? 1 : path[month - (last - count) - 1]);
}

/** None, unless the fund has sound returns over the whole span. */
export function growthLine(fund: TrackRecord, colour: number | null, span: Span, sum: number): Line[] {
  const returns = soundReturnsIn(fund, span);
  return returns ? [{ name: fund.name, colour, style: 'line', at: along(span, wealthPath(returns), sum) }] : [];
}

/** The ranked funds' median growth, with their middle half shaded. */
export function peerGrowthLines(name: string, colour: number, { ranked, span }: PeerRanking, sum: number): Line[] {
  if (ranked.length === 0) return [];
  const [low, middle, high] = growthQuartiles(ranked.map(({ returns }) => returns)).map((path) =>
    along(span, path, sum),
  );
  return [
    { name: '', colour, style: 'band', at: high, lowAt: low },
    { name, colour, style: 'line', at: middle },
  ];
}
