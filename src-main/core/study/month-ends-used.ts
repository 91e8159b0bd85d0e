import type { Month } from '../../contract/basics/calendar';
import type { ImportedSeries } from '../series/return-series';
import { heldIn } from './month-reached';
import type { StrategyResult } from './strategy-result';

/**
 * Each series that a result holds up to `last`, with the months at whose ends its returns start or end. For a selection
 * only the last month counts, since it holds hundreds of series over time and has its own rule for those that seldom
 * trade.
 */
export function monthEndsUsed(result: StrategyResult, last: Month): { series: ImportedSeries; ends: Set<Month> }[] {
  const months = result.months.filter((month) => month <= last);
  const selects = result.backtest.series.origin.layers.some((layer) => 'universe' in layer);
  const used = new Map<string, { series: ImportedSeries; ends: Set<Month> }>();
  for (const month of selects ? months.slice(-1) : months) {
    for (const series of heldIn(result, month)) {
      const own = used.get(series.reference) ?? { series, ends: new Set() };
      own.ends.add(month - 1).add(month);
      used.set(series.reference, own);
    }
  }
  return [...used.values()];
}
