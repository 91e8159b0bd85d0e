// A composite's figures over some of its months. Its benchmark and its model are always taken over the same ones.
import { firstDayOf, monthOfDay, yearOf, type Month } from '../../../contract/basics/calendar';
import type { Period } from '../../../core/accounts/performance';
import { spreadOf, type Spread } from '../../../core/accounts/spread';
import { valueAt } from '../../../core/series/monthly';
import { compound } from '../../../core/stats/returns/compound';
import type { AccountBenchmark } from '../shown-account';
import type { Member, ShownComposite } from './shown-firm';

export interface CompositeFigures {
  months: Month[];
  actual: number;
  /** NaN where there is none, or where it lacks one of the months. */
  benchmark: number;
  model: number;
  /** The members of the last month. */
  latest: Member[];
  /** Among the accounts that were members in every month. */
  spread: Spread;
  outliers: { name: string; total: number }[];
}

export function monthlyOf(other: AccountBenchmark | undefined, months: readonly Month[]): number[] {
  return months.map((month) => (!other || other.partial.has(month) ? NaN : valueAt(other.monthly, month)));
}

export function within<Each extends { month: Month }>(all: readonly Each[], months: readonly Month[]): Each[] {
  return all.filter(({ month }) => month >= months[0] && month <= months[months.length - 1]);
}

export function linkedOver(all: readonly { month: Month; value: number }[], months: readonly Month[]): number {
  return compound(within(all, months).map(({ value }) => value));
}

/** The months of its record that lie wholly in a period. */
export function monthsIn({ record }: ShownComposite, { from, to }: Period): Month[] {
  return record.map(({ month }) => month).filter((month) => firstDayOf(month) >= from && month <= monthOfDay(to));
}

/** `months` must be some of its record's, in a row. */
export function figuresOver({ record, members, benchmark, model }: ShownComposite, months: Month[]): CompositeFigures {
  const throughout = members
    .filter((each) => within(each.months, months).length === months.length)
    .map((each) => ({ name: each.name, total: linkedOver(each.months, months) }));
  const spread = spreadOf(
    throughout.map(({ total }) => total),
    months.length,
  );
  return {
    months,
    actual: linkedOver(record, months),
    benchmark: compound(monthlyOf(benchmark, months)),
    model: compound(monthlyOf(model, months)),
    latest: members.filter((each) => within(each.months, months.slice(-1)).length > 0),
    spread,
    outliers: spread.outliers.map((place) => throughout[place]),
  };
}

/** The latest first. */
export function figuresByYear(composite: ShownComposite): CompositeFigures[] {
  const years = Map.groupBy(
    composite.record.map(({ month }) => month),
    yearOf,
  );
  return Array.from(years.values(), (months) => figuresOver(composite, months)).reverse();
}
