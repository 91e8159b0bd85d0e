import { SUMS_A_MONTH, addRows } from '../../series/month-sums';
import type { MonthlySeries } from '../../series/monthly';
import type { Panel } from '../../series/panel';
import { isPresent } from '../../stats/missing';
import { standardDeviation } from '../../stats/moments';
import { range } from '../../stats/range';
import type { Windows } from './windows';

// Where the spread is under this share of the mean square, taking one sum from another would lose digits.
const LEAST_SPREAD = 0.01;

/** Each asset's standard deviation over the last `days` rows at each month's end, from whole months and one part month. */
export function volatilityOverDays(panel: Panel, days: number, isEnough: Windows['isEnough']): MonthlySeries[] {
  const { first, last, rows, rowsIn } = panel;
  const sums = panel.monthSums();
  const bounds = range(first, last).map(rowsIn);
  const windows = bounds.map(([, end]) => {
    const start = Math.max(0, end - days);
    const firstWhole = bounds.findIndex(([from]) => from >= start);
    return firstWhole < 0 || bounds[firstWhole][0] > end
      ? { start, end, firstWhole: bounds.length, partEnd: end }
      : { start, end, firstWhole, partEnd: bounds[firstWhole][0] };
  });
  const part = new Float64Array(SUMS_A_MONTH);
  return rows.map((returns, asset) => {
    const values = new Float64Array(bounds.length);
    const own = asset * bounds.length * SUMS_A_MONTH;
    for (let month = 0; month < values.length; month++) {
      const { start, end, firstWhole, partEnd } = windows[month];
      addRows(returns, start, partEnd, part, 0);
      let count = part[0];
      let total = part[1];
      let squares = part[2];
      for (let at = own + firstWhole * SUMS_A_MONTH; at <= own + month * SUMS_A_MONTH; at += SUMS_A_MONTH) {
        count += sums[at];
        total += sums[at + 1];
        squares += sums[at + 2];
      }
      const spread = squares - (total * total) / count;
      if (count < days && !isEnough(count, returns, [start, end])) values[month] = NaN;
      else if (spread >= squares * LEAST_SPREAD) values[month] = Math.sqrt(spread / (count - 1));
      else values[month] = standardDeviation(returns.subarray(start, end).filter(isPresent));
    }
    return { start: first, values };
  });
}
