import { dayLabel, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { CashHeld } from '../../core/accounts/exchanges';
import type { Dealt } from '../../core/accounts/orders';
import { positionsOn } from '../../core/accounts/positions';
import { priceSource } from '../../core/accounts/unit-prices';
import { sum } from '../../core/stats/basics/moments';
import { countUpTo } from '../../core/stats/basics/range';
import { percent } from '../../display/format';
import type { Valued } from './valued';

/** Weights that were rounded may add up to a little over 1. */
const ROUNDED_TOTAL = 1.001;

/** What an account holds at the end of its last day. It is small, so that one can be kept for each account of a firm. */
export interface Closing extends Pick<ReturnType<typeof positionsOn>, 'positions' | 'cash'> {
  day: Day;
  currency: string;
  /** Its own currency, and each in which it has had cash. */
  currencies: string[];
  /** The day of the price at which each holding is valued. */
  pricedOn: ReadonlyMap<string, Day>;
  market: Valued['market'];
}

export function closingOf({ books, daily, market }: Valued): Closing {
  const { positions, cash } = positionsOn(books, daily, market, daily.end);
  return {
    day: daily.end,
    currency: daily.currency,
    currencies: [...new Set([daily.currency, ...daily.cash.keys()])],
    pricedOn: new Map(
      daily.holdings.flatMap(({ instrument, pricing }) =>
        pricing ? [[instrument, priceSource(pricing, daily.end).day] as const] : [],
      ),
    ),
    positions,
    cash,
    market,
  };
}

function requireLongOnly(model: ReadonlyMap<string, number>, nameOf: (code: string) => string): void {
  const [short, total] = [[...model].find(([, weight]) => weight < 0), sum([...model.values()])];
  if (short)
    throw new InputError(
      `The model is short of ${quoted(nameOf(short[0]))}, and orders never sell what is not held.`,
      'Give it a weight of 0 or more.',
    );
  if (total > ROUNDED_TOTAL)
    throw new InputError(
      `The model's weights add up to ${percent(total)}, and orders never borrow.`,
      'Bring them to 100% or less.',
    );
}

function notHeldYet(instrument: string, { market, currencies, day }: Closing): Omit<Dealt, 'weight'> {
  const [quotes, name] = [market.quotes(instrument), quoted(market.describe(instrument).name)];
  const price = quotes?.closes[countUpTo(quotes.days, day) - 1];
  if (!price)
    throw new InputError(
      `The model holds ${name}, which has no close on or before ${dayLabel(day)}.`,
      'Import its closes as they were quoted, or correct its name.',
    );
  const currency = quotes.currency ?? (currencies.length === 1 ? currencies[0] : undefined);
  if (!currency)
    throw new InputError(
      `The closes of ${name} state no currency.`,
      'State it, or on the command line add --price-currency.',
    );
  const isPence = currency === 'GBX';
  return {
    instrument,
    units: '0',
    price,
    priceUnit: isPence ? 0.01 : (market.priceUnit(instrument) ?? 1),
    currency: isPence ? 'GBP' : currency,
  };
}

/** What an account holds, beside a model's weights by instrument. Those in `also` get a line in any case. */
export function heldBeside(
  closing: Closing,
  model: ReadonlyMap<string, number>,
  also: readonly string[] = [],
): CashHeld & { lines: Dealt[] } {
  const { positions, cash, market } = closing;
  requireLongOnly(model, (code) => market.describe(code).name);
  const held = positions.map(({ instrument, units, price, priceUnit, priceCurrency }) => ({
    instrument,
    units,
    price,
    priceUnit,
    currency: priceCurrency,
  }));
  const wanted = new Set([...[...model].flatMap(([code, weight]) => (weight > 0 ? code : [])), ...also]);
  const added = [...wanted].filter((code) => !held.some(({ instrument }) => instrument === code));
  const scale = Math.max(1, sum([...model.values()]));
  return {
    lines: [...held, ...added.map((code) => notHeldYet(code, closing))].map((line) => ({
      ...line,
      weight: (model.get(line.instrument) ?? 0) / scale,
    })),
    currency: closing.currency,
    cash: new Map(
      cash.filter(({ amount }) => amount !== '0').map(({ currency, amount }) => [currency, Number(amount)]),
    ),
    rateOf: (currency) => market.rates(currency, closing.currency).on(closing.day),
  };
}
