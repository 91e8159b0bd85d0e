import { MONTHS_PER_YEAR, isoDay, monthOfDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { isPresent } from '../../core/stats/basics/missing';
import type { RawSeries } from '../layout/raw-series';

/** One index from `growth`, which stands on the series' rows and starts again from 1 each year. */
export function chainedOverYears(growth: Float64Array, { name, days }: RawSeries): Float64Array {
  let [base, before] = [1, -1];
  return growth.map((value, row) => {
    if (!isPresent(value)) return value;
    const yearStart = monthOfDay(days[row]) - (monthOfDay(days[row]) % MONTHS_PER_YEAR);
    if (before >= 0 && monthOfDay(days[before]) < yearStart) {
      if (monthOfDay(days[before]) < yearStart - 1)
        throw new InputError(
          `${quoted(name)} is the return so far each year, but has no value for the December before ${isoDay(days[row])}.`,
          'Export it with each December, or import the years on either side apart.',
        );
      base *= growth[before];
    }
    before = row;
    return base * value;
  });
}
