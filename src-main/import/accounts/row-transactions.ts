// From one row of a custodian's file to the transactions that it stands for.
import Big from 'big.js';
import { exact, exactSum, negated, type Exact } from '../../contract/accounts/exact';
import type { RowMeaning } from '../../contract/accounts/mapping';
import type { ReadTransaction } from '../../contract/accounts/read-books';
import { UNIT_DIRECTION, type TransactionType } from '../../contract/accounts/transaction';
import { quoted } from '../../contract/basics/wording';
import { currencyCodes } from '../values/numbers';
import type { Label } from './labels';
import { tradePrice } from './prices';
import { costsOf, inPounds, signOf, statedAmount, totalOf, unsigned, withSign, type Cost } from './row-money';
import type { Table } from './table';

/** Which way the cash goes where the file's amounts have no sign. */
const USUAL_SIGN: Partial<Record<TransactionType, number>> = { withdrawal: -1, buy: -1, fee: -1, tax: -1 };
const IN_KIND: Partial<Record<RowMeaning, TransactionType>> = { deposit: 'transfer-in', withdrawal: 'transfer-out' };
const CENTS = 2;

interface Figures {
  units?: Exact;
  price?: Exact;
  amount?: Exact;
}

/** Figures inside a sentence follow its language, which may not be the columns'. The amount shows how to read them. */
function figuresInLabel(table: Table, { units = '', price = '' }: Label['parts'], amount?: Exact): Figures {
  const [point, comma] = (['point', 'comma'] as const).map((mark) => ({
    units: table.figureOf(units, mark),
    price: table.figureOf(price, mark),
    amount,
  }));
  const miss = (read: Figures): number =>
    Math.abs(Math.log((Number(read.units) * Number(read.price)) / Math.abs(Number(amount))));
  if (Math.abs(miss(point) - miss(comma)) > 1) return miss(point) < miss(comma) ? point : comma;
  return { units: table.figureOf(units), price: table.figureOf(price), amount };
}

function typeOf(means: RowMeaning, { units, amount }: Figures): TransactionType | undefined {
  // eslint-disable-next-line @typescript-eslint/switch-exhaustiveness-check -- every other meaning is a type itself
  switch (means) {
    case 'trade':
      return signOf(units) < 0 || signOf(amount) > 0 ? 'sell' : 'buy';
    case 'transfer':
      if (signOf(units) !== 0) return signOf(units) > 0 ? 'transfer-in' : 'transfer-out';
      return signOf(amount) < 0 ? 'withdrawal' : 'deposit';
    case 'reinvestment':
      return 'buy';
    case 'commission':
      return 'fee';
    case 'units-added':
    case 'units-removed':
      return 'split';
    case 'cash':
    case 'total':
    case 'internal':
    case 'leave-out':
      return undefined;
    default:
      // A reversed purchase has both its signs flipped.
      return means === 'buy' && signOf(units) < 0 && signOf(amount) > 0 ? 'sell' : means;
  }
}

function amountOf(table: Table, { means }: Label): Exact | undefined {
  const stated = statedAmount(table);
  const isSignedByType = table.mapping.hasTradesSignedByType && (means === 'buy' || means === 'sell');
  return stated && isSignedByType ? withSign(stated, USUAL_SIGN[means] ?? 1) : stated;
}

/** One label may serve for money and for units that come or go. The amount of the latter is what they are worth. */
function isInKind(table: Table, { means }: Label, { units, amount = '0' }: Figures): boolean {
  if (!IN_KIND[means] || table.mapping.hasCashWithUnits || !units || units === '0') return false;
  return unsigned(units) !== unsigned(amount) && (table.text('isin') || table.text('instrument')) !== '';
}

/** The currency that a trade buys or sells, where it is of no instrument. */
function tradedCurrency(table: Table, currency: string): string | undefined {
  const symbol = table.text('instrument');
  if (symbol.length === 7 && symbol.endsWith(`.${currency}`) && currencyCodes().has(symbol.slice(0, 3)))
    return symbol.slice(0, 3);
  if (symbol !== '' || table.text('isin') !== '' || table.text('name') !== '') return undefined;
  const charged = table.currency('feeCurrency');
  if (charged === undefined || charged === currency) return undefined;
  table.reading.notes.add(
    `Trades of no instrument were read as exchanges of ${charged}, the currency of their commission, for ${currency}.`,
  );
  return charged;
}

