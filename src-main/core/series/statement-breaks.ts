import type { Day } from '../../contract/basics/calendar';
import type { Column, StatementEntry, Table } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { entriesOf, returnsBetweenValues } from './statements';

export interface Stretch {
  from: Day;
  to: Day;
}

/**
 * The stretches between two values that have no return. An empty stretch at the very start or end of the account is not
 * a break.
 */
export function breaksIn(entries: readonly StatementEntry[]): Stretch[] {
  const days = entries.flatMap(({ day, value }) => (value === null ? [] : day));
  const funded = entries.flatMap(({ day, value, flow }) => (value || flow ? day : []));
  return returnsBetweenValues(entries).flatMap(({ day: to, value }, place) => {
    const from = days[place];
    const isEmptyEnd =
      to < funded[0] || (from >= funded[funded.length - 1] && entries.find(({ day }) => day === from)?.value === 0);
    return isPresent(value) || isEmptyEnd ? [] : { from, to };
  });
}

/** The latest run of stretches that all have a return, which is all that a figure may span. Null where there is none. */
export function latestUnbroken(entries: readonly StatementEntry[]): Stretch | null {
  const breaks = breaksIn(entries);
  const last = returnsBetweenValues(entries).findLast(({ value }) => isPresent(value))?.day;
  if (last === undefined) return breaks.length > 0 ? null : { from: -Infinity, to: Infinity };
  return {
    from: breaks.findLast(({ to }) => to < last)?.to ?? -Infinity,
    to: breaks.find(({ from }) => from >= last)?.from ?? Infinity,
  };
}

/** A statement's index stands still where there is no return, so a study takes only its latest unbroken run. Any other column is as it was. */
export function withoutBrokenHistory(table: Table, column: Column): Column {
  if (!column.account) return column;
  const entries = entriesOf(table, column.account);
  if (breaksIn(entries).length === 0) return column;
  const span = latestUnbroken(entries);
  // In a table by the month, a value's row may be dated later than the value.
  const [first, last] = span ? [span.from, span.to].map((day) => countUpTo(table.dates, day - 1)) : [0, -1];
  return { ...column, values: column.values.map((price, row) => (row >= first && row <= last ? price : NaN)) };
}
