import { listed, quoted } from '../../contract/basics/wording';
import type { ValueForm } from '../../contract/data/value-forms';
import type { RawSeries, RawTable } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { statedAbove } from './naming';
import {
  currencyNamed,
  isCurrencyCode,
  namesBaseCurrency,
  namesCurrency,
  pairIn,
  pairUnder,
  type CurrencyPair,
} from '../vocabulary/currencies';

const MAJOR = ['USD', 'EUR', 'GBP', 'CHF'];
const SMALL = ['JPY', 'NOK', 'SEK', 'DKK', 'ISK', 'CZK', 'HUF', 'HKD', 'INR', 'KRW', 'IDR', 'THB'];
/** One unit of the first has been worth more than one of the second ever since rates have floated. */
const DEARER = [['GBP', 'USD'], ['GBP', 'EUR'], ...MAJOR.flatMap((major) => SMALL.map((small) => [major, small]))];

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
 * Whether plain codes are priced in the base currency, as many central banks have them, and not counted per unit of it.
 * Only their sizes can tell: a dollar costs more than a yen, and fewer dollars than yen are had for the same money.
 */
function arePricedInBase(plain: ReadonlyMap<string, RawSeries>, context: ReadContext): boolean {
  const signs = DEARER.flatMap(([dear, cheap]) => {
    const [first, second] = [plain.get(dear)?.values, plain.get(cheap)?.values];
    if (!first || !second) return [];
    const row = first.findLastIndex((value, at) => value * second[at] > 0);
    return row < 0 ? [] : { dear, cheap, isPriced: first[row] > second[row] };
  });
  const priced = signs.find(({ isPriced }) => isPriced);
  if (signs.length > 0 && !priced) return false;
  const [example] = plain.keys();
  const reason = priced && `${priced.dear} stands above ${priced.cheap}`;
  if (reason && signs.every(({ isPriced }) => isPriced)) {
    context.note(`Each plain code is the price of one unit in the base currency, since ${reason}.`);
    return true;
  }
  const doubt = reason ? ` That cannot hold for all of them, since ${reason}.` : '';
  context.note(
    `A plain code, such as ${example}, is taken as so many ${example} for one unit of the base currency.${doubt} ` +
      'If a rate runs the other way, name it after its pair: USDNOK is the price of 1 USD in NOK.',
  );
  return false;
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
  const pairs = all.map((each, index) => (forms[index] === 'exchange-rates' ? pairOf(each, table) : undefined));
  const plainCodes = all.map(({ name }, index) =>
    forms[index] === 'exchange-rates' && !pairs[index] && isCurrencyCode(name) ? name : undefined,
  );
  const plain = new Map(plainCodes.flatMap((code, index) => (code ? [[code, all[index]]] : [])));
  const arePriced = plain.size > 0 && arePricedInBase(plain, context);
  const said: string[] = [];
  const series = all.map((each, index) => {
    const pair = pairs[index];
    if (!pair)
      return arePriced && plainCodes[index] ? { ...each, aliases: [...each.aliases, `${each.name}/base`] } : each;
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
