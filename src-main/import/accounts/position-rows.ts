import { exactSum, type Exact } from '../../contract/accounts/exact';
import type { ReadAccount, StatedHolding, StatedPositions } from '../../contract/accounts/read-books';
import { quoted } from '../../contract/basics/wording';
import { mentions } from '../vocabulary/matching';
import type { Labels } from './labels';
import { checkTotal } from './own-checks';
import { inPounds } from './row-money';
import type { Table } from './table';
import { isTotal, type Titles } from './titles';

const saysCash = mentions('cash|liquidit\\w+|\\w*konto|kontokorrent|especes|compte courant|efectivo|liquidez');

interface Position {
  account: ReadAccount;
  date?: string;
  holding?: StatedHolding;
  cash?: { currency: string; amount: Exact };
}

/** An account's positions on a day, which are added to it if it has none yet. */
export function positionsOn(account: ReadAccount, date: string): StatedPositions {
  const known = account.positions.findLast((each) => each.date === date);
  if (known) return known;
  account.positions.push({ date, holdings: [], cash: null });
  return account.positions[account.positions.length - 1];
}

/** Lots of one instrument are one holding. */
export function mergeLots(positions: StatedPositions): void {
  positions.holdings = Array.from(Map.groupBy(positions.holdings, ({ instrument }) => instrument).values(), (lots) => {
    if (lots.length === 1) return lots[0];
    const { value, ...first } = lots[0];
    const isValued = value && lots.every((lot) => lot.value && lot.currency === first.currency);
    const units = exactSum(lots.map((lot) => lot.units));
    return { ...first, units, ...(isValued && { value: exactSum(lots.map((lot) => lot.value)) }) };
  });
}

/** Reads the rows of one table of positions. */
export class PositionRows {
  private readonly labels: Labels;
  private readonly positions: Position[] = [];
  private sinceTotal: (Exact | undefined)[] = [];

  constructor(
    private readonly table: Table,
    private readonly titles: Titles,
  ) {
    this.labels = table.reading.labelsOf(table.mapping);
  }

  /** False if the open row is no position. */
  read(): boolean {
    const { table } = this;
    const hasFigures = (['units', 'value', 'amount'] as const).some((field) =>
      table.columns[field].some((column) => /^\P{L}*(\p{L}{1,3}\P{L}*)?\d/u.test(table.textAt(column))),
    );
    const texts = (['instrument', 'isin', 'name', 'type'] as const).map((field) => table.text(field));
    if (!hasFigures && !(table.has('date') && table.date() && texts[0])) return false;
    const isNameless = texts.slice(0, 3).every((text) => text === '');
    const label = texts.map((text) => text && this.labels.of(text, table.text('name'))).find(Boolean) || undefined;
    const saysTotal = !table.text('units') && [...table.cells.keys()].some((column) => isTotal(table.textAt(column)));
    if (label?.means === 'leave-out')
      table.reading.leaveOut(table.line, label.why ?? `Rows of ${quoted(label.label)} are left out.`);
    else if (label?.means === 'total' || saysTotal) this.readTotal();
    else if (label?.means === 'cash' || isNameless || (!table.text('units') && texts.some(saysCash)))
      this.readCash(isNameless);
    else this.readHolding();
    return true;
  }

  /** The date may stand beneath the table, so this waits for the end of the file. */
  finish(): void {
    const { table, titles } = this;
    for (const { account, date, holding, cash } of this.positions) {
      const day = date ?? (titles.date && table.dateOf(titles.date)) ?? table.reading.givenDate();
      const positions = positionsOn(account, day);
      if (holding) positions.holdings.push(holding);
      if (cash)
        positions.cash = {
          ...positions.cash,
          [cash.currency]: exactSum([positions.cash?.[cash.currency], cash.amount]),
        };
    }
  }

  private add(position: Pick<Position, 'holding' | 'cash'>): void {
    const { table, titles } = this;
    const account = table.account(titles);
    const date = table.date();
    if (!date && table.text('date'))
      throw table.fault(`${quoted(table.text('date'))} is not a date.`, 'Write the day, such as 2024-06-28.');
    this.positions.push({ account, date, ...position });
    this.sinceTotal.push(table.figure('value'));
  }

  private currency(): string | undefined {
    const { table, titles } = this;
    const ofFigure = table.currencyAt(table.filled('value') ?? table.filled('price'));
    return table.currency('currency') ?? ofFigure ?? titles.currency ?? table.mapping.currency;
  }

  private readTotal(): void {
    const { table, sinceTotal } = this;
    const stated = table.figure('value');
    if (stated && sinceTotal.length > 0 && !table.has('currency'))
      table.reading.checks.push(checkTotal('The total', table.line, stated, exactSum(sinceTotal), sinceTotal.length));
    table.reading.leaveOut(table.line, 'It is a total.');
    this.sinceTotal = [];
  }

  private readCash(isNameless: boolean): void {
    const { table } = this;
    if (isNameless && !table.text('currency'))
      throw table.fault('The row names no instrument.', 'Give its ISIN, ticker or name. For cash, give its currency.');
    const currency = this.currency() ?? table.reading.givenCurrency(table.line);
    const amount = table.figure('amount') ?? this.valueIn(currency) ?? table.figure('units');
    if (amount === undefined && table.figure('value'))
      throw table.fault(
        `Cash in ${currency} is stated only in another currency.`,
        `Give its amount in ${currency} as its units.`,
      );
    this.add({ cash: { currency, amount: amount ?? '0' } });
  }

  /** A column such as "Value in EUR" is in that currency whatever the row's is. */
  private valueIn(currency: string | undefined): Exact | undefined {
    const { table } = this;
    const column = table.filled('value');
    const ofHeading = column === undefined ? undefined : table.headings.currencyOf(column);
    return ofHeading && ofHeading !== currency ? undefined : table.figure('value');
  }

  private readHolding(): void {
    const { table } = this;
    const [units, price, value] = [table.figure('units'), table.figure('price'), this.valueIn(this.currency())];
    const more = { isin: table.text('isin'), name: table.text('name') };
    const instrument = table.reading.securities.add(table.text('instrument'), more) ?? '';
    if (units === undefined)
      throw table.fault(`${quoted(instrument)} has no units.`, 'Give the number held. If it is cash, call it "Cash".');
    const holding: StatedHolding = { instrument, units };
    if (price ?? value) {
      const currency = this.currency() ?? table.reading.givenCurrency(table.line);
      const pricedIn = table.currency('priceCurrency') ?? currency;
      const money = (figure: Exact, unit: string): Exact => (unit === 'GBX' ? inPounds(figure) : figure);
      const main = (unit: string): string => (unit === 'GBX' ? 'GBP' : unit);
      holding.currency = main(price ? pricedIn : currency);
      if (price) holding.price = money(price, pricedIn);
      if (value && main(currency) === holding.currency) holding.value = money(value, currency);
    }
    this.add({ holding });
  }
}
