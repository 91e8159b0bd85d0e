// An account's value, flows and gains on every calendar day. All its figures for any period are sums and products of these.
import type { StatedPositions } from '../../contract/accounts/read-books';
import type { Transaction } from '../../contract/accounts/transaction';
import type { Day } from '../../contract/basics/calendar';
import { lazy, memoised } from '../caching';
import { gainsByLine, outlayOn, worthTransferred, type DailyGains, type Moved, type Outlay } from './daily-gains';
import { entryOf, isTransfer, type Entry } from './entries';
import type { Market } from './market';
import { addWorth, runningTotal, type Step } from './steps';
import { dailyPrices, pricingOf, splitRatios, statedPrices, type Pricing } from './unit-prices';

export interface Books {
  /** The currency of its figures. */
  currency: string;
  /** In booking order. */
  rows: readonly Transaction[];
  positions: readonly StatedPositions[];
}

/** Its value and its outlay are worked out when they are first read. */
export class DailyHolding {
  private worth?: Float64Array;
  private outlay?: Outlay;

  constructor(
    readonly instrument: string,
    /** Null for one that has income or fees in the books, but never any units. */
    readonly pricing: Pricing | null,
    private readonly held: Moved,
    private readonly start: Day,
    private readonly ratesOf: (currency: string) => Float64Array,
  ) {}

  get units(): Step[] {
    return this.held.steps;
  }

  /** The price of one unit, in its own currency. Other accounts may share the array. */
  get price(): Float64Array {
    return this.held.price;
  }

  get splits(): Map<Day, number> {
    return splitRatios(this.held.entries);
  }

  get value(): Float64Array {
    return (this.worth ??= addWorth(new Float64Array(this.price.length), this.start, this.held));
  }

  get cost(): Outlay['cost'] {
    return (this.outlay ??= outlayOn(this.held, this.start, this.ratesOf)).cost;
  }

  get paid(): Outlay['paid'] {
    return (this.outlay ??= outlayOn(this.held, this.start, this.ratesOf)).paid;
  }
}

/**
 * Each array has a place for every day from `start`, the day before the first row, to `end`. Money is in `currency`.
 * The gains take most of the work, and are worked out when they are first read.
 */
export class DailyBooks {
  readonly value: Float64Array;
  /** Both are positive. */
  readonly paidIn: Float64Array;
  readonly paidOut: Float64Array;
  readonly holdings: DailyHolding[] = [];
  /** By currency, in that currency. */
  readonly cash = new Map<string, Step[]>();

  constructor(
    readonly currency: string,
    readonly start: Day,
    readonly end: Day,
    private readonly explained: () => DailyGains,
  ) {
    [this.value, this.paidIn, this.paidOut] = Array.from({ length: 3 }, () => new Float64Array(end - start + 1));
  }

  get gains(): DailyGains['gains'] {
    return this.explained().gains;
  }

  get costs(): DailyGains['costs'] {
    return this.explained().costs;
  }
}

export function amountOn(steps: readonly Step[], day: Day): number {
  return steps.findLast((step) => step.day <= day)?.amount ?? 0;
}

function addFlow({ paidIn, paidOut, start }: DailyBooks, day: Day, flow: number): void {
  if (flow > 0) paidIn[day - start] += flow;
  else paidOut[day - start] -= flow;
}

const isFlow = (entry: Entry): boolean => entry.type === 'deposit' || entry.type === 'withdrawal' || isTransfer(entry);

/** Rows after `end` are left out. */
export function dailyBooks({ currency, rows, positions }: Books, market: Market, end: Day): DailyBooks {
  const all = rows.map(entryOf);
  const upToEnd = (entries: Entry[]): Entry[] => entries.filter(({ day }) => day <= end);
  const start = Math.min(all.at(0)?.day ?? Infinity, end + 1) - 1;
  const ratesOf = memoised((from: string) => market.rates(from, currency).over(start, end));
  const [cash, holdings]: Moved[][] = [[], []];
  const explained = lazy(() => gainsByLine(cash, holdings, start, end));
  const books = new DailyBooks(currency, start, end, explained);

  const withCash = all.filter(({ day, amount, gross }) => day <= end && (amount !== 0 || gross !== 0));
  for (const [code, entries] of Map.groupBy(withCash, (entry) => entry.currency)) {
    market.rates(code, currency).requireFrom(entries[0].day);
    const steps = runningTotal(entries, ({ amount }) => amount);
    const held = { entries, steps, price: ratesOf(currency), rate: ratesOf(code) };
    cash.push(held);
    books.cash.set(code, steps);
    addWorth(books.value, start, held);
    for (const entry of entries)
      if (isFlow(entry)) addFlow(books, entry.day, entry.gross * held.rate[entry.day - start]);
  }

  const stated = statedPrices(positions, market, currency);
  for (const [instrument, ever] of Map.groupBy(all, (entry) => entry.instrument)) {
    const entries = upToEnd(ever);
    if (instrument === undefined || entries.length === 0) continue;
    const steps = runningTotal(entries, ({ units }) => units);
    // The unit of its prices is judged from all its rows, so that the period shown changes no price.
    const pricing = steps.length > 0 ? pricingOf(instrument, ever, stated.get(instrument) ?? [], market) : null;
    const price = pricing ? dailyPrices(instrument, pricing, entries, start, end) : new Float64Array(end - start + 1);
    if (pricing) market.rates(pricing.currency, currency).requireFrom(steps[0].day);
    const held = { entries, steps, price, rate: ratesOf(pricing?.currency ?? currency) };
    holdings.push(held);
    books.holdings.push(new DailyHolding(instrument, pricing, held, start, ratesOf));
    addWorth(books.value, start, held);
    for (const entry of entries) if (isTransfer(entry)) addFlow(books, entry.day, worthTransferred(entry, held, start));
  }
  return books;
}
