import { lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { counted } from '../../contract/basics/wording';
import { isByMonth, type Frequency } from '../../contract/data/dataset';
import { stopsShort } from '../../core/series/partial-months';
import type { ReadContext } from '../read-context';

function typicalStep(values: ArrayLike<number>): number {
  const steps = Int32Array.from({ length: values.length - 1 }, (_, index) => values[index + 1] - values[index]).sort();
  return steps[(steps.length - 1) >> 1] ?? 1;
}

const DAILY_RUN = 5;

/** A fund that moved from monthly to daily pricing is daily, however recently it did. */
function hasDailyRun(days: Int32Array): boolean {
  return days.some((day, index) => index >= DAILY_RUN && day - days[index - DAILY_RUN] <= DAILY_RUN + 3);
}

/** A statement that is valued at month ends and on the days of its flows is monthly. */
export function isValuedByMonth(days: Int32Array): boolean {
  return days.length > 1 && typicalStep(days) > 8 && !hasDailyRun(days);
}

function detect(days: Int32Array, namesMonths: boolean): [Frequency, string] {
  const gap = typicalStep(days);
  const months = [...new Set(Array.from(days, monthOfDay))];
  const isOneAMonth =
    gap > 20 &&
    !hasDailyRun(days) &&
    days.length - months.length <= (days.length > 3 ? Math.max(2, days.length / 10) : 0);
  if (namesMonths || isOneAMonth) {
    const step = typicalStep(months);
    return [
      step < 3 ? 'monthly' : step < 9 ? 'quarterly' : 'yearly',
      `The dates are mostly ${counted(step, 'month')} apart.`,
    ];
  }
  return [gap >= 5 && gap <= 16 ? 'weekly' : 'daily', `The dates are mostly ${counted(gap, 'day')} apart.`];
}

/** `days` are the distinct dates of one series or of a whole table, ascending. */
export function decideFrequency(days: Int32Array, namesMonths: boolean, context: ReadContext): Frequency {
  const [found, why] = detect(days, namesMonths);
  context.detected('frequency', found, why);
  const frequency = context.choices.frequency ?? found;
  if (frequency === 'weekly')
    context.note(
      "The data is weekly. A month's return is that of the weeks that end in it, and daily risk forecasts cannot be used.",
    );
  return frequency;
}

/** The date under which each day is stored: itself, or in monthly data its month's end. */
export function storedDates(days: Int32Array, frequency: Frequency, context: ReadContext): Day[] {
  if (!isByMonth(frequency)) return Array.from(days);
  const ends = Array.from(days, (day) => lastDayOf(monthOfDay(day)));
  const early = days.filter((day) => stopsShort(day, 'weekly')).length;
  const last = days[days.length - 1];
  if (early > days.length / 2 && !context.choices.frequency)
    context.note('The dates are not month ends. Each value was taken as that of the month it is dated in.');
  if (
    days.length < 3 ||
    early > Math.max(2, days.length / 10) ||
    early > days.length / 2 ||
    !stopsShort(last, frequency)
  )
    return ends;
  context.note('The last date is before the end of its month, so that month is partial and is left out of statistics.');
  return ends.map((end) => (end > last ? last : end));
}
