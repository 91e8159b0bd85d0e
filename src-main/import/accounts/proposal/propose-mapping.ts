// A first mapping for a layout that is not known, from its headings, its labels and how its figures fit together.
import {
  PROPOSED,
  type BooksField,
  type BooksMapping,
  type LabelRule,
  type RowMeaning,
} from '../../../contract/accounts/mapping';
import { quoted } from '../../../contract/basics/wording';
import { sum } from '../../../core/stats/basics/moments';
import { cellAt, rowsOf, type Grid } from '../../cells/grid';
import { textOf } from '../../values/cell';
import { currencyCodes, isNumberText, isWordCell, readNumber } from '../../values/numbers';
import { namesTypeColumn } from '../../vocabulary/accounts';
import { isOneOf } from '../../vocabulary/matching';
import { Headings } from '../headings';
import { patternOf } from '../labels';
import { isNear } from '../prices';
import { MOST_COLUMNS, ROWS_SEARCHED, type Header } from '../read-tables';
import { codeNamed } from '../securities';
import { FIGURE_FIELDS, isDate } from '../table';
import { HEADING_TESTS } from './heading-words';
import { meaningOfLabel } from './label-meanings';

export interface Proposal extends Header {
  /** The reasons why the user must confirm this mapping before it is used. */
  doubts: string[];
}

type Places = Partial<Record<BooksField, number[]>>;

const ROWS_JUDGED = 5000;
const MOST_RULES = 500;
const WEIGHT_OF_TRADES = 10;
const namesSide = isOneOf('side|segno|buy sell');
const TRADE_IN_WORDS = /^(\p{L}+) -?[\d.,]+ @ [\d.,]+( [A-Z]{3})?$/u;
const SUMMED_FIELDS: BooksField[] = ['fee', 'tax'];

/** The cells under a row of headings, as text. */
class Sample {
  private readonly rows: string[][];

  constructor(
    grid: Grid,
    readonly row: number,
    readonly headings: Headings,
  ) {
    const all = rowsOf(grid, row + 1, row + 1 + ROWS_JUDGED).map((cells) =>
      headings.written.map((_, column) => textOf(cellAt(cells, column))),
    );
    this.rows = all.filter((texts) => texts.filter(Boolean).length > 1);
  }

  /** The column's text in every row, or '' if there is no such column. */
  texts(column: number | undefined): string[] {
    return this.rows.map((texts) => (column === undefined ? '' : texts[column]));
  }

  /** For every row, the text of the first of these columns that is filled. */
  firstTexts(columns: readonly number[] = []): string[] {
    return this.rows.map((texts) => columns.map((column) => texts[column]).find(Boolean) ?? '');
  }

  figures(column: number | undefined): number[] {
    return this.texts(column).map((text) => readNumber(text)?.value ?? 0);
  }

  mostly(column: number, test: (text: string) => boolean): boolean {
    const filled = this.texts(column).filter((text) => /[\p{L}\d]/u.test(text));
    return filled.length > 0 && filled.filter(test).length > filled.length / 2;
  }

  suits(field: BooksField, column: number): boolean {
    if (this.texts(column).every((text) => !/[\p{L}\d]/u.test(text))) return true;
    if (field === 'date') return this.mostly(column, isDate);
    if (/currency/i.test(field)) return this.mostly(column, (text) => currencyCodes().has(text.toUpperCase()));
    return !FIGURE_FIELDS.some((each) => each === field) || this.mostly(column, isNumberText);
  }
}

function likeliestHeadings(grid: Grid): { row: number; headings: Headings } | undefined {
  const rows = rowsOf(grid, 0, ROWS_SEARCHED).map((cells) => cells.slice(0, MOST_COLUMNS).map(textOf));
  const scores = rows.map((texts) => {
    const words = texts.filter((text) => isWordCell(text) && !isDate(text));
    const usual = words.filter((text) => HEADING_TESTS.some(([, tests]) => tests.some((test) => test(text))));
    return words.length < 2 || texts.some(isDate) ? 0 : words.length + 3 * usual.length;
  });
  const row = scores.indexOf(Math.max(1, ...scores));
  return row < 0 ? undefined : { row, headings: new Headings(rows[row]) };
}

