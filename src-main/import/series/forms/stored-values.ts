import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { SeriesKind } from '../../../contract/data/dataset';
import { VALUE_FORM_LABELS, type ValueForm } from '../../../contract/data/value-forms';
import type { RawSeries } from '../../layout/raw-series';

interface Storage {
  kind: SeriesKind;
  /** How many of the file's units make 1. */
  per: number;
  convert?: (decimal: number) => number;
}

const growthOf = (cumulative: number): number => 1 + cumulative;

const STORAGE: Record<ValueForm, Storage> = {
  prices: { kind: 'prices', per: 1 },
  returns: { kind: 'returns', per: 1 },
  'returns-percent': { kind: 'returns', per: 100 },
  'returns-bps': { kind: 'returns', per: 10_000 },
  'log-returns': { kind: 'returns', per: 1, convert: Math.expm1 },
  'log-returns-percent': { kind: 'returns', per: 100, convert: Math.expm1 },
  cumulative: { kind: 'prices', per: 1, convert: growthOf },
  'cumulative-percent': { kind: 'prices', per: 100, convert: growthOf },
  'year-to-date': { kind: 'prices', per: 1, convert: growthOf },
  'year-to-date-percent': { kind: 'prices', per: 100, convert: growthOf },
  'account-values': { kind: 'prices', per: 1 },
  yield: { kind: 'yield', per: 1 },
  'yield-percent': { kind: 'yield', per: 100 },
  'yield-bps': { kind: 'yield', per: 10_000 },
  levels: { kind: 'levels', per: 1 },
  'exchange-rates': { kind: 'exchange-rates', per: 1 },
  'rates-in-base': { kind: 'exchange-rates', per: 1 },
  'rates-per-base': { kind: 'exchange-rates', per: 1 },
};

export function kindOfForm(form: ValueForm): SeriesKind {
  return STORAGE[form].kind;
}

/** Returns and yields as simple decimals, and a cumulative return as the growth of 1. */
export function decimalValues({ name, values, isPercent, place }: RawSeries, form: ValueForm): Float64Array {
  const { per, convert, kind } = STORAGE[form];
  const decimals = per === 1 || isPercent ? values : values.map((value) => value / per);
  if (!convert) return decimals;
  const converted = decimals.map(convert);
  const impossible = converted.findIndex((value) => value === Infinity || (kind === 'prices' && value < 0));
  if (impossible >= 0)
    throw new InputError(
      `${quoted(name)} is read as ${VALUE_FORM_LABELS[form].toLowerCase()}, but has ${values[impossible]} at ${place(impossible)}.`,
      'Choose another kind of values, such as the same in percent.',
    );
  return converted;
}
