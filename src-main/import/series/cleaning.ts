import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { ValueForm } from '../../contract/data/value-forms';
import { isPresent, presentSpan } from '../../core/stats/missing';
import { countUpTo } from '../../core/stats/range';
import { NO_DAY, type RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';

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

function noteBlanked(all: readonly RawSeries[], counts: number[], what: string, context: ReadContext): void {
  const names = all.filter((_, index) => counts[index] > 0).map(({ name }) => quoted(name));
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total > 0) context.note(`Read as missing: ${counted(total, 'value')} of ${what}, in ${listed(names, 4)}.`);
}

export function blankMissingCodes(all: readonly RawSeries[], context: ReadContext): void {
  const counts = all.map(({ values }) => blankWhere(values, (value) => MISSING_CODES.includes(value)));
  noteBlanked(all, counts, '−99.99, −999 or the like', context);
}

/** A price of 0 stands for missing, unless it is the single last one: that is a total loss. */
function blankZeroPrices({ name, values, place }: RawSeries, context: ReadContext): number {
  const [, last] = presentSpan(values);
  const endsInLoss = values[last] === 0 && (values.subarray(0, last).findLast(isPresent) ?? 0) > 0;
  if (endsInLoss)
    context.note(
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
export function blankPlaceholders(all: readonly RawSeries[], forms: readonly ValueForm[], context: ReadContext): void {
  const zeros = all.map((series, index) => {
    if (forms[index] === 'prices' || forms[index] === 'exchange-rates') return blankZeroPrices(series, context);
    return forms[index] === 'levels' || forms[index] === 'yield-percent' ? blankPadding(series) : 0;
  });
  noteBlanked(all, zeros, '0', context);
  const codes = all.map(({ values }, index) =>
    forms[index] === 'returns' ? blankWhere(values, (value) => MISSING_RETURN_CODES.includes(value)) : 0,
  );
  noteBlanked(all, codes, '−66, −99 or the like', context);
}

/** Prices with each distribution reinvested at the first price on or after its date. */
export function reinvested({ days, values, distributions }: RawSeries, context: ReadContext): Float64Array {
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
  context.note('Distributions were reinvested on their dates, so the prices stored are a total return index.');
  let [units, owed, hasStarted] = [1, 0, false];
  return values.map((price, row) => {
    if (hasStarted) owed += paid[row];
    if (!(price > 0)) return price;
    units *= 1 + owed / price;
    [owed, hasStarted] = [0, true];
    return price * units;
  });
}
