import { isoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted, quoted } from '../../contract/basics/wording';
import type { Frequency } from '../../contract/data/dataset';
import { lazy, memoised } from '../../core/caching';
import { isPresent } from '../../core/stats/basics/missing';
import { NO_DAY, type RawSeries } from '../layout/raw-series';
import { requireWithin } from '../limits';
import { optionsOf } from '../questions';
import type { ReadContext } from '../read-context';

export function sortedDistinct(lists: Iterable<Iterable<Day>>): Int32Array {
  const distinct = [...new Set(lists)];
  const first = Int32Array.from(distinct[0] ?? []);
  if (distinct.length === 1 && first.every((day, row) => day > (row > 0 ? first[row - 1] : NO_DAY))) return first;
  const days = new Set<Day>();
  for (const list of distinct) for (const day of list) days.add(day);
  days.delete(NO_DAY);
  return Int32Array.from(days).sort();
}

function conflict(series: RawSeries, earlier: number, later: number): InputError {
  const { name, days, values, place } = series;
  return new InputError(
    `${quoted(name)} has two values for ${isoDay(days[later])}: ${values[earlier]} at ${place(earlier)} and ${values[later]} at ${place(later)}.`,
    'Delete the wrong row, or say which to keep.',
    optionsOf('duplicates', { first: 'Keep the first in the file', last: 'Keep the last in the file' }),
  );
}

/** Puts every series on the same ascending `days`, refusing a date that has two different values. */
export function alignSeries(all: readonly RawSeries[], days: Int32Array, context: ReadContext): RawSeries[] {
  requireWithin('cells', days.length * all.length);
  const rowOfDay = lazy(() => new Map(Array.from(days, (day, row) => [day, row])));
  const rowsOf = memoised((own: Int32Array) => own.map((day) => rowOfDay().get(day) ?? -1));
  const isInPlace = memoised(
    (own: Int32Array) => own.length === days.length && own.every((day, row) => day === days[row]),
  );
  const [repeated, overruled] = [new Set<Day>(), new Set<Day>()];
  const aligned = all.map((series) => {
    if (isInPlace(series.days)) return { ...series, days };
    const rows = rowsOf(series.days);
    const values = new Float64Array(days.length).fill(NaN);
    const firstAt = (row: number): number =>
      rows.findIndex((each, index) => each === row && isPresent(series.values[index]));
    series.values.forEach((value, index) => {
      const row = rows[index];
      if (row < 0 || !isPresent(value)) return;
      if (isPresent(values[row])) {
        if (values[row] !== value && !context.choices.duplicates) throw conflict(series, firstAt(row), index);
        (values[row] === value ? repeated : overruled).add(days[row]);
        if (context.choices.duplicates !== 'last') return;
      }
      values[row] = value;
    });
    return { ...series, days, values, place: (row: number) => series.place(firstAt(row)) };
  });
  const example = (found: Set<Day>): string => `${counted(found.size, 'date')}, such as ${isoDay([...found][0])},`;
  if (repeated.size > 0) context.note(`${example(repeated)} came twice with the same value, which was counted once.`);
  if (overruled.size > 0)
    context.note(`${example(overruled)} had different values. The ${context.choices.duplicates} in the file was kept.`);
  return aligned;
}

/** Moves values from their own days to the stored dates. Where a month has several, returns compound and anything else keeps its last. */
export function onStoredDates(
  values: Float64Array,
  stored: readonly Day[],
  dates: Int32Array,
  areReturns: boolean,
): Float64Array {
  if (dates.length === values.length) return values;
  const moved = new Float64Array(dates.length).fill(NaN);
  for (let index = 0, row = 0; index < values.length; index++) {
    while (dates[row] < stored[index]) row++;
    if (isPresent(values[index]))
      moved[row] = areReturns && isPresent(moved[row]) ? (1 + moved[row]) * (1 + values[index]) - 1 : values[index];
  }
  return moved;
}

export function sharedMonthsNote(
  all: readonly RawSeries[],
  stored: readonly Day[],
  frequency: Frequency,
): string | null {
  for (const { values, days } of all) {
    for (let index = 0, earlier = -1; index < values.length; index++) {
      if (!isPresent(values[index])) continue;
      if (earlier >= 0 && stored[earlier] === stored[index]) {
        return `The data was read as ${frequency}, but ${isoDay(days[earlier])} and ${isoDay(days[index])} fall in one month. In such months, returns were compounded and the last price was kept.`;
      }
      earlier = index;
    }
  }
  return null;
}
