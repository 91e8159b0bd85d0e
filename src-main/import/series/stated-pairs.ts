import { listed, quoted } from '../../contract/basics/wording';
import type { ValueForm } from '../../contract/data/value-forms';
import type { RawSeries, RawTable } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { statedAbove } from './naming';
import {
  currencyNamed,
  namesBaseCurrency,
  namesCurrency,
  pairIn,
  pairUnder,
  type CurrencyPair,
} from '../vocabulary/currencies';

/** Which way the lines above a table say that its plain columns, such as "USD", run. */
function pairUnderTitle(code: string, table: RawTable): CurrencyPair | undefined {
  const stated = statedAbove(table, (key) => namesCurrency(key) && namesBaseCurrency(key));
  const base = currencyNamed(stated ?? '');
  return pairUnder(table.preamble, code) ?? (base ? { base, quote: code, per: 1 } : undefined);
}

function pairOf({ pair, name, heading, hints, description }: RawSeries, table: RawTable): CurrencyPair | undefined {
  const own = pair ?? [name, heading, hints, description].map(pairIn).find(Boolean);
  const code = own?.quote ? undefined : (own?.base ?? currencyNamed(name));
  const titled = code === undefined ? undefined : pairUnderTitle(code, table);
  return own && titled?.base === own.base ? { ...titled, per: own.per } : (own ?? titled);
}

/**
 * Exchange rates as the price of one unit, each also going by the pair that the file states, such as EURUSD. A conversion
 * looks for that name first, so what the file says beats the base that is chosen later.
 */
export function withStatedPairs(
  all: readonly RawSeries[],
  forms: readonly ValueForm[],
  table: RawTable,
  context: ReadContext,
): RawSeries[] {
  const said: string[] = [];
  const series = all.map((each, index) => {
    const pair = forms[index] === 'exchange-rates' ? pairOf(each, table) : undefined;
    if (!pair) return each;
    const { base, quote, per } = pair;
    const scale = per === 1 ? '' : ` (the file has the price of ${per})`;
    said.push(`${quoted(each.name)} is the price of 1 ${base}${quote ? ` in ${quote}` : ''}${scale}`);
    return {
      ...each,
      aliases: [...each.aliases, quote ? base + quote : `${base}/base`],
      values: per === 1 ? each.values : each.values.map((value) => value / per),
    };
  });
  if (said.length > 0) context.note(`${listed(said, 4)}.`);
  return series;
}
