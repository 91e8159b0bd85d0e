import { isoDay } from '../contract/basics/calendar';
import { InputError } from '../contract/basics/errors';
import {
  amountInDoubt,
  type HoldingMeasure,
  type PastedHolding,
  type UnreadLine,
} from '../contract/portfolios/pasted-holdings';
import { sum } from '../core/stats/basics/moments';
import { range } from '../core/stats/basics/range';
import { CASH_NAME, TOTAL_LINE } from '../core/study/parse-holdings';
import { cellAt, widthOf } from './cells/grid';
import { MEASURE_HEADINGS, isHeadingRow, isHoldingRow } from './holding-rows';
import { isBlank, textOf, type Cell } from './values/cell';
import { dayInOrder } from './values/date-order';
import { readDate } from './values/dates';
import { asThousands, isNumberCell, readNumber, type WrittenNumber } from './values/numbers';
import { currencyIn, currencyNamed, namesCurrency } from './vocabulary/currencies';

/** A line of a list of holdings, with every text that may name it. */
export type HoldingLine = { names: string[] } & Omit<PastedHolding, 'name' | 'item' | 'isCash'>;

const NOT_AN_AMOUNT = /price|cost|book|gain|return|kurs/i;
const REMEDY =
  'Give each holding a line with its name or ISIN, then its weight, value or units, and a date if you like.';

interface Amount extends Pick<HoldingLine, 'doubt'> {
  value: number;
  isPercent: boolean;
}

/** If nothing in the column settles a form such as 400,000, its `value` is read as a decimal, and `doubt` says so. */
function amountsIn(cells: readonly Cell[]): Amount[] {
  const read = cells.map((cell): WrittenNumber | null => {
    if (typeof cell === 'string') return readNumber(cell);
    const isPercent = typeof cell !== 'number';
    const value = !isPercent ? cell : 'percent' in cell ? cell.percent * 100 : NaN;
    return { value, proves: null, doubtful: null, isPercent };
  });
  const mark = read.find((each) => each?.proves)?.proves;
  return read.map((each, place) => {
    const { value = NaN, isPercent = false, doubtful = null } = each ?? {};
    if (!doubtful || isPercent || doubtful === mark) return { value, isPercent };
    if (mark) return { value: asThousands(value), isPercent };
    return { value, isPercent, doubt: { written: textOf(cells[place]), asDecimal: value } };
  });
}

/** Null for a cell that is filled, and is no date. */
function datesIn(cells: readonly Cell[]): (string | null | undefined)[] {
  const read = cells.map((cell) => (isBlank(cell) ? null : readDate(cell)));
  const open = read.filter((date) => date !== null && 'parts' in date);
  const orders = (['dmy', 'mdy'] as const).filter((order) =>
    open.every((date) => !Number.isNaN(dayInOrder(date, order))),
  );
  const isInDoubt = orders.length > 1 && open.some(({ parts, mark }) => parts[0] !== parts[1] && mark !== '.');
  if (isInDoubt)
    throw new InputError(
      'The dates do not show which part is the day and which the month.',
      'Write them as 2024-03-31.',
    );
  return read.map((date, place) => {
    if (isBlank(cells[place])) return undefined;
    const day = !date ? NaN : 'parts' in date ? dayInOrder(date, orders.at(0) ?? 'dmy') : date.day;
    if (Number.isNaN(day)) return null;
    return isoDay(day).slice(0, date && 'isMonth' in date && date.isMonth ? 7 : 10);
  });
}

/** Pence count as a hundredth of a pound. */
function moneyOf(amount: number, written: string | undefined): Pick<HoldingLine, 'amount' | 'currency' | 'sign'> {
  if (!written) return { amount };
  if (/^(GB[pX]|p)$/.test(written)) return { amount: amount / 100, currency: 'GBP' };
  const currency = currencyNamed(written);
  return currency ? { amount, currency } : { amount, sign: written };
}

/** As it is written: beside the amount, or else in the amounts' heading, in a column of its own, or after a name. */
function currencyWritten(amount: Cell, heading: string, inColumn: string, name: string): string | undefined {
  const beside = typeof amount === 'string' ? readNumber(amount)?.currency : undefined;
  const afterName = /\s\(?([A-Z]{3})\)?$/.exec(name)?.[1];
  const stated = currencyIn(heading) ?? (inColumn || undefined) ?? (CASH_NAME.test(name) ? afterName : undefined);
  // A sign such as "$" says less than a code does.
  return beside && (currencyNamed(beside) || !stated) ? beside : stated;
}

/** Of amounts with no heading. Money has no third decimal, so 400,000 is a weight only where the lines then make 100. */
function likelyMeasure(lines: readonly HoldingLine[], largestTotal: number): HoldingMeasure {
  const doubts = lines.flatMap(({ doubt }) => doubt ?? []);
  if (lines.some(({ currency, sign }) => currency ?? sign) && doubts.length > 0) return 'value';
  if (doubts.length === 0) return largestTotal <= 200 ? 'weight' : 'value';
  const areRound = doubts.every(({ asDecimal }) => asThousands(asDecimal) % 10 === 0);
  return !areRound && Math.abs(largestTotal - 100) < 0.01 ? 'weight' : 'value';
}

