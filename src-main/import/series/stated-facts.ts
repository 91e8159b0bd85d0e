import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { Income } from '../../contract/data/dataset';
import type { RawSeries, RawTable } from '../layout/raw-series';
import { roleOptions } from '../questions';
import { currencyNamed, mayBeSameMoney, moneyIn, namesCurrency } from '../vocabulary/currencies';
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

/** Asks about a distribution or a flow that is stated in another currency than the series that it would be added to. */
export function requireOneCurrency(series: RawSeries, ofTable: string | undefined): void {
  for (const { column, role, heading, currency, values } of series.events) {
    if (column === undefined || role === 'split' || !values.some(Boolean)) continue;
    const [paid, priced] = [
      currency ?? moneyIn(heading),
      series.currency ?? ofTable ?? (series.hasGenericName ? moneyIn(series.hints) : undefined),
    ];
    if (!paid || !priced || mayBeSameMoney(paid, priced)) continue;
    throw new InputError(
      `${quoted(heading)} is in ${paid}, but ${quoted(series.heading)} is in ${priced}, and the file has no rate between them.`,
      'Say what to do with the column.',
      roleOptions(column - 1, ['ignore', role], {
        ignore: 'Leave it out',
        [role]: `Its amounts are in ${priced} after all`,
      }),
    );
  }
}

/** The currency that a line above the table states for all of it. */
export function currencyAbove(table: RawTable): string | undefined {
  return currencyNamed(statedAbove(table, namesCurrency) ?? '');
}
