import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { ValueForm } from '../../contract/data/value-forms';
import type { RawSeries, RawTable } from '../layout/raw-series';
import { optionsOf } from '../questions';
import type { ReadContext } from '../read-context';
import { kindOfForm } from './forms/stored-values';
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

function directionQuestion(code: string, reason: string): InputError {
  return new InputError(
    `These exchange rates do not all run the same way: ${reason}. It is not clear which way ${quoted(code)} runs.`,
    'Answer for each series separately, or rename the columns: USDNOK is the price of 1 USD in NOK, and "100 JPY" is the price of 100 yen.',
    {
      ...optionsOf('values', {
        'rates-in-base': `The price of 1 ${code} in the base currency`,
        'rates-per-base': `So many ${code} for one unit of the base currency`,
      }),
      series: code,
    },
  );
}

/**
 * Whether the plain codes in `open`, whose direction the user has not given, are prices in the base currency. Otherwise they
 * are amounts for one unit of it. Only their sizes can tell: a dollar costs more than a yen. If the sizes disagree, it asks.
 */
function arePricedInBase(
  plain: ReadonlyMap<string, RawSeries>,
  open: readonly string[],
  context: ReadContext,
): boolean {
  const signs = DEARER.flatMap(([dear, cheap]) => {
    const [first, second] = [plain.get(dear)?.values, plain.get(cheap)?.values];
    if (!first || !second) return [];
    const row = first.findLastIndex((value, at) => value * second[at] > 0);
    return row < 0 ? [] : { dear, cheap, isPriced: first[row] > second[row] };
  });
  const priced = signs.find(({ isPriced }) => isPriced);
  if (signs.length > 0 && !priced) return false;
  const counted = signs.find(({ isPriced }) => !isPriced);
  const [example] = open;
  if (priced) {
    const reason = `${priced.dear} stands above ${priced.cheap}`;
    if (!counted) {
      context.note(`Each plain code is the price of one unit in the base currency, since ${reason}.`);
      return true;
    }
    if (context.isUpdate) return false;
    throw directionQuestion(
      example,
      `${priced.dear} has a higher figure than ${priced.cheap}, as a price would, but ${counted.dear} has a lower one than ${counted.cheap}`,
    );
  }
  context.note(
    `A plain code, such as ${example}, is taken as so many ${example} for one unit of the base currency. ` +
      'If a rate runs the other way, name it after its pair: USDNOK is the price of 1 USD in NOK.',
  );
  return false;
}

/**
 * Exchange rates as the price of one unit, each also going by the pair that the file states, such as EURUSD. A
 * conversion looks for that name first, so what the file says overrides the base that is chosen later.
 */
export function withStatedPairs(
  all: readonly RawSeries[],
  forms: readonly ValueForm[],
  table: RawTable,
  context: ReadContext,
): RawSeries[] {
  const isRate = forms.map((form) => kindOfForm(form) === 'exchange-rates');
  const pairs = all.map((each, index) => (isRate[index] ? pairOf(each, table) : undefined));
  const isPlain = all.map(({ name }, index) => isRate[index] && !pairs[index] && isCurrencyCode(name));
  const plain = new Map(all.filter((_, index) => isPlain[index]).map((each) => [each.name, each]));
  const open = all.filter((_, index) => isPlain[index] && forms[index] === 'exchange-rates').map(({ name }) => name);
  const arePriced = open.length > 0 && arePricedInBase(plain, open, context);
  const said: string[] = [];
  const series = all.map((each, index) => {
    const pair = pairs[index];
    if (!pair) {
      const isPriced = forms[index] === 'rates-in-base' || (arePriced && open.includes(each.name));
      return isPriced ? { ...each, aliases: [...each.aliases, `${each.name}/base`] } : each;
    }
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
