import Big from 'big.js';
import { exact, exactSum, negated, type Exact } from '../../contract/accounts/exact';
import type { Table } from './table';

export interface Cost {
  kind: 'fee' | 'tax';
  /** Positive where it was paid. */
  paid: Exact;
  currency: string;
}

export function unsigned(value: Exact): Exact {
  return value[0] === '-' ? value.slice(1) : value;
}

export function withSign(value: Exact, sign: number): Exact {
  return sign < 0 ? negated(unsigned(value)) : unsigned(value);
}

export function signOf(value: Exact | undefined): number {
  return value === undefined || value === '0' ? 0 : value[0] === '-' ? -1 : 1;
}

/** Pence are no currency of an account. */
export function inPounds(pence: Exact): Exact {
  return exact(new Big(pence).div(100));
}

/** The row's amount with the sign that the file gives it, from one column or from two. */
export function statedAmount(table: Table): Exact | undefined {
  const amount = table.figure('amount');
  if (!table.has('paidOut')) return amount && table.mapping.amountSigns === 'reversed' ? negated(amount) : amount;
  const paidOut = table.figure('paidOut');
  return paidOut === undefined ? amount : exactSum([amount, withSign(paidOut, -1)]);
}

/** The row's fees and taxes. `currency` is that of those that state none. */
export function costsOf(table: Table, currency: string): Cost[] {
  const { costSigns } = table.mapping;
  const costs: Cost[] = [];
  for (const kind of ['fee', 'tax'] as const)
    for (const column of table.columns[kind]) {
      const figure = table.figureAt(column);
      if (figure === undefined || figure === '0') continue;
      const paid = costSigns === 'positive' ? figure : costSigns === 'negative' ? negated(figure) : unsigned(figure);
      const own = table.currencyAt(column) ?? (kind === 'fee' ? table.currency('feeCurrency') : undefined) ?? currency;
      costs.push(own === 'GBX' ? { kind, paid: inPounds(paid), currency: 'GBP' } : { kind, paid, currency: own });
    }
  return costs;
}

export function totalOf(costs: readonly Cost[], kind: Cost['kind']): Exact | undefined {
  let total: Exact | undefined;
  for (const cost of costs) if (cost.kind === kind) total = total ? exactSum([total, cost.paid]) : cost.paid;
  return total;
}
