import { firstDayOf, lastDayOf, monthOfDay, type Day } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { isByMonth, type Column, type Frequency, type Table } from '../../../contract/data/dataset';
import { earlyDaysOf } from '../../series/early-days';
import { entriesOf } from '../../series/statements';
import { stopsShort } from '../../series/partial-months';
import { sharedDates } from '../../series/shared-dates';
import { isPresent } from '../../stats/basics/missing';
import { countUpTo } from '../../stats/basics/range';

/** Fewer rows than this cannot show their own frequency. */
export const FEWEST_TELLING_DATES = 4;

function monthEndOf(day: Day): Day {
  return lastDayOf(monthOfDay(day));
}

/**
 * Turns a table of days into one of months. The last month is unfinished if it stops short, unless the data always
 * dates its months that way: on the first, or as `isDatedWithinMonths` says.
 */
export function asMonths(table: Table, frequency: Frequency, isDatedWithinMonths: boolean): Table {
  const { dates: days } = table;
  const ends = days.map(monthEndOf);
  const dates = Int32Array.from(new Set(ends));
  const last = days[days.length - 1];
  const namesItsMonth =
    dates.length === days.length && days.length > 1 && days.every((day) => stopsShort(day, 'weekly'));
  const isFirstOfMonth = last === firstDayOf(monthOfDay(last)) && dates.length === days.length;
  if (stopsShort(last, frequency) && !(isDatedWithinMonths || namesItsMonth || isFirstOfMonth))
    dates[dates.length - 1] = last;
  const dated = table.columns.map((column) =>
    frequency === 'monthly' && !isDatedWithinMonths ? { ...column, ...earlyDaysOf(days, column.values) } : column,
  );
  if (dates.length === days.length) return { frequency, dates, columns: dated };

  function lastOfMonths(daily: Float64Array): Float64Array {
    const values = new Float64Array(dates.length).fill(NaN);
    for (const [row, value] of daily.entries())
      if (isPresent(value)) values[countUpTo(dates, firstDayOf(monthOfDay(days[row])) - 1)] = value;
    return values;
  }
  const columns = dated.map((column) => {
    if (column.kind === 'returns' || column.account)
      throw new InputError(
        `The dataset is ${frequency}, but the file has several dates in one month for ${quoted(column.name)}.`,
        `If they cover whole months, choose the frequency "${frequency}".`,
      );
    return {
      ...column,
      values: lastOfMonths(column.values),
      ...(column.quotes && { quotes: lastOfMonths(column.quotes) }),
    };
  });
  return { frequency, dates, columns };
}

export interface UpdateDates {
  dates: Int32Array;
  /** A column of one of the tables on `dates`, and whether it lost the value of an unfinished month. */
  place: (table: Table, column: Column) => { column: Column; lostRow: number | null };
}

/** The dates of all the tables. Only the last month can be unfinished, so a value that stops short of its row is dropped. */
export function updateDates(tables: readonly Table[]): UpdateDates {
  const other = tables.find(({ frequency }) => frequency !== tables[0].frequency);
  if (other)
    throw new InputError(
      `Some files are ${tables[0].frequency}, and others ${other.frequency}.`,
      'Update from one frequency at a time.',
    );
  const { dates: latest, move } = sharedDates(tables);
  const byMonth = isByMonth(tables[0].frequency);
  const dates = byMonth ? latest.map((day, row) => (row < latest.length - 1 ? monthEndOf(day) : day)) : latest;
  return {
    dates,
    place(table, column) {
      const { account } = column;
      const values = move(table, column.values);
      const entries = account ? entriesOf(table, account) : [];
      const moved = {
        ...column,
        values,
        ...(column.quotes && { quotes: move(table, column.quotes) }),
        ...(account && {
          account: { values: move(table, account.values), flows: move(table, account.flows), entries },
        }),
      };
      const last = table.dates[table.dates.length - 1];
      const row = countUpTo(dates, last - 1);
      if (!byMonth || dates[row] === last || !stopsShort(last, table.frequency) || !isPresent(values[row]))
        return { column: moved, lostRow: null };
      for (const each of [values, moved.quotes, moved.account?.values, moved.account?.flows])
        each?.fill(NaN, row, row + 1);
      if (moved.account) moved.account.entries = entries.filter(({ day }) => monthOfDay(day) < monthOfDay(last));
      return { column: moved, lostRow: row };
    },
  };
}
