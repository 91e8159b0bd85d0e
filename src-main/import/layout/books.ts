import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { FILE_KIND_LABELS, type RowType } from '../../contract/data/import-choices';
import { cellAt, rowsOf, isWide, type Grid } from '../cells/grid';
import { optionsAmong } from '../questions';
import type { ReadContext } from '../read-context';
import { textOf } from '../values/cell';
import { readDate } from '../values/dates';
import { isNumberText, isWordCell, readNumber } from '../values/numbers';
import {
  innerTypeOf,
  namesBareBalance,
  namesCost,
  namesLedgerSide,
  namesTypeColumn,
  namesWorth,
  typeOfLabel,
} from '../vocabulary/accounts';
import { fieldOf } from '../vocabulary/fields';
import { namesAccount, namesAmount, namesCode, namesDate, namesName } from '../vocabulary/labels';
import { mentions } from '../vocabulary/matching';
import { findHeaderRow } from './attributes';
import { noteHeader, previewUnread } from './preview-cells';

const ROWS_JUDGED = 300;
const WIDEST_BOOKS = 100;
const CASH_MOVEMENTS: RowType[] = ['deposit', 'withdrawal', 'tax', 'fee'];

const namesInstrument = mentions(
  'produ[ck]t\\w*|produit|prodotto|investment|holding|position|wertpapier\\w*|bezeichnung|titre|valeur|titolo|strumento|instrumento|v(e|a|ae|æ)rd[ie]papp?[ie]r\\w*',
);
const namesClassification = mentions('sector|industry|country|region|sektor|branche|secteur|settore');

/** A custodian's records, which hold prices and amounts but no history of any one thing. */
export interface Books {
  kind: 'transactions' | 'positions';
  /** What shows it. */
  why: string;
  headerRow?: number;
}

interface Column {
  label: string;
  texts: string[];
}

function namesQuantity(label: string): boolean {
  return fieldOf(label) === 'units' || /^nominal/i.test(label);
}

function namesMoney(label: string): boolean {
  return namesAmount(label) || namesLedgerSide(label);
}

function columnsUnder(grid: Grid, headerRow: number): Column[] {
  const labels = grid.row(headerRow).map(textOf);
  // Most files of prices are recognised by their headings alone.
  if (
    labels.length > WIDEST_BOOKS ||
    !labels.some((label) => namesQuantity(label) || namesMoney(label) || innerTypeOf(label) === 'fee')
  )
    return [];
  const rows = rowsOf(grid, headerRow + 1, headerRow + 1 + ROWS_JUDGED).filter((cells) => cells.length > 2);
  return labels.map((label, column) => ({
    label,
    texts: rows.map((cells) => textOf(cellAt(cells, column))).filter((text) => text !== '' && text !== label),
  }));
}

function typesIn({ label, texts }: Column): Set<RowType | undefined> {
  const labels = [...new Set(texts)];
  if (namesTypeColumn(label) && labels.length === 2 && labels.every((text) => /^[BSKVAC]$/.test(text)))
    return new Set(['buy', 'sell']);
  // Elsewhere such a word may be part of a name, as in "Best Buy".
  const mayBeType = (text: string): boolean =>
    namesTypeColumn(label) || (!namesName(label) && !namesCode(label) && labels.length <= 20 && !text.includes(' '));
  return new Set(labels.filter(mayBeType).map(typeOfLabel));
}

function listsTrades({ texts }: Column): boolean {
  const trades = texts.filter((text) => ['buy', 'sell'].includes(typeOfLabel(text) ?? ''));
  return trades.length > 2 || trades.some((text) => !text.includes(' '));
}

