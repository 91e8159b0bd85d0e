import { lastDayOf, type Month } from '../../../contract/basics/calendar';
import { lastMonthOf, valueAt } from '../../series/monthly';
import { ifAnyMonth, type Remark } from '../../series/remarks';
import type { ReturnSeries } from '../../series/return-series';
import { holds, type Backtest } from './backtest';

// Holidays close a market for less than this.
const OLDEST_TRADABLE_PRICE_IN_DAYS = 10;

/** The first month after this one that has a price. */
function resumesAfter({ stale }: ReturnSeries, month: Month): Month {
  let resumed = month + 1;
  while (stale.has(resumed)) resumed++;
  return resumed;
}

/** A part that is sold or bought while it is suspended changes hands at its old price, so its move goes to the wrong owner. */
function unpricedTrades({ series }: Backtest, held: ReadonlySet<Month>, reported: readonly Month[]): Remark[] {
  const { name, monthly } = series;
  return reported.slice(0, -1).flatMap((month): Remark[] => {
    if (held.has(month) === held.has(month + 1) || month < monthly.start || month >= lastMonthOf(monthly)) return [];
    const pricedOn = series.pricedOn(month);
    if (lastDayOf(month) - pricedOn <= OLDEST_TRADABLE_PRICE_IN_DAYS) return [];
    const move = valueAt(monthly, resumesAfter(series, month));
    return [{ type: 'traded-unpriced', name, side: held.has(month) ? 'sold' : 'bought', month, pricedOn, move }];
  });
}

/** The parts' remarks about the months in which they were held. */
export function remarksOfParts(
  parts: readonly Backtest[],
  partsAt: Backtest['partsAt'],
  reported: readonly Month[],
): Remark[] {
  return parts.flatMap((part) => {
    const held = reported.filter((month) => holds(partsAt, part, month));
    if (held.length === 0) return [];
    const { series } = part;
    const layer = series.origin.layers.length > 0 ? series.name : undefined;
    const trades = held.length < reported.length ? unpricedTrades(part, new Set(held), reported) : [];
    // If a part was traded during a gap, the trade's remark explains the move across that gap, so the usual remark is
    // left out.
    const told = trades.flatMap((each) => (each.type === 'traded-unpriced' ? resumesAfter(series, each.month) : []));
    const own = part.remarks(held).flatMap((remark) =>
      remark.type === 'stale'
        ? ifAnyMonth({
            ...remark,
            months: remark.months.filter((month) => !told.includes(resumesAfter(series, month))),
          })
        : remark,
    );
    return [...trades, ...own.map((remark) => ({ ...remark, layer: remark.layer ?? layer }))];
  });
}
