import { dayLabel, lastDayOf, monthOfDay, type Day } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { isByMonth, type Table } from '../../../contract/data/dataset';
import type { IncomingSeries } from './incoming';

const MONTHS_IN_A_ROW = { daily: 0, weekly: 0, monthly: 1, quarterly: 3, yearly: 12 };
// A market further east may be a day ahead, and a week is dated by its end.
const DAYS_AHEAD = { daily: 1, weekly: 7 };

/**
 * The latest date that a row can have today. A row for a month or longer is dated at its end, even if that is still to
 * come.
 */
function latestPossible({ frequency }: Table, today: Day): Day {
  if (isByMonth(frequency)) return lastDayOf(monthOfDay(today + 1) + MONTHS_IN_A_ROW[frequency] - 1);
  return today + (frequency === 'weekly' ? DAYS_AHEAD.weekly : DAYS_AHEAD.daily);
}

/** Refuses a value dated after today, unless the dataset already runs that far ahead, as one of forecasts does. */
export function requireNoFutureDate(stored: Table, incoming: readonly IncomingSeries[], today: Day): void {
  const latest = latestPossible(stored, today);
  if (stored.dates[stored.dates.length - 1] > latest) return;
  for (const { file, table, column } of incoming) {
    const day = table.dates.find((each, row) => each > latest && !Number.isNaN(column.values[row]));
    if (day === undefined) continue;
    throw new InputError(
      `${quoted(file)} has a value for ${dayLabel(day)}, and today is ${dayLabel(today)}.`,
      "Correct that date in the file, or this computer's clock. Nothing was changed.",
    );
  }
}