function judge(columns: readonly Column[]): Omit<Books, 'headerRow'> | null {
  const figures = columns.filter(({ texts }) => texts.some(isNumberText));
  const words = columns.filter(({ texts }) => texts.filter(isWordCell).length > texts.length / 2);
  const headed = (test: (label: string) => unknown): Column | undefined => figures.find(({ label }) => test(label));
  const withField = (...fields: string[]): Column | undefined =>
    headed((label) => fields.includes(fieldOf(label) ?? ''));
  const isPrice = (label: string): boolean => /price|kurs|koers|cours|prix|precio|prezzo|pris/i.test(label);

  const quantity = headed(namesQuantity);
  const amount = columns.find(({ label }) => namesMoney(label));
  const price = withField('quote') ? undefined : headed((label) => isPrice(label) && fieldOf(label) !== 'close');
  const worth = headed((label) => namesCost(label) || (namesWorth(label) && fieldOf(label) !== 'close'));
  const fee = headed((label) => innerTypeOf(label) === 'fee');
  const instrument = words
    .filter(({ label }) => namesCode(label) || namesName(label) || namesInstrument(label))
    .sort((a, b) => new Set(b.texts).size - new Set(a.texts).size)
    .at(0);
  const dates = columns.find(({ label, texts }) => namesDate(label) || (texts.length > 0 && readDate(texts[0])));
  const value = withField('account-value');
  const found = (kind: Books['kind'], ...shown: (Column | undefined)[]): Omit<Books, 'headerRow'> => ({
    kind,
    why: `It has the columns ${listed([...new Set(shown)].flatMap((each) => (each ? quoted(each.label) : [])))}.`,
  });

  const typed = dates && (quantity ?? amount ?? fee) ? words.map((each) => ({ each, types: typesIn(each) })) : [];
  const trades = typed.find(({ types }) => types.has('buy') || types.has('sell'))?.each;
  // Beside trades a plain balance is the cash, and not what the account is worth. "Proceeds of house sale" is no trade.
  if (trades && (quantity ?? (!value || (namesBareBalance(value.label) && listsTrades(trades)))))
    return found('transactions', trades, quantity, price, amount);
  const cash = typed.find(({ types }) => CASH_MOVEMENTS.some((type) => types.has(type)) && !types.has('value'))?.each;
  const isAmountAlone = figures.every((each) => each === dates || each === amount || namesLedgerSide(each.label));
  if (cash && amount && isAmountAlone) return found('transactions', cash, amount);
  if (!quantity) return null;

  const dayCount = new Set(dates?.texts).size;
  const hasSales = quantity.texts.some((text) => (readNumber(text)?.value ?? 0) < 0);
  if (dayCount > 1 && price && (hasSales || (fee && !value) || (amount && !worth)))
    return found('transactions', quantity, price, fee, amount);
  // One holding over time is an account's statement.
  const isQuantityAlone = figures.every((each) => each === quantity || each === dates || namesAccount(each.label));
  if (!instrument || !(worth ?? price ?? isQuantityAlone) || (dayCount > 1 && new Set(instrument.texts).size < 2))
    return null;
  const isOfAFund =
    columns.some(({ label }) => namesClassification(label)) &&
    !columns.some(({ label }) => namesCost(label) || (namesAccount(label) && !namesName(label)));
  if (isOfAFund && dayCount <= 1) return null;
  const areTrades = price && dayCount > 1 && (!worth || fee);
  return found(areTrades ? 'transactions' : 'positions', instrument, quantity, price, worth);
}

/** Whether a sheet lists transactions or positions: as the user says, or by its headings and its types of row. */
export function findBooks(grid: Grid, { choices: { kind, layout } }: ReadContext): Books | null {
  if (kind === 'transactions' || kind === 'positions') return { kind, why: 'That was chosen.' };
  const headerRow = kind || layout === 'attributes' || isWide(grid) ? -1 : findHeaderRow(grid);
  const found = headerRow < 0 ? null : judge(columnsUnder(grid, headerRow));
  return found && { ...found, headerRow };
}

/** Formats that hold nothing but a bank's or a broker's records, by how they begin. */
export function findBooksFormat(head: string): Books | null {
  const format = /OFXHEADER|<OFX>/.test(head)
    ? 'OFX'
    : /^!Type:/.test(head)
      ? 'QIF'
      : /camt\.05\d/.test(head) && 'camt';
  return format ? { kind: 'transactions', why: `It is in the ${format} format.` } : null;
}

export function refuseBooks({ kind, why, headerRow }: Books, grid: Grid | null, context: ReadContext): never {
  context.detected('kind', kind, why);
  if (grid) {
    previewUnread(grid, context);
    noteHeader(grid, headerRow ?? grid.marks?.headerRow, context);
  }
  const others = optionsAmong('kind', ['statement', 'series', 'facts'], FILE_KIND_LABELS);
  const message = `The file is a list of ${kind}, and not a history of prices or values. ${why}`;
  const instead =
    kind === 'positions'
      ? 'To use them, paste them into a portfolio as its holdings.'
      : 'For an account’s return, import a statement of its values, deposits and withdrawals.';
  if (!grid) throw new InputError(message, instead);
  throw new InputError(message, `${instead} If the file is something else, say what.`, others);
}
