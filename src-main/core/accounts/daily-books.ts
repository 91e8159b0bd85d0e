// An account's value, flows and gains on every calendar day. All its figures for any period are sums and products of these.
import { GAIN_LINES, type GainLine } from '../../contract/accounts/figures';
import type { StatedPositions } from '../../contract/accounts/read-books';
import type { Transaction } from '../../contract/accounts/transaction';
import type { Day } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';
import { entryOf, isTrade, unitOfTrade, withoutDust, type Entry } from './entries';
import type { DailyRates, Market } from './market';
import { dailyPrices, pricingOf, statedPrices, type Pricing } from './unit-prices';

/** With room for a binary fraction's error. */
const A_CENT = 0.01001;

export interface Books {
  /** That its figures are in. */
  currency: string;
  /** In booking order. */
  rows: readonly Transaction[];
  positions: readonly StatedPositions[];
}

/** What is held of one thing at the end of a day on which that changed. */
export interface Step {
  day: Day;
  amount: number;
}

export interface DailyHolding {
  instrument: string;
  /** Null for one that has income or fees in the books, but never any units. */
  pricing: Pricing | null;
  units: Step[];
  /** Its average cost, in the account's currency. */
  cost: Step[];
  /** Of one unit, in its own currency. */
  price: Float64Array;
  value: Float64Array;
  /** The amounts of its rows, less its transfers in, plus those out. With the change in its value, this is its gain. */
  paid: Map<Day, number>;
}

/** Each array has a place for every day from `start`, the day before the first row, to `end`. Money is in `currency`. */
export interface DailyBooks {
  currency: string;
  start: Day;
  end: Day;
  value: Float64Array;
  /** Both are positive. */
  paidIn: Float64Array;
  paidOut: Float64Array;
  gains: Record<GainLine, Float64Array>;
  /** The fee and tax rows of no instrument. */
  costs: Float64Array;
  holdings: DailyHolding[];
  /** By currency, in that currency. */
  cash: Map<string, Step[]>;
}

export function amountOn(steps: readonly Step[], day: Day): number {
  return steps.findLast((step) => step.day <= day)?.amount ?? 0;
}

function setStep(steps: Step[], day: Day, amount: number): void {
  const last = steps[steps.length - 1];
  if (last?.day === day) last.amount = amount;
  else steps.push({ day, amount });
}

function runningTotal(entries: readonly Entry[], field: 'units' | 'amount'): Step[] {
  const steps: Step[] = [];
  let [total, largest] = [0, 0];
  for (const entry of entries) {
    if (entry[field] === 0) continue;
    largest = Math.max(largest, Math.abs(entry[field]), Math.abs(total));
    setStep(steps, entry.day, (total = withoutDust(total + entry[field], largest)));
  }
  return steps;
}

/** Adds a holding, or without prices a sum of cash, to each day's value and to what its price and its currency gained. */
function addHeld(books: DailyBooks, steps: readonly Step[], rates: DailyRates, holding?: DailyHolding): void {
  const { start, end, value, gains } = books;
  let [before, rateBefore] = [0, 0];
  steps.forEach(({ day: from, amount }, step) => {
    const to = amount === 0 ? from : (steps[step + 1]?.day ?? end + 1) - 1;
    for (let day = from, place = from - start; day <= to; day++, place++) {
      const own = holding ? amount * holding.price[place] : amount;
      const rate = own === 0 && before === 0 ? 0 : rates.on(day);
      value[place] += own * rate;
      gains.currencyGain[place] += before * (rate - rateBefore);
      if (holding) {
        holding.value[place] = own * rate;
        gains.priceGain[place] += (own - before) * rate;
      }
      before = own;
      rateBefore = rate;
    }
  });
}

function addFlow({ paidIn, paidOut }: DailyBooks, place: number, flow: number): void {
  if (flow > 0) paidIn[place] += flow;
  else paidOut[place] -= flow;
}

