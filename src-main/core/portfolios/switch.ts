import { lastDayOf, parseIsoMonth } from '../../contract/basics/calendar';
import { sum } from '../stats/basics/moments';
import type { StudyRun } from '../study/study-run';
import { tradeList, type TradeLine, type TradeTerms } from '../study/trade-list';
import { realPositions, type PortfolioResult } from './holdings';

export interface Switch {
  lines: TradeLine[];
  terms: TradeTerms;
  cost: number;
}

/** The trades, in real holdings, from what `held` holds today to the targets of `wanted`. They may be the same portfolio. */
export function switchBetween(
  run: StudyRun,
  held: PortfolioResult,
  wanted: PortfolioResult,
  value: number,
  minimumTrade?: number,
): Switch {
  const [before, after] = [realPositions(run, held), realPositions(run, wanted, 'target')];
  const known = [...new Map([...before, ...after].map(({ series }) => [series.reference, series])).values()];
  const { to } = run.study;
  const terms = {
    value,
    minimumTrade,
    costBps: wanted.mix.costBps ?? 0,
    pricedBy: to ? lastDayOf(parseIsoMonth(to)) : undefined,
  };
  const lines = tradeList(
    after,
    new Map(before.map(({ series, weight }) => [series.reference, weight * value])),
    known,
    terms,
  );
  return { lines, terms, cost: sum(lines.map(({ cost }) => cost)) };
}