/** Costs that the amount already holds, in its currency. The row's own figures give the rate. */
function converted(table: Table, costs: Cost[], row: ReadTransaction, quote: Figures, quotedIn?: string): Cost[] {
  const own = costs.filter(({ currency }) => currency === row.currency);
  if (own.length === costs.length) return costs;
  const worth = new Big(quote.units ?? 0).times(quote.price ?? 0).abs();
  const money = new Big(exactSum([row.amount, ...own.map(({ paid }) => paid)])).abs();
  return costs.flatMap((cost) => {
    if (cost.currency === row.currency) return cost;
    if (cost.currency === quotedIn && worth.gt(0))
      return { ...cost, paid: exact(money.times(cost.paid).div(worth).round(CENTS)), currency: row.currency };
    table.reading.notes.add(
      `A ${cost.kind} in ${cost.currency}, for which the file has no rate, stays within its row’s amount in ${row.currency}.`,
    );
    return [];
  });
}

function chargeCosts(row: ReadTransaction, costs: readonly Cost[]): void {
  if (costs.length === 0) return;
  const [fee, tax] = [totalOf(costs, 'fee'), totalOf(costs, 'tax')];
  // A fee that is the whole row is not also that row's cost.
  if (fee && row.type !== 'fee') row.fee = fee;
  if (tax && row.type !== 'tax') row.tax = tax;
}

/** Takes costs from amounts that were stated before them. One in a currency that no row has is a row of its own. */
function deductCosts(rows: ReadTransaction[], costs: readonly Cost[]): ReadTransaction[] {
  const [{ line, date, instrument }] = rows;
  const apart = costs.filter((cost) => rows.every(({ currency }) => currency !== cost.currency));
  for (const row of rows) {
    const own = costs.filter(({ currency }) => currency === row.currency);
    row.amount = exactSum([row.amount, ...own.map(({ paid }) => negated(paid))]);
    chargeCosts(row, own);
  }
  const charges = apart.map(({ kind, paid, currency }) => ({ type: kind, amount: negated(paid), currency }));
  return [...rows, ...charges.map((charge) => ({ line, date, ...(instrument && { instrument }), ...charge }))];
}

/** The amount before costs, where the file has none after them. */
function grossAmount(table: Table, type: TransactionType, { units, price }: Figures, hasCosts: boolean): Exact {
  const isTrade = type === 'buy' || type === 'sell';
  const gross = table.figure('gross');
  if (gross !== undefined)
    return isTrade || table.mapping.amountSigns === 'by-type' ? withSign(gross, USUAL_SIGN[type] ?? 1) : gross;
  const mayMultiply = isTrade ? !table.has('amount') : !table.has('amount') && !table.has('gross');
  if (units && price && mayMultiply) return withSign(exact(new Big(units).times(price)), USUAL_SIGN[type] ?? 1);
  if (hasCosts && (type === 'fee' || type === 'tax')) return '0';
  throw table.fault(
    `A row of the type ${quoted(type)} has no amount.`,
    'Give what it added to the cash or took from it, or 0.',
  );
}

export interface RowFacts {
  date: string;
  /** For a row that states none. */
  currency: () => string;
  instrument: (type: TransactionType) => string | undefined;
}

/** An exchange whose row has both of its sides. */
function exchangeLegs(table: Table, { date }: RowFacts): ReadTransaction[] {
  const legs = (['exchangedFrom', 'exchangedTo'] as const).map((field): ReadTransaction => {
    const [figure, currency] = [table.figure(field), table.currencyAt(table.filled(field))];
    if (!figure || !currency)
      throw table.fault('An exchange lacks an amount or a currency.', 'Give both for each of its two sides.');
    return {
      line: table.line,
      date,
      type: 'exchange',
      amount: withSign(figure, field === 'exchangedTo' ? 1 : -1),
      currency,
    };
  });
  return deductCosts(legs, costsOf(table, legs[1].currency));
}

