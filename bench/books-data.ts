// A firm's books as its custodian would send them: 400 accounts over ten years, with the closes and rates that value them.
import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { dayOf, isoDay, weekdayOf } from '../src-main/contract/basics/calendar';
import { seededRandom } from '../src-main/core/stats/basics/random';
import { range } from '../src-main/core/stats/basics/range';

export const ACCOUNTS = 400;
export const MANY_ACCOUNTS = 2000;
export const TRANSACTIONS = { books: 250_000, 'books-tenfold': 2_500_000, 'books-many': 250_000 } as const;
export const BOOKS_CURRENCY = 'USD';
export const LAST_DAY = dayOf(2025, 12, 31);
/** Beside the files, once they have been booked. */
export const BOOKED_LIBRARY = 'booked.sqlite';

const INSTRUMENTS = 200;
const HELD = 20;
const COMMISSION = 950;
const DAYS = range(dayOf(2016, 1, 4), LAST_DAY).filter((day) => weekdayOf(day) < 5);
const DATES = DAYS.map(isoDay);

type Random = ReturnType<typeof seededRandom>;

interface Instrument {
  name: string;
  currency: string;
  /** In cents, as is all money here, so that the custodian's positions agree with the rows exactly. */
  closes: number[];
}

const money = (cents: number): string => (cents / 100).toFixed(2);

function walk(first: number, moves: () => number): number[] {
  let level = 0;
  return DAYS.map(() => first * Math.exp((level += moves())));
}

/** Seven in ten are quoted in dollars, two in euros and one in francs. */
function instruments({ normal, uniform }: Random): Instrument[] {
  const market = DAYS.map(() => 0.0002 + 0.007 * normal());
  return range(1, INSTRUMENTS).map((number) => {
    const risk = 0.003 + 0.009 * uniform();
    let row = 0;
    return {
      name: `S${number}`,
      currency: number % 10 === 0 ? 'CHF' : number % 10 > 7 ? 'EUR' : BOOKS_CURRENCY,
      closes: walk(10_000, () => market[row++] + risk * normal()).map(Math.round),
    };
  });
}

/** One account's rows in the layout that Ballast writes, and its balances after them. */
class Ledger {
  readonly lines: string[] = [];
  private readonly units = new Map<Instrument, number>();
  private readonly cash = new Map<string, number>();

  constructor(
    private readonly number: string,
    /** In dollars, for each weekday. */
    private readonly worth: Record<string, number[]>,
  ) {}

  cashIn(currency: string): number {
    return this.cash.get(currency) ?? 0;
  }

  held(instrument: Instrument): number {
    return this.units.get(instrument) ?? 0;
  }

  book(row: number, type: string, cents: number, currency = BOOKS_CURRENCY, traded = ',,', costs = ','): void {
    this.cash.set(currency, this.cashIn(currency) + cents);
    const reference = `${this.number}-${this.lines.length + 1}`;
    this.lines.push(`${DATES[row]},${this.number},${type},${traded},${money(cents)},${currency},${costs},${reference}`);
  }

  /** Pays in or exchanges whatever the account lacks, so that it is never overdrawn. */
  raise(row: number, cents: number, currency = BOOKS_CURRENCY): void {
    if (this.cashIn(currency) >= cents) return;
    if (currency === BOOKS_CURRENCY) return this.book(row, 'deposit', 3 * cents);
    const dollars = Math.round(2 * cents * this.worth[currency][row]);
    this.raise(row, dollars);
    this.book(row, 'exchange', -dollars);
    this.book(row, 'exchange', 2 * cents, currency);
  }

  trade(row: number, instrument: Instrument, units: number): void {
    const { name, currency, closes } = instrument;
    const cost = units * closes[row] + COMMISSION;
    this.raise(row, cost, currency);
    this.units.set(instrument, this.held(instrument) + units);
    const traded = `${name},${Math.abs(units)},${money(closes[row])}`;
    this.book(row, units > 0 ? 'buy' : 'sell', -cost, currency, traded, `${money(COMMISSION)},`);
  }

