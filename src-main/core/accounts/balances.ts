// Units and cash, added up exactly. None of it needs a price.
import { negated, type Exact } from '../../contract/accounts/exact';
import type { StatedPositions } from '../../contract/accounts/read-books';
import { UNIT_DIRECTION, type Transaction } from '../../contract/accounts/transaction';
import { ExactTotal } from './exact-total';

export interface Balances {
  /** By instrument. One that has been sold is left out. */
  units: Map<string, Exact>;
  /** By currency. One that is back at zero stays. */
  cash: Map<string, Exact>;
}

export function unitsMoved({ type, units }: Transaction): Exact | undefined {
  const direction = UNIT_DIRECTION[type];
  return direction && units ? (direction > 0 ? units : negated(units)) : undefined;
}

/** Within a day a split comes first, then inflows, then outflows. So the order of a file's rows changes nothing. */
export function inBookingOrder<Row extends Transaction>(rows: readonly Row[]): Row[] {
  const turn = ({ type }: Row): number => (type === 'split' ? 0 : UNIT_DIRECTION[type] === -1 ? 2 : 1);
  return rows.toSorted((a, b) => (a.date === b.date ? turn(a) - turn(b) : a.date < b.date ? -1 : 1));
}

/** Adds up rows in booking order, as far as each date that it is asked for. The dates must not go back. */
export class RunningBalances {
  private readonly units = new Map<string, ExactTotal>();
  private readonly cash = new Map<string, ExactTotal>();
  private next = 0;

  constructor(private readonly rows: readonly Transaction[]) {}

  at(date: string): Balances {
    const add = (totals: Map<string, ExactTotal>, key: string, value: Exact): void => {
      let total = totals.get(key);
      if (!total) totals.set(key, (total = new ExactTotal()));
      total.add(value);
    };
    for (; this.next < this.rows.length && this.rows[this.next].date <= date; this.next++) {
      const row = this.rows[this.next];
      const units = unitsMoved(row);
      if (units && row.instrument) add(this.units, row.instrument, units);
      if (row.amount !== '0') add(this.cash, row.currency, row.amount);
    }
    const written = (totals: Map<string, ExactTotal>): [string, Exact][] =>
      Array.from(totals, ([key, own]) => [key, own.total()]);
    return {
      units: new Map(written(this.units).filter(([, units]) => units !== '0')),
      cash: new Map(written(this.cash)),
    };
  }
}

export const OPENING_NOTE = 'Opening position';

/** The rows with which an account begins from the custodian's positions. */
export function openingRows({ date, holdings, cash }: StatedPositions, currency: string): Transaction[] {
  const note = OPENING_NOTE;
  const held = holdings.filter(({ units }) => units !== '0');
  const money = Object.entries(cash ?? {}).filter(([, amount]) => amount !== '0');
  return [
    ...held.map(({ instrument, units, price, currency: own }): Transaction => {
      const isShort = units.startsWith('-');
      const [type, count] = isShort ? (['transfer-out', negated(units)] as const) : (['transfer-in', units] as const);
      return { date, type, instrument, units: count, price, amount: '0', currency: own ?? currency, note };
    }),
    ...money.map(([own, amount]): Transaction => ({ date, type: 'deposit', amount, currency: own, note })),
  ];
}
