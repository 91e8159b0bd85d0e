import { SUMS_A_MONTH, addRows, monthSumsOf } from '../../series/month-sums';
import type { MonthlySeries } from '../../series/monthly';
import type { Panel } from '../../series/panel';
import { isPresent } from '../../stats/missing';
import { standardDeviation } from '../../stats/moments';
import { range } from '../../stats/range';
import type { Windows } from './windows';

// Where the spread is under this share of the mean square, taking one sum from another would lose digits.
const LEAST_SPREAD = 0.01;
// Likewise, sums are begun afresh once the months that left have taken all but this share of them.
const LEAST_LEFT = 0.1;

/** Each asset's standard deviation over the last `days` rows at each month's end, from whole months and one part month. */
export function volatilityOverDays(panel: Panel, days: number, isEnough: Windows['isEnough']): MonthlySeries[] {
  const { first, last, rows, rowsIn } = panel;

  const bounds = range(first, last).map(rowsIn);
  const windows = bounds.map(([, end]) => {
    const start = Math.max(0, end - days);
    const firstWhole = bounds.findIndex(([from]) => from >= start);
    return firstWhole < 0 || bounds[firstWhole][0] > end
      ? { start, end, firstWhole: bounds.length, partEnd: end }
      : { start, end, firstWhole, partEnd: bounds[firstWhole][0] };
  });
  const part = new Float64Array(SUMS_A_MONTH);
  function volatilityOf(returns: Float64Array, sums: Float64Array): MonthlySeries {
    const values = new Float64Array(bounds.length);
    // The sums of the whole months from `oldest` to just before `next`, and the most that their squares have been.
    let wholeCount = 0;
    let wholeTotal = 0;
    let wholeSquares = 0;
    let mostSquares = 0;
    for (let month = 0, oldest = 0, next = 0; month < values.length; month++) {
      const { start, end, firstWhole, partEnd } = windows[month];
      for (; oldest < Math.min(firstWhole, next); oldest++) {
        wholeCount -= sums[oldest * SUMS_A_MONTH];
        wholeTotal -= sums[oldest * SUMS_A_MONTH + 1];
        wholeSquares -= sums[oldest * SUMS_A_MONTH + 2];
      }
      if (oldest !== firstWhole || !(wholeSquares >= mostSquares * LEAST_LEFT)) {
        oldest = next = firstWhole;
        wholeCount = wholeTotal = wholeSquares = mostSquares = 0;
      }
      for (; next <= month; next++) {
        wholeCount += sums[next * SUMS_A_MONTH];
        wholeTotal += sums[next * SUMS_A_MONTH + 1];
        wholeSquares += sums[next * SUMS_A_MONTH + 2];
      }
      if (wholeSquares > mostSquares) mostSquares = wholeSquares;
      addRows(returns, start, partEnd, part, 0);
      const count = wholeCount + part[0];
      const total = wholeTotal + part[1];
      const squares = wholeSquares + part[2];
      const spread = squares - (total * total) / count;
      if (count === 0) values[month] = NaN;
      else if (count < days && !isEnough(count, returns, [start, end])) values[month] = NaN;
      else if (spread >= squares * LEAST_SPREAD) values[month] = Math.sqrt(spread / (count - 1));
      else values[month] = standardDeviation(returns.subarray(start, end).filter(isPresent));
    }
    return { start: first, values };
  }
  return rows.map((returns, asset) =>
    panel.keepFor(asset, 'volatility', days, () =>
      volatilityOf(
        returns,
        panel.keepFor(asset, 'month sums', 0, () => monthSumsOf(returns, bounds)),
      ),
    ),
  );
}