  positions(): string[] {
    const start = `${DATES.at(-1)},${this.number}`;
    return [
      ...Array.from(this.units, ([{ name }, units]) => `${start},${name},${units},`),
      ...Array.from(this.cash, ([currency, cents]) => `${start},Cash,${money(cents)},${currency}`),
    ];
  }
}

/** Books exactly `count` rows, spread evenly over the ten years. */
function fill(ledger: Ledger, count: number, own: readonly Instrument[], { uniform }: Random): void {
  const upTo = (most: number): number => 1 + Math.floor(uniform() * most);
  const opened = upTo(20);
  ledger.book(opened, 'deposit', 100_000_000);
  for (const instrument of own) ledger.trade(opened, instrument, 200 + upTo(200));
  const first = ledger.lines.length;
  while (ledger.lines.length < count) {
    const left = count - ledger.lines.length;
    const row = opened + Math.ceil(((DAYS.length - 1 - opened) * (count - first - left + 1)) / (count - first));
    const instrument = own[upTo(own.length) - 1];
    const [held, units] = [ledger.held(instrument), upTo(40)];
    // A purchase may take four rows, so the last few are of the kinds that take one.
    const kind = left < 5 ? 0.6 : uniform();
    if (kind < 0.5) ledger.trade(row, instrument, kind < 0.24 && held > units ? -units : units);
    else if (kind < 0.85) {
      const gross = 20 + Math.round((held * instrument.closes[row] * 6) / count);
      const tax = Math.round(gross * 0.15);
      ledger.book(row, 'dividend', gross - tax, instrument.currency, `${instrument.name},,`, `,${money(tax)}`);
    } else if (kind < 0.9) ledger.book(row, 'deposit', 100 * upTo(5000));
    else {
      const [type, cents] = kind < 0.95 ? ['withdrawal', 100 * upTo(5000)] : ['fee', Math.ceil(1.5e8 / count)];
      ledger.raise(row, cents);
      ledger.book(row, type, -cents);
    }
  }
}

function writeTable(path: string, headings: string[], cellsOf: (row: number) => string[]): void {
  const rows = DATES.map((date, row) => `${date},${cellsOf(row).join()}\n`);
  writeFileSync(path, `Date,${headings.join()}\n${rows.join('')}`);
}

/** Writes transactions.csv, positions.csv, closes.csv and rates.csv, which has units for one euro. They are the same each time. */
export function writeBooks(folder: string, transactions: number, accounts = ACCOUNTS): void {
  mkdirSync(folder, { recursive: true });
  const random = seededRandom(4);
  const all = instruments(random);
  const [dollars, francs] = [1.1, 1.05].map((first) => walk(first, () => 0.004 * random.normal()));
  const headings = all.map(({ name, currency }) => `${name} (${currency})`);
  writeTable(join(folder, 'closes.csv'), headings, (row) => all.map(({ closes }) => money(closes[row])));
  writeTable(join(folder, 'rates.csv'), ['USD', 'CHF'], (row) => [dollars[row].toFixed(4), francs[row].toFixed(4)]);

  const worth = { EUR: dollars, CHF: dollars.map((each, row) => each / francs[row]) };
  const positions = ['Date,Account,Instrument,Units,Currency'];
  const file = openSync(join(folder, 'transactions.csv'), 'w');
  writeSync(file, 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Fee,Tax,Reference\n');
  for (const number of range(1, accounts)) {
    const ledger = new Ledger(`A${1000 + number}`, worth);
    const own = range(1, HELD).map((place) => all[(7 * number + 9 * place) % INSTRUMENTS]);
    fill(ledger, Math.round(transactions / accounts), own, random);
    writeSync(file, `${ledger.lines.join('\n')}\n`);
    positions.push(...ledger.positions());
  }
  closeSync(file);
  writeFileSync(join(folder, 'positions.csv'), `${positions.join('\n')}\n`);
}
