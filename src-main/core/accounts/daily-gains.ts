// Why an account's value changed on each day, and what each holding cost. Its returns need none of this.
import { GAIN_LINES, type GainLine } from '../../contract/accounts/figures';
import type { Day } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';
import { isTrade, isTransfer, unitOfTrade, withoutDust, type Entry } from './entries';
import { setStep, type Held, type Step } from './steps';

/** With room for a binary fraction's error. */
const A_CENT = 0.01001;

/** One instrument or one currency, with the rows that moved it. */
export interface Moved extends Held {
  entries: readonly Entry[];
}

export interface DailyGains {
  gains: Record<GainLine, Float64Array>;
  /** The fee and tax rows that name no instrument. */
  costs: Float64Array;
}

export interface Outlay {
  /** Its average cost, in the account's currency. */
  cost: Step[];
  /** The amounts of its rows, less its transfers in, plus those out. With the change in its value, this is its gain. */
  paid: Map<Day, number>;
}

/** What a transfer's units are worth at that day's close, positive inwards. It is 0 for any other row. */
export function worthTransferred(entry: Entry, { price, rate }: Held, start: Day): number {
  return isTransfer(entry) && entry.units !== 0 ? entry.units * price[entry.day - start] * rate[entry.day - start] : 0;
}

/**
 * Adds the effect of each day's change in the exchange rate to the currency gain. With `priceGain`, it adds the effect
 * of the price to that.
 */
function addMoves(
  { steps, price, rate }: Held,
  start: Day,
  currencyGain: Float64Array,
  priceGain?: Float64Array,
): void {
  let before = 0;
  for (let step = 0; step < steps.length; step++) {
    const { day, amount } = steps[step];
    const past = amount === 0 ? day - start + 1 : step + 1 < steps.length ? steps[step + 1].day - start : price.length;
    for (let place = day - start; place < past; place++) {
      const own = amount * price[place];
      currencyGain[place] += before * (rate[place] - rate[place - 1]);
      if (priceGain) priceGain[place] += (own - before) * rate[place];
      before = own;
    }
  }
}

/** What a trade's amount has beyond its units at their price, such as accrued interest. */
function incomeInTrade(entry: Entry): number {
  const beyond = entry.gross + entry.units * entry.price * unitOfTrade(entry);
  return isPresent(beyond) && Math.abs(beyond) > A_CENT ? beyond : 0;
}

/** Puts all of a row's cash under the lines of the bridge. */
function addCash({ gains, costs }: DailyGains, entry: Entry, place: number, rate: number): void {
  const gross = entry.gross * rate;
  gains.tradingCosts[place] -= entry.fee * rate;
  gains.taxes[place] -= entry.tax * rate;
  switch (entry.type) {
    case 'buy':
    case 'sell':
    case 'split': {
      const income = isTrade(entry) ? incomeInTrade(entry) * rate : 0;
      gains.income[place] += income;
      gains.priceGain[place] += gross - income;
      break;
    }
    case 'dividend':
    case 'interest':
      gains.income[place] += gross;
      break;
    case 'fee':
    case 'tax':
      gains[entry.type === 'fee' ? 'fees' : 'taxes'][place] += gross;
      if (entry.instrument === undefined) costs[place] += entry.amount * rate;
      break;
    case 'exchange':
      gains.currencyGain[place] += gross;
      break;
    case 'deposit':
    case 'withdrawal':
    case 'transfer-in':
    case 'transfer-out':
    // These are flows, and do not count as gains.
  }
}

export function gainsByLine(cash: readonly Moved[], holdings: readonly Moved[], start: Day, end: Day): DailyGains {
  const days = (): Float64Array => new Float64Array(end - start + 1);
  const gains = Object.fromEntries(GAIN_LINES.map((line) => [line, days()])) as DailyGains['gains'];
  const all = { gains, costs: days() };
  for (const held of cash) {
    addMoves(held, start, gains.currencyGain);
    for (const entry of held.entries) addCash(all, entry, entry.day - start, held.rate[entry.day - start]);
  }
  for (const held of holdings) {
    addMoves(held, start, gains.currencyGain, gains.priceGain);
    for (const entry of held.entries) gains.priceGain[entry.day - start] -= worthTransferred(entry, held, start);
  }
  return all;
}

/** `ratesOf` gives a currency's rate on each of the books' days. */
export function outlayOn(holding: Moved, start: Day, ratesOf: (currency: string) => Float64Array): Outlay {
  const outlay: Outlay = { cost: [], paid: new Map() };
  let [held, cost] = [0, 0];
  for (const entry of holding.entries) {
    const { day, type, units } = entry;
    const rate = entry.amount === 0 && entry.gross === 0 ? 0 : ratesOf(entry.currency)[day - start];
    const spent =
      type === 'buy' ? (incomeInTrade(entry) - entry.amount) * rate : worthTransferred(entry, holding, start);
    const paid = entry.amount * rate - (isTransfer(entry) ? spent + entry.gross * rate : 0);
    outlay.paid.set(day, (outlay.paid.get(day) ?? 0) + paid);
    if (units === 0) continue;
    const after = withoutDust(held + units, units);
    if (type !== 'split')
      cost = after <= 0 ? 0 : units < 0 ? (cost * after) / held : cost + spent * Math.min(1, after / units);
    held = after;
    setStep(outlay.cost, day, cost);
  }
  return outlay;
}
