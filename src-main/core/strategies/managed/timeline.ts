import { firstDayOf, lastDayOf, type Day, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Cash } from '../../series/cash';
import { cashLeftBy } from '../../series/positions';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent, orZero } from '../../stats/basics/missing';
import { countUpTo } from '../../stats/basics/range';

/** A stretch of a month in which nothing is traded. */
export interface Step {
  /** Its last calendar day. */
  end: Day;
  /** Its share of the month. */
  share: number;
  /** The base's return over cash. */
  excess: number;
  cash: number;
}

/**
 * Splits a month, in which the base earned `excess`, into the steps between which a trade can be made. The steps are
 * valid until the next call.
 */
export type Timeline = (month: Month, excess: number) => Step[];

export function byWholeMonths(cash: Cash): Timeline {
  const step = { end: 0, share: 1, excess: NaN, cash: NaN };
  const steps = [step];
  return (month, excess) => {
    step.end = lastDayOf(month);
    step.excess = excess;
    step.cash = orZero(cash(month));
    return steps;
  };
}

/**
 * The month's last day takes up any difference between the compounded daily returns and the monthly one. So a position
 * that is held all month earns exactly the monthly return, and nothing is known early.
 */
export function byDays(base: ReturnSeries, cashOf: Cash): Timeline {
  const daily = base.daily();
  if (!daily) {
    throw new InputError(
      `Weekly rebalancing and a trading delay need daily returns, and ${quoted(base.name)} has none.`,
      'Rebalance monthly with no delay, or import daily data.',
    );
  }
  const { days, values } = daily;
  return (month, monthsExcess) => {
    const [eve, last] = [firstDayOf(month) - 1, lastDayOf(month)];
    const [start, end] = [countUpTo(days, eve), countUpTo(days, last)];
    if (end === start || !isPresent(monthsExcess)) return byWholeMonths(cashOf)(month, monthsExcess);
    const monthsCash = orZero(cashOf(month));
    // Daily returns cover only the positions. Whatever the total-return positions leave short of 1 earns the cash rate.
    const inCash = cashLeftBy(base.positionsAt(month).filter(({ series }) => series.basis === 'total'));
    let [previous, growth] = [eve, 1];
    return Array.from(days.subarray(start, end), (day, index) => {
      const isLast = start + index === end - 1;
      const share = ((isLast ? last : day) - previous) / (last - eve);
      const cash = (1 + monthsCash) ** share - 1;
      const total =
        isLast && growth !== 0 ? (1 + monthsExcess + monthsCash) / growth - 1 : values[start + index] + inCash * cash;
      [previous, growth] = [day, growth * (1 + total)];
      return { end: day, share, excess: total - cash, cash };
    });
  };
}
