import { isoDay } from '../../contract/basics/calendar';
import { isYearToDate, type ValueForm } from '../../contract/data/value-forms';
import type { RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';

/**
 * The series with the library's last figure put before its own, so that the distribution, split or deposit on a newer
 * file's first row has a price to be measured against.
 */
export function anchored(series: RawSeries, form: ValueForm | undefined, context: ReadContext): RawSeries {
  const anchor = context.precedents.anchors?.get(series.name);
  const { days, values, events, isPercent, place } = series;
  // A file with no column of flows, or with only their running total, cannot show what was paid since the last figure.
  const showsPayments = events.length > 0 && events.every(({ role }) => role !== 'paid-in');
  if (!anchor || !(showsPayments || isYearToDate(form))) return series;
  if (showsPayments)
    context.note(
      `The file starts after ${isoDay(anchor.day)}, where the library ends. It was taken to list every payment since.`,
    );
  const per = form === 'year-to-date-percent' && !isPercent ? 100 : 1;
  return {
    ...series,
    days: Int32Array.from([...days, anchor.day]),
    values: Float64Array.from([...values, isYearToDate(form) ? (anchor.value - 1) * per : anchor.value]),
    place: (index) => (index === values.length ? 'the library’s last date' : place(index)),
  };
}