/** What a trade's amount has beyond its units at their price, such as accrued interest. */
function incomeInTrade(entry: Entry): number {
  const beyond = entry.gross + entry.units * entry.price * unitOfTrade(entry);
  return isPresent(beyond) && Math.abs(beyond) > A_CENT ? beyond : 0;
}

/** Puts all of a row's cash under the lines of the bridge. */
function addCash(books: DailyBooks, entry: Entry, rate: number): void {
  const { gains, costs } = books;
  const [place, gross] = [entry.day - books.start, entry.gross * rate];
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
      addFlow(books, place, gross);
  }
}

/** Books one instrument's transfers as flows, and follows what it paid and what it cost. */
function followRows(
  books: DailyBooks,
  holding: DailyHolding,
  entries: readonly Entry[],
  rateOf: (currency: string, day: Day) => number,
): void {
  let [held, cost] = [0, 0];
  for (const entry of entries) {
    const { day, type, units } = entry;
    const rate = entry.amount === 0 && entry.gross === 0 ? 0 : rateOf(entry.currency, day);
    let paid = entry.amount * rate;
    let spent = type === 'buy' ? (incomeInTrade(entry) - entry.amount) * rate : 0;
    if (holding.pricing && (type === 'transfer-in' || type === 'transfer-out')) {
      const place = day - books.start;
      spent = units * holding.price[place] * rateOf(holding.pricing.currency, day);
      addFlow(books, place, spent);
      books.gains.priceGain[place] -= spent;
      paid -= spent + entry.gross * rate;
    }
    holding.paid.set(day, (holding.paid.get(day) ?? 0) + paid);
    if (units === 0) continue;
    const after = withoutDust(held + units, units);
    if (type !== 'split')
      cost = after <= 0 ? 0 : units < 0 ? (cost * after) / held : cost + spent * Math.min(1, after / units);
    held = after;
    setStep(holding.cost, day, cost);
  }
}

/** Rows after `end` are left out. */
export function dailyBooks({ currency, rows, positions }: Books, market: Market, end: Day): DailyBooks {
  const all = rows.map(entryOf);
  const entries = all.filter(({ day }) => day <= end);
  const start = (entries.at(0)?.day ?? end + 1) - 1;
  const days = (): Float64Array => new Float64Array(end - start + 1);
  const gains = Object.fromEntries(GAIN_LINES.map((line) => [line, days()])) as DailyBooks['gains'];
  const [value, paidIn, paidOut, costs] = [days(), days(), days(), days()];
  const books: DailyBooks = {
    currency,
    start,
    end,
    value,
    paidIn,
    paidOut,
    gains,
    costs,
    holdings: [],
    cash: new Map(),
  };
  const rateOf = (from: string, day: Day): number => (from === currency ? 1 : market.rates(from, currency).on(day));

  const withCash = entries.filter(({ amount, gross }) => amount !== 0 || gross !== 0);
  for (const [code, own] of Map.groupBy(withCash, (entry) => entry.currency)) {
    const [steps, rates] = [runningTotal(own, 'amount'), market.rates(code, currency)];
    books.cash.set(code, steps);
    addHeld(books, steps, rates);
    for (const entry of own) addCash(books, entry, rates.on(entry.day));
  }

  const stated = statedPrices(positions, market, currency);
  for (const [instrument, ever] of Map.groupBy(all, (entry) => entry.instrument)) {
    const own = ever.filter(({ day }) => day <= end);
    if (instrument === undefined || own.length === 0) continue;
    const units = runningTotal(own, 'units');
    // All its rows show what its prices are in, so that the period shown changes no price.
    const pricing = units.length > 0 ? pricingOf(instrument, ever, stated.get(instrument) ?? [], market) : null;
    const price = pricing ? dailyPrices(instrument, pricing, own, start, end) : days();
    const holding: DailyHolding = { instrument, pricing, units, cost: [], price, value: days(), paid: new Map() };
    if (pricing) addHeld(books, units, market.rates(pricing.currency, currency), holding);
    followRows(books, holding, own, rateOf);
    books.holdings.push(holding);
  }
  return books;
}