function placesByHeading(sample: Sample): Places {
  const { headings } = sample;
  const free = new Set(headings.written.keys());
  const places: Places = {};
  for (const [field, tests] of HEADING_TESTS) {
    const fitting = tests
      .flatMap((test) => [...free].filter((column) => test(headings.bare(column))))
      .filter((column) => sample.suits(field, column));
    const filled = fitting.filter((column) => sample.texts(column).some(Boolean));
    // Rows of cash often have no trade date, but only the day on which they settle.
    const hasGaps = field === 'date' && filled.length > 1 && !sample.texts(filled[0]).every(isDate);
    const taken = SUMMED_FIELDS.includes(field) ? fitting : hasGaps ? filled : [...filled, ...fitting].slice(0, 1);
    if (taken.length > 0) places[field] = taken;
    for (const column of taken) free.delete(column);
  }
  const ofIsins = [...free].find((column) => sample.mostly(column, (text) => 'isin' in codeNamed(text)));
  if (ofIsins !== undefined) places.isin ??= [ofIsins];
  // Where each figure has a currency beside it, they have one heading or none.
  const beside = (field: BooksField): number[] | undefined => {
    const next = (places[field]?.[0] ?? NaN) + 1;
    return next < headings.written.length && sample.mostly(next, (text) => currencyCodes().has(text))
      ? [next]
      : undefined;
  };
  const [ofAmount, ofPrice] = [beside('amount') ?? beside('value'), beside('price')];
  if (ofAmount && ofPrice) return { ...places, currency: ofAmount, priceCurrency: ofPrice };
  const isAmountInItsHeading = places.amount && headings.currencyOf(places.amount[0]);
  if (isAmountInItsHeading)
    return { ...places, currency: undefined, priceCurrency: ofPrice ?? places.priceCurrency ?? places.currency };
  // Codes beside the amounts are their currency, however the column is headed.
  return !places.currency && ofAmount && free.has(ofAmount[0]) ? { ...places, currency: ofAmount } : places;
}

/** The column whose words say most often what a row is. */
function typeColumn(sample: Sample, places: Places): number | undefined {
  const taken = Object.entries(places).flatMap(([field, columns]) => (field === 'note' ? [] : columns));
  const units = sample.figures(places.units?.[0]);
  const scores = sample.headings.written.map((heading, column) => {
    if (taken.includes(column) || !sample.mostly(column, isWordCell)) return 0;
    const texts = sample.texts(column);
    const labels = Map.groupBy(texts.keys(), (row) => patternOf(texts[row]));
    const rows = [...labels.values()].filter(([row]) => meaningOfLabel(texts[row])).flat();
    // A description explains the rows of cash too, but beside a trade it has only the instrument's name.
    const explained = sum(rows.map((row) => (units[row] === 0 ? 1 : WEIGHT_OF_TRADES)));
    const isHeadedSo = namesTypeColumn(heading) && column !== places.note?.[0];
    return (isHeadedSo ? 2 : 1) * explained + (isHeadedSo ? 0.5 : 0);
  });
  const best = Math.max(...scores);
  return best > 0 ? scores.indexOf(best) : undefined;
}

/** Where a row's type is only "Order", another column says whether it buys or sells. */
function sideColumns(sample: Sample): number[] {
  const isSide = (text: string): boolean => text === '' || ['buy', 'sell'].includes(meaningOfLabel(text) ?? '');
  return [...sample.headings.written.entries()].flatMap(([column, heading]) => {
    const texts = [...new Set(sample.texts(column))];
    const fits = namesSide(heading) ? texts.length <= 3 : namesTypeColumn(heading) && texts.every(isSide);
    return fits && sample.mostly(column, isWordCell) ? column : [];
  });
}

