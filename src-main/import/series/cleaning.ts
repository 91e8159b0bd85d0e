import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import type { ValueForm } from '../../contract/data/value-forms';
import { lazy } from '../../core/caching';
import { lowestIn } from '../../core/stats/basics/series-passes';
import type { RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { kindOfForm } from './forms/stored-values';

const MISSING_CODES = [-99.99, -999, -999.99, -9999, -99999];
// CRSP's codes, which no decimal return can be.
const MISSING_RETURN_CODES = [-44, -55, -66, -77, -88, -99];

/** Only values up to `highest` are put to the test. */
function blankWhere(values: Float64Array, highest: number, test: (value: number, row: number) => boolean): number {
  if (lowestIn(values) > highest) return 0;
  let count = 0;
  for (let row = 0; row < values.length; row++) {
    if (!(values[row] <= highest) || !test(values[row], row)) continue;
    values[row] = NaN;
    count++;
  }
  return count;
}

function blankCodes(values: Float64Array, codes: readonly number[]): number {
  return blankWhere(values, Math.max(...codes), (value) => codes.includes(value));
}

function noteBlanked(all: readonly RawSeries[], counts: number[], what: string, context: ReadContext): void {
  const names = all.filter((_, index) => counts[index] > 0).map(({ name }) => quoted(name));
  const total = counts.reduce((sum, count) => sum + count, 0);
  if (total > 0) context.note(`Read as missing: ${counted(total, 'value')} of ${what}, in ${listed(names, 4)}.`);
}

export function blankMissingCodes(all: readonly RawSeries[], context: ReadContext): void {
  const counts = all.map(({ values }) => blankCodes(values, MISSING_CODES));
  noteBlanked(all, counts, '−99.99, −999 or the like', context);
}

/** Zeros before the first price are padding. Later ones stay, for the data checks to flag and the user to call a total loss. */
function blankZeroPrices({ name, values, place }: RawSeries): number {
  const first = lazy(() => values.findIndex((value) => value > 0));
  return blankWhere(values, 0, (value, row) => {
    if (value === 0) return first() < 0 || row < first();
    throw new InputError(
      `${quoted(name)} is read as prices, but has ${value} at ${place(row)}.`,
      'Choose another kind of values, such as returns or levels, or correct the cell.',
    );
  });
}

/** Zeros before and after an unbroken run of measured values are padding. */
function blankPadding({ values }: RawSeries): number {
  const [first, last] = [values.findIndex((value) => value > 0), values.findLastIndex((value) => value > 0)];
  const run = values.subarray(first, last + 1);
  if (first < 0 || run.length < 24 || run.some((value) => value <= 0) || run.every((value) => !(value % 1 > 0)))
    return 0;
  return blankWhere(values, 0, (value) => value === 0);
}

/** Blanks the values that only stand for missing, now that it is known what each series holds. */
export function blankPlaceholders(all: readonly RawSeries[], forms: readonly ValueForm[], context: ReadContext): void {
  const zeros = all.map((series, index) => {
    if (forms[index] === 'prices' || kindOfForm(forms[index]) === 'exchange-rates') return blankZeroPrices(series);
    return forms[index] === 'levels' || forms[index].startsWith('yield') ? blankPadding(series) : 0;
  });
  noteBlanked(all, zeros, '0', context);
  const codes = all.map(({ values }, index) =>
    forms[index] === 'returns' ? blankCodes(values, MISSING_RETURN_CODES) : 0,
  );
  noteBlanked(all, codes, '−66, −99 or the like', context);
}
