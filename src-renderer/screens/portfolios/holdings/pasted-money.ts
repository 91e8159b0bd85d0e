import { isoDay, lastDayOf, parseIsoMonth } from '$contract/basics/calendar';
import { InputError } from '$contract/basics/errors';
import { listed, quoted } from '$contract/basics/wording';
import type { Measurement } from '$contract/portfolios/saved-portfolios';
import type { PastedHolding } from '$contract/portfolios/pasted-holdings';
import { call } from '../../../host/service';

interface Valuing {
  /** The portfolio's. */
  currency: string | undefined;
  rates: Measurement['rates'];
  /** For lines with no date of their own: that of the holdings' last prices. */
  pricedOn: string | undefined;
}

/** The currency that a sign such as "$" or "kr" stands for, if it is the sign of the portfolio's own. */
export function currencyOfSign(sign: string, own: string | undefined): string | undefined {
  if (!own) return undefined;
  const parts = new Intl.NumberFormat('en', {
    style: 'currency',
    currency: own,
    currencyDisplay: 'narrowSymbol',
  }).formatToParts();
  const bare = (text: string): string => text.toLowerCase().replace('.', '');
  const signs = [...parts.map(({ value }) => value), ...(own === 'CHF' ? ['Fr'] : [])];
  return signs.some((each) => bare(each) === bare(sign)) ? own : undefined;
}

function dayOf(date = new Date().toISOString().slice(0, 10)): string {
  return date.length > 7 ? date : isoDay(lastDayOf(parseIsoMonth(date)));
}

/** Lines of money in the portfolio's currency. Units are left as they are. */
export async function converted(lines: PastedHolding[], areUnits: boolean, valuing: Valuing): Promise<PastedHolding[]> {
  const { currency, rates, pricedOn } = valuing;
  const money = lines.filter(({ item }) => !areUnits || !item);
  const stated = [...new Set(money.flatMap((line) => line.currency ?? []))];
  if (!currency && stated.length > 1)
    throw new InputError(
      `The amounts are in ${listed(stated)}.`,
      'Give the portfolio a currency first, under "Currency and cash".',
    );
  const foreign = money.filter((line) => line.currency && line.currency !== currency);
  if (!currency || foreign.length === 0) return lines;
  const sums = foreign.map((line) => ({
    amount: line.amount,
    currency: line.currency ?? currency,
    date: dayOf(line.date ?? pricedOn),
  }));
  const amounts = await call('portfolios.convert', { sums, currency, rates });
  return lines.map((line) =>
    foreign.includes(line) ? { ...line, amount: amounts[foreign.indexOf(line)], currency } : line,
  );
}

/** Units become money at each line's date. Cash is money already. */
export async function valued(lines: PastedHolding[], { currency, rates }: Valuing): Promise<PastedHolding[]> {
  const held = lines.filter(({ item }) => item);
  const priced = held.map(({ item, date, name }) => {
    if (item && 'dataset' in item) return { item, date };
    throw new InputError(`${quoted(name)} is not a fund, and has no units.`, 'Give values or weights.');
  });
  const prices = await call('portfolios.prices', { lines: priced, currency, rates });
  return lines.map((line) => (line.item ? { ...line, amount: line.amount * prices[held.indexOf(line)] } : line));
}