/** If costs have both signs, the rarer sign marks a refund. */
function costSignsOf(sample: Sample, { fee = [], tax = [] }: Places): BooksMapping['costSigns'] {
  const leanings = [...fee, ...tax].map((column) => Math.sign(sum(sample.figures(column).map(Math.sign))));
  const [isPositive, isNegative] = [leanings.includes(1), leanings.includes(-1)];
  return isPositive === isNegative ? undefined : isPositive ? 'positive' : 'negative';
}

/** What each row means. A deposit of units is a transfer, and a purchase with no units is unclear. */
function meaningsOf(sample: Sample, places: Places): (RowMeaning | undefined)[] {
  const [units, amounts] = [sample.figures(places.units?.[0]), sample.figures(places.amount?.[0])];
  return sample.firstTexts(places.type).map((text, row) => {
    const means = places.type ? meaningOfLabel(text) : 'trade';
    const isInKind = units[row] !== 0 && Math.abs(units[row]) !== Math.abs(amounts[row]);
    if (means === 'deposit' && isInKind) return amounts[row] === 0 ? 'transfer-in' : undefined;
    if (means === 'withdrawal' && isInKind) return amounts[row] === 0 ? 'transfer-out' : undefined;
    return means;
  });
}

function rulesOf(sample: Sample, places: Places, meanings: readonly (RowMeaning | undefined)[]): LabelRule[] {
  const names = sample.texts(places.name?.[0]);
  const rows = sample.firstTexts(places.type).map((text, row) => {
    const [, verb, currency] = (!places.units && TRADE_IN_WORDS.exec(text)) || [];
    const label = verb ? `${verb} {units} @ {price}${currency ? ' {currency}' : ''}` : patternOf(text, names[row]);
    return { label, means: meanings[row] };
  });
  return [...Map.groupBy(rows, ({ label }) => label)]
    .flatMap(([label, [{ means }, ...others]]) =>
      means && others.every((other) => other.means === means) ? { label, means } : [],
    )
    .slice(0, MOST_RULES);
}

/** How amounts are signed, and whether they are before or after costs, as the trades show. */
function judgeAmounts(
  sample: Sample,
  places: Places,
  meanings: readonly (RowMeaning | undefined)[],
): { amountSigns: BooksMapping['amountSigns']; isGross: boolean; isForeign: boolean } {
  const [units, prices, amounts] = [places.units, places.price, places.amount].map((each) => sample.figures(each?.[0]));
  const costs = [...(places.fee ?? []), ...(places.tax ?? [])].map((column) => sample.figures(column));
  const rowsThat = (...wanted: (RowMeaning | undefined)[]): number[] =>
    [...meanings.keys()].filter((row) => wanted.some((means) => means === meanings[row]) && amounts[row] !== 0);
  const most = (rows: number[], test: (row: number) => boolean): boolean => rows.filter(test).length > rows.length / 2;
  const isPositive = (row: number): boolean => amounts[row] > 0;
  const outgoing = [rowsThat('buy'), rowsThat('withdrawal', 'fee')].find((rows) => rows.length > 0) ?? [];
  const isUnsigned = !places.paidOut && most(outgoing, isPositive);
  const isReversed = isUnsigned && most(rowsThat('sell', 'deposit', 'dividend'), (row) => !isPositive(row));

  const priced = rowsThat('buy', 'sell', 'trade', undefined).filter((row) => units[row] * prices[row] !== 0);
  const gap = (row: number): number => Math.abs(Math.abs(units[row] * prices[row]) - Math.abs(amounts[row]));
  const cost = (row: number): number => costs.reduce((total, column) => total + Math.abs(column[row]), 0);
  const charged = priced.filter((row) => cost(row) > 0 && gap(row) < 2 * cost(row));
  return {
    amountSigns: isReversed ? 'reversed' : isUnsigned ? 'by-type' : 'signed',
    isGross: most(charged, (row) => gap(row) < cost(row) / 2),
    isForeign: priced.some(
      (row) =>
        gap(row) > cost(row) + 0.03 * Math.abs(amounts[row]) &&
        !isNear(Math.abs(units[row] * prices[row]) / 100, Math.abs(amounts[row])),
    ),
  };
}

