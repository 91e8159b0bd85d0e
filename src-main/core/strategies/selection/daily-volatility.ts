import type { MonthlySeries } from '../../series/monthly';
import type { Panel } from '../../series/panel';
import { range } from '../../stats/basics/range';
import { deviationsIn } from '../../stats/basics/series-passes';
import type { Windows } from './windows';

/** Each asset's standard deviation over the last `days` rows at each month's end. */
export function volatilityOverDays(panel: Panel, days: number, { rowsAt, isEnough }: Windows): MonthlySeries[] {
  const windows = range(panel.first, panel.last).map(rowsAt);
  const measure = deviationsIn(windows);
  function volatilityOf(returns: Float64Array): MonthlySeries {
    const { deviations, counts } = measure(returns);
    for (let month = 0; month < windows.length; month++) {
      const count = counts[month];
      if (count > 0 && count < days && !isEnough(count, returns, windows[month])) deviations[month] = NaN;
    }
    return { start: panel.first, values: deviations };
  }
  return panel.rows.map((returns, asset) => panel.keepFor(asset, 'volatility', days, () => volatilityOf(returns)));
}