export function transactionsOfRow(table: Table, label: Label, facts: RowFacts): ReadTransaction[] {
  const { amountSigns, hasForeignPrices } = table.mapping;
  const stated = amountOf(table, label);
  const figures: Figures = label.parts.units
    ? figuresInLabel(table, label.parts, stated)
    : { units: table.figure('units'), price: table.figure('price'), amount: stated };
  const means = isInKind(table, label, figures) ? IN_KIND[label.means] : undefined;
  const type = means ?? typeOf(label.means, amountSigns === 'by-type' ? { units: figures.units } : figures);
  if (!type) return [];
  if (type === 'exchange' && table.filled('exchangedFrom') !== undefined) return exchangeLegs(table, facts);

  const written =
    table.currency('currency') ??
    table.currencyAt(table.filled('amount') ?? table.filled('paidOut') ?? table.filled('gross')) ??
    facts.currency();
  const currency = written === 'GBX' ? 'GBP' : written;
  const isTrade = type === 'buy' || type === 'sell';
  const bought = isTrade ? tradedCurrency(table, currency) : undefined;
  const row: ReadTransaction = { line: table.line, date: facts.date, type, amount: '0', currency };
  const instrument = bought ? undefined : facts.instrument(type);
  if (instrument) row.instrument = instrument;

  const pricedIn =
    label.parts.currency?.toUpperCase() ??
    table.currency('priceCurrency') ??
    table.currencyAt(table.filled('price')) ??
    (written === 'GBX' ? written : undefined);
  if (pricedIn === 'GBX' && figures.price) figures.price = inPounds(figures.price);
  const quotedIn = pricedIn === 'GBX' ? 'GBP' : pricedIn;
  const costs = costsOf(table, written);

  if (UNIT_DIRECTION[type] && figures.units) {
    const keepsSign = label.means === 'split' || (type === 'buy' && !bought) || label.means === 'transfer-in';
    row.units = keepsSign ? figures.units : withSign(figures.units, label.means === 'units-removed' ? -1 : 1);
  }
  if (UNIT_DIRECTION[type] && !isTrade) {
    if (figures.price && type !== 'split' && (quotedIn ?? currency) === currency) row.price = figures.price;
    if (table.mapping.hasCashWithUnits) {
      chargeCosts(row, costs);
      return [{ ...row, amount: stated ?? '0' }];
    }
    // Most custodians state what such units are worth, which moves no cash. Only a cost does.
    const isCharged = stated !== undefined && exactSum([stated, ...costs.map(({ paid }) => paid)]) === '0';
    return isCharged ? deductCosts([row], costs) : [row];
  }

  let rows = [row];
  if (stated === undefined || (bought && table.has('gross'))) {
    const gross = grossAmount(table, type, figures, costs.length > 0);
    row.amount = written === 'GBX' && table.has('gross') ? inPounds(gross) : gross;
  } else {
    // Where amounts are usually unsigned, a signed one is a reversal, unless the sign matches the direction of its
    // type.
    const signed = amountSigns === 'by-type' && signOf(stated) > 0 ? withSign(stated, USUAL_SIGN[type] ?? 1) : stated;
    row.amount = written === 'GBX' ? inPounds(signed) : signed;
  }
  if (bought) {
    const { units = '0', ...leg } = { ...row, type: 'exchange' as const };
    rows = [leg, { ...leg, amount: withSign(units, type === 'buy' ? 1 : -1), currency: bought }];
    return deductCosts(rows, costs);
  }
  // A cost with its own column of currency is charged in that currency, beside the amount.
  const beside = costs.filter(
    (cost) => stated === undefined || (cost.currency !== currency && table.has('feeCurrency')),
  );
  const within = costs.filter((cost) => !beside.includes(cost));
  chargeCosts(row, converted(table, within, row, figures, quotedIn));
  if (beside.length > 0) rows = deductCosts(rows, beside);
  if (!isTrade) return rows;

  const origin = quotedIn ? (quotedIn === currency ? 'own' : 'foreign') : hasForeignPrices ? 'either' : 'own';
  if (figures.price) row.price = figures.price;
  const price = tradePrice(row, origin, table.figure('accrued'));
  if (price) row.price = price;
  if (label.means !== 'reinvestment') return rows;
  row.amount = withSign(row.amount, -1);
  const { line, date } = row;
  return [{ line, date, type: 'dividend', instrument, amount: unsigned(row.amount), currency }, ...rows];
}