function columnOfDates(sample: Sample): number[] | undefined {
  const isWrittenDate = (text: string): boolean => !isNumberText(text) && isDate(text);
  const column = [...sample.headings.written.keys()].find((each) => sample.mostly(each, isWrittenDate));
  return column === undefined ? undefined : [column];
}

function proposeTransactions(sample: Sample, found: Places): [Partial<BooksMapping>, Places, doubts: string[]] {
  const { value, ...places } = found;
  if (!places.amount && !places.gross && value) places.amount = value;
  const meanings = meaningsOf(sample, places);
  const { amountSigns, isGross, isForeign } = judgeAmounts(sample, places, meanings);
  if (isGross) [places.gross, places.amount] = [places.amount, undefined];
  const isDated = places.date !== undefined;
  places.date ??= columnOfDates(sample);
  const doubts = [
    !isDated && 'No column is plainly the date.',
    !places.type && 'No column plainly says what each row is.',
    !places.amount && !places.gross && !(places.units && places.price) && 'No column is plainly the amount.',
    isForeign &&
      !places.priceCurrency &&
      new Set(sample.texts(places.currency?.[0]).filter(Boolean)).size > 1 &&
      'Units times price is not the amount, so the column of currency may be that of the price.',
  ];
  const labels = rulesOf(sample, places, meanings);
  return [
    { kind: 'transactions', labels, amountSigns, costSigns: costSignsOf(sample, places), hasForeignPrices: true },
    places,
    doubts.filter((doubt) => doubt !== false),
  ];
}

function proposePositions(sample: Sample, found: Places): [Partial<BooksMapping>, Places, doubts: string[]] {
  const { date, account, accountName, client, isin, instrument, units, price, currency, priceCurrency } = found;
  const [name, value] = [found.name ?? found.note, found.value ?? found.amount];
  const days = new Set(sample.texts(date?.[0])).size;
  const doubts = [
    !units && 'No column is plainly the units.',
    !isin && !instrument && !name && 'No column is plainly the instrument.',
    days > 1 &&
      days > sample.texts(0).length / 2 &&
      'Its rows have many dates, and no column plainly says what each is.',
  ];
  return [
    { kind: 'positions', labels: [{ label: 'Cash', means: 'cash' }] },
    { date, account, accountName, client, isin, instrument, name, units, price, value, currency, priceCurrency },
    doubts.filter((doubt) => doubt !== false),
  ];
}

/** Undefined where the sheet has no row of headings. */
export function proposeMapping(grid: Grid): Proposal | undefined {
  const header = likeliestHeadings(grid);
  if (!header) return undefined;
  const { row, headings } = header;
  const sample = new Sample(grid, row, headings);
  const found = placesByHeading(sample);
  const sides = sideColumns(sample);
  const isSideEnough = sides.length > 0 && sample.firstTexts(sides).every(Boolean);
  const types = [...sides, (isSideEnough ? undefined : typeColumn(sample, { ...found, type: sides })) ?? []].flat();
  if (types.length > 0) found.type = types;
  const saysWhatHappened = sample.firstTexts(types).some(meaningOfLabel) && (found.date ?? !found.value);
  const isOfTransactions = saysWhatHappened || (found.date && (found.fee ?? !found.units));
  const [rest, places, doubts] = (isOfTransactions ? proposeTransactions : proposePositions)(sample, found);

  const status = headings.written.findIndex((heading) => /^(status|state|statut|stato|estado)$/i.test(heading));
  if (status >= 0 && new Set(sample.texts(status)).size > 1)
    doubts.push(`Its rows differ under ${quoted(headings.names[status])}, so some may not have happened.`);
  const columns = Object.entries(places).flatMap(([field, each]) =>
    each ? [[field, each.map((column) => headings.names[column])] as const] : [],
  );
  const mapping: BooksMapping = {
    name: PROPOSED,
    kind: 'transactions',
    headings: headings.names.filter((_, column) => headings.written[column] !== ''),
    columns: Object.fromEntries(columns),
    labels: [],
    ...rest,
  };
  return { row, headings, mapping, doubts };
}
