// A custodian's books for an invented account, traded at real closes. The same plan always gives the same rows.
import { exact } from '../../contract/accounts/exact';
import type { ReadAccount, StatedPositions } from '../../contract/accounts/read-books';
import type { AccountPlan } from '../../contract/accounts/sample-accounts';
import type { Transaction } from '../../contract/accounts/transaction';
import { isoDay, isoMonth, monthOfDay } from '../../contract/basics/calendar';
import type { Table } from '../../contract/data/dataset';
import { findColumn } from '../../core/series/columns';
import { sum } from '../../core/stats/basics/moments';
import { seededRandom } from '../../core/stats/basics/random';

export type MadeUpBooks = Pick<ReadAccount, 'number' | 'positions'> & { transactions: Transaction[] };

const CURRENCY = 'USD';
const CASH_SHARE = 0.02;
const CASH_RATE = 0.015;
const COMMISSION = 9.5;
/** As a share of the account. */
const SMALLEST_TRADE = 0.004;

const inCents = (amount: number): number => Math.round(amount * 100) / 100;

class Custodian {
  readonly transactions: Transaction[] = [];
  private readonly units = new Map<string, number>();
  private cash = 0;

  constructor(
    private readonly plan: AccountPlan,
    private readonly prices: Table,
  ) {}

  private close(series: string, row: number): number {
    return findColumn(this.prices, series).values[row];
  }

  private value(row: number): number {
    return this.cash + sum(Array.from(this.units, ([series, held]) => held * this.close(series, row)));
  }

  private book(row: number, type: Transaction['type'], amount: number, rest?: Partial<Transaction>): void {
    const [date, reference] = [isoDay(this.prices.dates[row]), `${this.plan.number}-${this.transactions.length + 1}`];
    this.cash = inCents(this.cash + inCents(amount));
    this.transactions.push({ date, type, amount: exact(inCents(amount)), currency: CURRENCY, reference, ...rest });
  }

  /** Raises the cash for a withdrawal first. */
  pay(row: number, amount: number): void {
    if (this.cash + amount < this.value(row) * (CASH_SHARE / 4)) this.rebalance(row, -amount);
    this.book(row, amount > 0 ? 'deposit' : 'withdrawal', amount);
  }

  rebalance(row: number, setAside = 0): void {
    const invested = (this.value(row) - setAside) * (1 - CASH_SHARE);
    for (const [instrument, weight] of Object.entries(this.plan.weights)) {
      const [price, held] = [this.close(instrument, row), this.units.get(instrument) ?? 0];
      const units = Math.floor((invested * weight) / price) - held;
      if (Math.abs(units * price) < invested * SMALLEST_TRADE) continue;
      const trade = { instrument, units: exact(Math.abs(units)), price: exact(price), fee: exact(COMMISSION) };
      this.book(row, units > 0 ? 'buy' : 'sell', -units * price - COMMISSION, trade);
      this.units.set(instrument, held + units);
    }
  }

  closeQuarter(row: number, monthsOpen: number, feeBps: number): void {
    const years = Math.min(monthsOpen, 3) / 12;
    this.book(row, 'interest', this.cash * CASH_RATE * years, { note: 'Interest on cash' });
    this.book(row, 'fee', (-this.value(row) * feeBps * years) / 10_000, { note: 'Management fee' });
  }

  positions(row: number): StatedPositions {
    const [date, { unbooked }] = [isoDay(this.prices.dates[row]), this.plan];
    const holdings = Array.from(this.units, ([instrument, held]) => ({
      instrument,
      units: exact(held + (unbooked?.series === instrument && date >= unbooked.from ? unbooked.units : 0)),
      price: exact(this.close(instrument, row)),
      currency: CURRENCY,
    }));
    return { date, holdings, cash: { [CURRENCY]: exact(this.cash) } };
  }
}

/** `prices` must end on a month's last trading day. */
export function madeUpBooks(plan: AccountPlan, feeBps: number, prices: Table, seed: number): MadeUpBooks {
  const [custodian, random, positions] = [new Custodian(plan, prices), seededRandom(seed), [] as StatedPositions[]];
  const [opened] = Object.keys(plan.flows);
  for (const [month, rows] of Map.groupBy(prices.dates.keys(), (row) => monthOfDay(prices.dates[row]))) {
    const iso = isoMonth(month);
    if (iso < opened) continue;
    const [last, flow] = [rows[rows.length - 1], plan.flows[iso] ?? plan.monthly];
    const [isQuarterStart, isQuarterEnd] = [month % 3 === 0, month % 3 === 2];
    const tradingDay = rows[iso === opened ? 0 : 1 + Math.floor(random.uniform() * 10)];
    if (flow) custodian.pay(rows[0], flow);
    if ((isQuarterStart || iso in plan.flows) && !(plan.idleFrom && iso >= plan.idleFrom))
      custodian.rebalance(tradingDay);
    if (isQuarterEnd) custodian.closeQuarter(last, positions.length + 1, feeBps);
    positions.push(custodian.positions(last));
  }
  return { number: plan.number, transactions: custodian.transactions, positions };
}
