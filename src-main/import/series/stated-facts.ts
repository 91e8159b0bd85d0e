import type { Income } from '../../contract/data/dataset';
import type { RawSeries, RawTable } from '../layout/raw-series';
import { currencyNamed, namesCurrency } from '../vocabulary/currencies';
import { hintsAccumulation } from '../vocabulary/hints';
import { statedAbove } from './naming';

/** What the file shows about the income in a series of prices. */
export function incomeOf({ name, field, hints, description }: RawSeries, preamble: string): Income | undefined {
  if (field === 'total-return' || field === 'adjusted' || /total return|\b(TR|NR|GR|adj)\b/i.test(hints))
    return 'adjusted';
  if (hintsAccumulation(name) || (description !== '' && hintsAccumulation(description))) return 'accumulated';
  if (field && hintsAccumulation(preamble)) return 'accumulated';
  if (field === 'account-value') return undefined;
  return field || /\bprice (index|return)|level\W+price/i.test(`${hints} ${preamble}`) ? 'left-out' : undefined;
}

/** The currency that a line above the table states for all of it. */
export function currencyAbove(table: RawTable): string | undefined {
  return currencyNamed(statedAbove(table, namesCurrency) ?? '');
}
