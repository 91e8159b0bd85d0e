import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { ValueForm } from '../../contract/data/value-forms';
import { isPresent, presentSpan } from '../../core/stats/missing';
import { countUpTo } from '../../core/stats/range';
import { NO_DAY, type RawSeries } from '../layout/raw-series';
import type { Trace } from '../trace';

const MISSING_CODES = [-99.99, -999, -999.99, -9999, -99999];
// CRSP's codes, which no decimal return can be.
const MISSING_RETURN_CODES = [-44, -55, -66, -77, -88, -99];

/** Only values of 0 or less are put to the test. */
function blankWhere(values: Float64Array, test: (value: number, row: number) => boolean): number {
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (!(values[row] <= 0) || !test(values[row], row)) continue;
    values[row] = NaN;
    count++;
  }
  return count;
}

function noteBlanked(all: readonly RawSeries[], counts: number[], what: string, trace: Trace): void {
  const names = all.filter((_, index) => counts[index] > 0).map(({ name }) => quoted(name));
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total > 0) trace.note(`Read as missing: ${counted(total, 'value')} of ${what}, in ${listed(names, 4)}.`);
}

export function blankMissingCodes(all: readonly RawSeries[], trace: Trace): void {
  const counts = all.map(({ values }) => blankWhere(values, (value) => MISSING_CODES.includes(value)));
  noteBlanked(all, counts, '−99.99, −999 or the like', trace);
}

/** A price of 0 stands for missing, unless it is the single last one: that is a total loss. */
function blankZeroPrices({ name, values, place }: RawSeries, trace: Trace): number {
  const [, last] = presentSpan(values);
  const endsInLoss = values[last] === 0 && (values.subarray(0, last).findLast(isPresent) ?? 0) > 0;
  if (endsInLoss)
    trace.note(
      `${quoted(name)} ends with a price of 0 at ${place(last)}, which counts as a total loss. If it means missing, exclude it.`,
    );
  return blankWhere(values, (value, row) => {
    if (value === 0) return !(endsInLoss && row === last);
    throw new InputError(
      `${quoted(name)} is read as prices, but has ${value} at ${place(row)}.`,
      'If these are returns or levels, say so. Otherwise correct the cell.',
    );
  });
}

/** Zeros before and after an unbroken run of measured values are padding. */
function blankPadding({ values }: RawSeries): number {
  const [first, last] = [values.findIndex((value) => value > 0), values.findLastIndex((value) => value > 0)];
  const run = values.subarray(first, last + 1);
  if (first < 0 || run.length < 24 || run.some((value) => value <= 0) || run.every((value) => !(value % 1 > 0)))
    return 0;
  return blankWhere(values, (value) => value === 0);
}

/** Blanks the values that only stand for missing, now that it is known what each series holds. */
export function blankPlaceholders(all: readonly RawSeries[], forms: readonly ValueForm[], trace: Trace): void {
  const zeros = all.map((series, index) => {
    if (forms[index] === 'prices' || forms[index] === 'exchange-rates') return blankZeroPrices(series, trace);
    return forms[index] === 'levels' || forms[index] === 'yield-percent' ? blankPadding(series) : 0;
  });
  noteBlanked(all, zeros, '0', trace);
  const codes = all.map(({ values }, index) =>
    forms[index] === 'returns' ? blankWhere(values, (value) => MISSING_RETURN_CODES.includes(value)) : 0,
  );
  noteBlanked(all, codes, '−66, −99 or the like', trace);
}

/** Prices with each distribution reinvested at the first price on or after its date. */
export function reinvested({ days, values, distributions }: RawSeries, trace: Trace): Float64Array {
  const paid = new Float64Array(values.length + 1);
  for (const payments of distributions) {
    // A row that the file repeats pays once.
    const byDay = new Map(
      Array.from(payments.days, (day, index) => [day, payments.values[index]] as const).filter(
        ([, amount]) => amount > 0,
      ),
    );
    for (const [day, amount] of byDay) if (day !== NO_DAY) paid[countUpTo(days, day - 1)] += amount;
  }
  if (paid.every((amount) => amount === 0)) return values;
  trace.note('Distributions were reinvested on their dates, so the prices stored are a total return index.');
  let [units, owed, hasStarted] = [1, 0, false];
  return values.map((price, row) => {
    if (hasStarted) owed += paid[row];
    if (!(price > 0)) return price;
    units *= 1 + owed / price;
    [owed, hasStarted] = [0, true];
    return price * units;
  });
}
