// All that the books need from outside: each instrument's closes, and exchange rates.
import { dayLabel, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { memoised } from '../caching';
import { rateBetween } from '../series/currency';
import type { ExchangeRates } from '../series/money';
import { isPresent, orZero } from '../stats/basics/missing';

export interface Quotes {
  days: Int32Array;
  /** As quoted, in the file's own unit. */
  closes: Float64Array;
  /** Where none is stated, they are taken to be in the currency that the instrument was traded in. */
  currency?: string;
}

export interface Market {
  quotes: (instrument: string) => Quotes | undefined;
  /** What a price of 1 is worth for each unit held, where that is known not to be 1: 0.01 for a bond in percent of par. */
  priceUnit: (instrument: string) => number | undefined;
  /** Throws if the pair has no rates at all. */
  rates: (from: string, to: string) => DailyRates;
}

export class DailyRates {
  private spread = { start: 0, rates: new Float64Array(0) };

  constructor(
    private readonly from: string,
    private readonly to: string,
    private readonly first: Day,
    /** One for each calendar day from the first. */
    private readonly values: Float64Array,
    /** Whether there is a rate from the week up to that day. */
    readonly isFreshOn: (day: Day) => boolean,
  ) {}

  /** The latest on or before the day. */
  on(day: Day): number {
    const rate =
      this.values[Math.min(Math.max(day - this.first, this.from === this.to ? 0 : -1), this.values.length - 1)];
    if (rate > 0) return rate;
    throw new InputError(
      `There is no exchange rate from ${this.from} to ${this.to} on or before ${dayLabel(day)}.`,
      'Import exchange rates that go back to that day.',
    );
  }

  /** Throws unless that day has a rate. Every later one then has one too. */
  requireFrom(day: Day): void {
    this.on(day);
  }

  /**
   * One rate for each day from `start` to `end`, and 0 for the days before the first rate. Other accounts may share the
   * array.
   */
  over(start: Day, end: Day): Float64Array {
    const { first, values } = this;
    if (start < this.spread.start || end >= this.spread.start + this.spread.rates.length) {
      const rates = new Float64Array(end - start + 1).fill(this.from === this.to ? 1 : 0);
      for (let day = Math.max(start, first); day <= end; day++)
        rates[day - start] = orZero(values[Math.min(day - first, values.length - 1)]);
      this.spread = { start, rates };
    }
    return this.spread.rates.subarray(start - this.spread.start, end - this.spread.start + 1);
  }
}

export function ratesFrom(source: ExchangeRates | undefined): Market['rates'] {
  const ofPair = memoised((pair: string): DailyRates => {
    const [from, to] = pair.split(' ');
    if (from === to) return new DailyRates(from, to, 0, Float64Array.of(1), () => true);
    if (!source)
      throw new InputError(
        `There are amounts in ${from}, and no exchange rates to turn them into ${to}.`,
        'Import exchange rates, or on the command line add --rates and --base.',
      );
    const { dates } = source.table;
    const rate = rateBetween(source.table, source.base, from, to);
    let latest = NaN;
    const values = Float64Array.from({ length: dates[dates.length - 1] - dates[0] + 1 }, (_, place) => {
      const own = rate(dates[0] + place);
      return (latest = isPresent(own) ? own : latest);
    });
    return new DailyRates(from, to, dates[0], values, (day) => isPresent(rate(day)));
  });
  return (from, to) => ofPair(`${from} ${to}`);
}