/**
 * Reads a list of holdings, with or without headings. Weights come out in percent.
 * A line that cannot be read is listed as `unread`, and does not stop the others.
 */
export function readHoldings(all: readonly Cell[][]): {
  lines: HoldingLine[];
  measure: HoldingMeasure;
  unread: UnreadLine[];
} {
  const filled = all.filter((cells) => !cells.every(isBlank));
  const first = filled.findIndex(isHoldingRow);
  if (first < 0) throw new InputError('No line has both a name and an amount.', REMEDY);
  // What stands above the headings is a title.
  const start = filled.slice(0, first).findLastIndex(isHeadingRow) + 1;
  const headings = start > 0 ? filled[start - 1].map(textOf) : [];
  const rows = filled.slice(start).filter((cells) => !cells.some((cell) => TOTAL_LINE.test(textOf(cell))));
  const columns = range(0, widthOf(rows) - 1).map((place) => rows.map((cells) => cellAt(cells, place)));
  const isMostly = (cells: Cell[], isSo: (cell: Cell) => boolean): boolean =>
    cells.filter(isSo).length * 2 > cells.filter((cell) => !isBlank(cell)).length;
  const dated = columns.findIndex((cells) =>
    isMostly(cells, (cell) => !isBlank(cell) && !isNumberCell(cell) && readDate(cell) !== null),
  );
  const numeric = [...columns.keys()].filter(
    (place) =>
      place !== dated && (isMostly(columns[place], isNumberCell) || isNumberCell(cellAt(filled[first], place))),
  );
  const headed = MEASURE_HEADINGS.flatMap(([measure, heading]) =>
    numeric.flatMap((place) =>
      heading.test(headings[place] ?? '') && !NOT_AN_AMOUNT.test(headings[place]) ? { measure, place } : [],
    ),
  ).at(0);
  // A first column of numbers may be the funds' codes.
  const candidates = numeric.length > 1 ? numeric.filter((place) => place > 0) : numeric;
  if (!headed && candidates.length !== 1)
    throw new InputError('It is not clear which column holds the amounts.', 'Head it "Weight", "Value" or "Units".');
  const place = headed?.place ?? candidates[0];
  const amounts = amountsIn(columns[place]);
  const arePercent = amounts.some(({ isPercent }) => isPercent);
  const dates = dated < 0 ? [] : datesIn(columns[dated]);
  // The first column names the holdings, and a ticker may look like a currency.
  const ofCurrency = columns.findIndex(
    (cells, column) =>
      namesCurrency(headings[column] ?? '') ||
      (column > Number(dated === 0) &&
        column !== place &&
        isMostly(cells, (cell) => currencyNamed(textOf(cell)) !== undefined)),
  );
  const unread: UnreadLine[] = [];
  const lines = rows.flatMap((cells, index): HoldingLine | [] => {
    const names = cells.flatMap((cell, column) =>
      [place, dated, ofCurrency].includes(column) || (column > 0 && numeric.includes(column)) ? [] : textOf(cell) || [],
    );
    const [{ value, doubt }, date] = [amounts[index], dates.at(index)];
    if (Number.isNaN(value) || names.length === 0 || date === null) {
      const lacks = Number.isNaN(value) ? 'amount' : names.length === 0 ? 'name' : 'date';
      unread.push({ line: all.indexOf(cells) + 1, text: cells.map(textOf).join(' ').trim(), lacks });
      return [];
    }
    const inColumn = ofCurrency < 0 ? '' : textOf(cellAt(cells, ofCurrency));
    const written = currencyWritten(columns[place][index], headings[place] ?? '', inColumn, names[0]);
    // Beside a fund's units or weight, a currency is that of its price.
    const isMoney = !arePercent && (CASH_NAME.test(names[0]) || (headed?.measure ?? 'value') === 'value');
    const money = moneyOf(value, isMoney ? written : undefined);
    return { names, ...money, date, ...(doubt && { doubt: { ...doubt, asDecimal: money.amount } }) };
  });
  const largest = Math.max(
    ...Array.from(Map.groupBy(lines, ({ date }) => date).values(), (own) => sum(own.map(({ amount }) => amount))),
  );
  const measure = arePercent ? 'weight' : (headed?.measure ?? likelyMeasure(lines, largest));
  const areDecimals =
    measure === 'weight' && !arePercent && largest <= 2 && lines.every(({ amount }) => Math.abs(amount) <= 1);
  const amountOf = ({ amount, doubt }: HoldingLine): number =>
    areDecimals ? amount * 100 : doubt ? amountInDoubt(doubt, measure === 'value') : amount;
  return { lines: lines.map((line) => ({ ...line, amount: amountOf(line) })), measure, unread };
}
