import { exactSum, negated, type Exact } from '../../contract/accounts/exact';
import type { ReadAccount, ReadTransaction } from '../../contract/accounts/read-books';
import { UNIT_DIRECTION, faultOf, type TransactionType } from '../../contract/accounts/transaction';
import { counted, quoted } from '../../contract/basics/wording';
import { isOneOf } from '../vocabulary/matching';
import { foldCommissions } from './joined-rows';
import { patternOf, type Label, type Labels } from './labels';
import { checkRunning, checkTotal, type Step } from './own-checks';
import { grossOf, isUnexplained } from './prices';
import { signOf, statedAmount } from './row-money';
import { transactionsOfRow } from './row-transactions';
import type { Table } from './table';
import { isTotal, type Titles } from './titles';

const ISIN_IN_NOTE = /^(\S[^(]{0,20}?) ?\(([A-Z]{2}[A-Z0-9]{9}\d)\)/;
const isVague = isOneOf(
  'other|misc\\w*|sundry|adjustment|corporate actions?|sonstiges?|diverse?s?|autres?|altro|otros?|overige?|ovrigt',
);
const LONGEST = { note: 1000, reference: 200 };

/** Reads the rows of one table of transactions. */
export class TransactionRows {
  private readonly labels: Labels;
  private readonly codes = new Map<string, string | undefined>();
  private readonly booked: ReadTransaction[] = [];
  private readonly orders = new Map<ReadTransaction, string>();
  private readonly commissions = new Set<ReadTransaction>();
  /** Rows of cash whose words may or may not be an instrument's name. */
  private readonly named = new Map<ReadTransaction, string>();
  private readonly running = new Map<string, Step[]>();
  private readonly skipped = new Map<string, Exact>();
  private readonly unexplained: number[] = [];
  private hasTotal = false;

  constructor(
    private readonly table: Table,
    private readonly titles: Titles,
  ) {
    this.labels = table.reading.labelsOf(table.mapping);
  }

  /** False if the open row is no transaction, nor a part of one. */
  read(): boolean {
    const { table } = this;
    const date = table.date();
    if (!date) return this.readUndated();
    const [text, note] = [table.text('type'), table.text('note')];
    const label = this.labels.of(text, note);
    if (label) this.book(date, label, note);
    else this.readUnknown(date, text, note);
    return true;
  }

  /** Rows of a type such as "Other" are of several kinds, so they are asked about by their words too. */
  private readUnknown(date: string, type: string, note: string): void {
    const { table } = this;
    const words = isVague(type) ? note || table.text('name') : '';
    const label = words ? this.labels.of(`${type}: ${words}`, note) : undefined;
    if (label) this.book(date, label, note);
    else if (this.movesNothing()) table.reading.leaveOut(table.line, 'It moves no cash and no units.');
    else
      table.reading.labels.addUnknown(
        words ? patternOf(`${type}: ${words}`) : patternOf(type, table.text('name')),
        table.line,
      );
  }

  finish(): void {
    const { reading } = this.table;
    for (const [row, name] of this.named) {
      const instrument = reading.securities.find(name);
      if (instrument) row.instrument = instrument;
    }
    const isNewestFirst = (this.booked.at(0)?.date ?? '') > (this.booked.at(-1)?.date ?? '');
    for (const [subject, steps] of this.running)
      reading.checks.push(checkRunning(subject, isNewestFirst ? steps.toReversed() : steps));
    for (const [currency, total] of this.skipped)
      if (total !== '0')
        reading.notes.add(`The rows that are left out do not cancel: they add up to ${currency} ${total}.`);
    if (this.unexplained.length > 0)
      reading.notes.add(
        `In ${counted(this.unexplained.length, 'trade')}, the first on line ${this.unexplained[0]}, the amount is not units times price with the fee and the tax. The difference counts as income, as accrued interest does.`,
      );
    for (const account of reading.accounts.values()) foldCommissions(account, this.orders, this.commissions, reading);
  }

  private movesNothing(): boolean {
    const { table } = this;
    const fields = ['amount', 'paidOut', 'gross', 'units', 'fee', 'tax'] as const;
    // Some layouts have their units only in the label.
    const mayHideUnits = !table.has('units') && table.text('isin') !== '';
    return !mayHideUnits && fields.every((field) => signOf(table.figure(field)) === 0);
  }

  private readUndated(): boolean {
    const { table } = this;
    const filled = [...table.cells.keys()].filter((column) => table.textAt(column) !== '');
    const last = this.booked.at(-1);
    if (last?.line === table.line - 1 && filled.every((column) => this.isWrapped(column))) {
      if (this.orders.has(last)) this.orders.set(last, `${this.orders.get(last)}${table.text('order')}`);
      table.reading.leaveOut(table.line, 'It is the end of the row above.');
      return true;
    }
    const hasFigures = (['amount', 'paidOut', 'gross', 'units'] as const).some((field) =>
      /^\W*(\p{Lu}{3})?[\d\W]*\d[\d\W]*(\p{Lu}{3})?$/u.test(table.text(field)),
    );
    if (!hasFigures) return false;
    if (filled.some((column) => isTotal(table.textAt(column))) && table.text('instrument') === '') {
      const stated = statedAmount(table);
      const isOneCurrency = this.booked.every(({ currency }) => currency === last?.currency);
      const found = exactSum([...this.booked.map(({ amount }) => amount), ...this.skipped.values()]);
      // A later total may be the same in another currency.
      if (stated && isOneCurrency && !this.hasTotal)
        table.reading.checks.push(checkTotal('The total', table.line, stated, found));
      this.hasTotal = true;
      table.reading.leaveOut(table.line, 'It is a total.');
      return true;
    }
    const written = table.text('date');
    throw table.fault(
      written === '' ? 'The row has no date.' : `${quoted(written)} is not a date.`,
      'Write the day of the transaction, such as 2024-06-28.',
    );
  }

  private isWrapped(column: number): boolean {
    const { order, name, type, note } = this.table.columns;
    return order.length > 0 && [...order, ...name, ...type, ...note].includes(column);
  }

  private account(): ReadAccount {
    const { table, titles } = this;
    const account = table.account(titles);
    if (titles.currency) account.currency = titles.currency;
    return account;
  }

  private instrument(type: TransactionType): string | undefined {
    const { table } = this;
    if (type === 'exchange' || type === 'deposit' || type === 'withdrawal') return undefined;
    const [written, isin, name] = [table.text('instrument'), table.text('isin'), table.text('name')];
    const hasCodes = table.has('instrument') || table.has('isin');
    const [, symbol, hidden] = (table.has('note') && ISIN_IN_NOTE.exec(table.text('note'))) || [];
    if (hidden && !isin && (written === '' || written === symbol))
      return table.reading.securities.add(symbol, { isin: hidden });
    if (!written && !isin && !UNIT_DIRECTION[type] && (hasCodes || type !== 'dividend')) return undefined;
    // Beside a row of cash, a description may be of the payment and not of the instrument.
    const ownName = UNIT_DIRECTION[type] || !table.columns.note.includes(table.columns.name[0]) ? name : '';
    const key = isin || ownName ? `${written}\n${isin}\n${ownName}` : written;
    if (!this.codes.has(key)) this.codes.set(key, table.reading.securities.add(written, { isin, name: ownName }));
    return this.codes.get(key);
  }

  private currency(): string {
    const { table, titles } = this;
    const ofHeading = table.columns.amount.map((column) => table.headings.currencyOf(column)).at(0);
    return ofHeading ?? titles.currency ?? table.mapping.currency ?? table.reading.givenCurrency(table.line);
  }

  private book(date: string, label: Label, note: string): void {
    const { table } = this;
    table.reading.labels.addKnown(label);
    const account = this.account();
    if (label.means === 'internal') {
      table.reading.leaveOut(table.line, label.why ?? 'It moves money or units within the account.');
      return;
    }
    const isVoid = label.means !== 'buy' && label.means !== 'sell' && this.isEmpty(label);
    const rows = isVoid
      ? []
      : transactionsOfRow(table, label, {
          date,
          currency: () => this.currency(),
          instrument: (type) => this.instrument(type),
        });
    if (rows.length === 0) this.skip(label, isVoid);
    if (table.has('balance') || table.has('unitsHeld')) this.follow(account, table.date('cashDate') ?? date, rows);
    const [reference, order] = [table.text('reference'), table.text('order')];
    for (const row of rows) {
      const fault = faultOf(row);
      if (fault) throw table.fault(...fault);
      if (row.type === 'sell' && row.amount[0] === '-' && grossOf(row).lt(0))
        throw table.fault(
          `A sale takes out ${row.amount}.`,
          'Write what it brought in as a positive amount, or make it a purchase.',
        );
      if (isUnexplained(row) && !table.text('accrued')) this.unexplained.push(row.line);
      if (table.has('cashDate') && !UNIT_DIRECTION[row.type]) row.date = table.date('cashDate') ?? date;
      if (reference) row.reference = reference.slice(0, LONGEST.reference);
      if (note) row.note = note.slice(0, LONGEST.note);
      if (order) this.orders.set(row, order);
      if (label.means === 'commission') this.commissions.add(row);
      if (!row.instrument && table.has('name') && ['dividend', 'tax', 'interest'].includes(row.type))
        this.named.set(row, table.text('name'));
      account.transactions.push(row);
      this.booked.push(row);
    }
  }

  /** Custodians list some events, such as a change of name, that move nothing. */
  private isEmpty({ means, parts }: Label): boolean {
    return (means === 'transfer' || means === 'trade') && !parts.units && this.movesNothing();
  }

  private skip({ why, label }: Label, isVoid: boolean): void {
    const { table } = this;
    const reason = isVoid ? 'It moves no cash and no units.' : `Rows of the type ${quoted(label)} are left out.`;
    table.reading.leaveOut(table.line, why ?? reason);
    const amount = statedAmount(table);
    if (signOf(amount) === 0) return;
    const currency = table.currency('currency') ?? this.currency();
    this.skipped.set(currency, exactSum([this.skipped.get(currency), amount]));
  }

  /** Keeps the row's running balances, to check them when all are read. */
  private follow(account: ReadAccount, date: string, rows: readonly ReadTransaction[]): void {
    const { table } = this;
    const add = (what: string, change: Exact, balance: Exact | undefined): void => {
      if (balance === undefined) return;
      const subject = `The running ${what}${account.isUnnamed ? '' : ` of ${account.number}`}`;
      if (!this.running.has(subject)) this.running.set(subject, []);
      this.running.get(subject)?.push({ line: table.line, date, change, balance });
    };
    const [first] = rows;
    const currency = first?.currency ?? table.currency('currency') ?? this.currency();
    const own = rows.filter((row) => row.currency === currency).map(({ amount }) => amount);
    const change = first ? exactSum(own) : (statedAmount(table) ?? '0');
    if (change !== '0') add(`balance in ${currency}`, change, table.figure('balance'));
    const moved = rows.find(({ units }) => units);
    if (moved?.units)
      add(
        `number of units of ${moved.instrument}`,
        UNIT_DIRECTION[moved.type] === 1 ? moved.units : negated(moved.units),
        table.figure('unitsHeld'),
      );
  }
}
