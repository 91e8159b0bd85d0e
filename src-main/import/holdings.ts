import { isoDay } from '../contract/basics/calendar';
import { InputError } from '../contract/basics/errors';
import { quoted } from '../contract/basics/wording';
import type { HoldingMeasure } from '../contract/portfolios/pasted-holdings';
import { sum } from '../core/stats/basics/moments';
import { range } from '../core/stats/basics/range';
import { cellAt, rowsOf, widthOf } from './cells/grid';
import { sheetsOf } from './cells/sheets';
import { ReadContext } from './read-context';
import type { Source } from './unpack';
import { isBlank, textOf, type Cell } from './values/cell';
import { dayInOrder } from './values/date-order';
import { readDate } from './values/dates';
import { asThousands, isNumberCell, readNumber, type WrittenNumber } from './values/numbers';
import { currencyIn, currencyNamed, namesCurrency } from './vocabulary/currencies';

/** A line of a list of holdings, with every text that may name it. */
export interface HoldingLine {
  names: string[];
  amount: number;
  currency?: string;
  sign?: string;
  date?: string;
}

// In the order in which they are preferred, where a statement has several.
const MEASURE_HEADINGS: [HoldingMeasure, RegExp][] = [
  ['value', /value|amount|wert|valeur|verdi/i],
  ['weight', /weight|%|allocation|gewicht|poids|vekt/i],
  ['units', /units|shares|quantity|qty|stück|anzahl|quantité|antall/i],
];
const NOT_AN_AMOUNT = /price|cost|book|gain|return|kurs/i;
export const CASH_NAME = /^(cash|liquidity|liquidität|liquidités|kontanter)( \(?[A-Z]{3}\)?)?$/i;
const TOTAL_LINE = /^((grand |sub)?total|sum|summe|gesamt)\b:?$/i;
const REMEDY =
  'Give each holding a line with its name or ISIN, then its weight, value or units, and a date if you like.';

function typedCells(line: string): string[] {
  const [, name, amount, after = ''] =
    /^(.*?[^\s,]),?\s+([-−]?\p{Sc}?\d[\d.,']*\s?%?)( ?[^\s\d]{1,3})?\s*$/u.exec(line) ?? [];
  if (name === undefined || !isNumberCell(amount + after)) return [line];
  const [, fund, code] = /^(.*?[^\s,]),?\s+([A-Z]{3})$/.exec(name) ?? [];
  // A fund's name may end in its currency, so it is offered both ways.
  return code && !after && !amount.includes('%') && currencyNamed(code)
    ? [name, `${code} ${amount}`, fund]
    : [name, amount + after];
}

/** Typed lines such as "IVV 35%" or "IVV USD 400000" have no delimiter, so their last number is the amount. */
export function rowsOfText(text: string): Cell[][] {
  const lines = text.split(/\r\n?|\n/);
  const delimiter = ['\t', ';'].find((each) => text.includes(each));
  if (delimiter) return lines.map((line) => line.split(delimiter));
  const filled = lines.filter((line) => line.trim() !== '');
  const spaced = lines.map(typedCells);
  return spaced.filter((cells) => cells.length > 1).length >= Math.max(1, filled.length - 1)
    ? spaced
    : rowsOfFile(Buffer.from(text));
}

export function rowsOfFile(bytes: Source['bytes']): Cell[][] {
  return rowsOf(sheetsOf(bytes, new ReadContext('', {}, () => {}, false))[0].grid());
}

function amountsIn(cells: readonly Cell[]): { amounts: number[]; arePercent: boolean } {
  const read = cells.map((cell): WrittenNumber | null => {
    if (typeof cell === 'string') return readNumber(cell);
    const isPercent = typeof cell !== 'number';
    return {
      value: !isPercent ? cell : 'percent' in cell ? cell.percent * 100 : NaN,
      proves: null,
      doubtful: null,
      isPercent,
    };
  });
  const mark = read.find((each) => each?.proves)?.proves;
  const amounts = read.map((each, place) => {
    if (!each?.doubtful || each.isPercent) return each?.value ?? NaN;
    if (!mark)
      throw new InputError(
        `${quoted(textOf(cells[place]))} could have a decimal mark or a thousands mark.`,
        'Write it with no thousands mark, or with two decimals.',
      );
    return each.doubtful === mark ? each.value : asThousands(each.value);
  });
  return { amounts, arePercent: read.some((each) => each?.isPercent) };
}

function datesIn(cells: readonly Cell[]): (string | undefined)[] {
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
    if (Number.isNaN(day))
      throw new InputError(`${quoted(textOf(cells[place]))} is not a date.`, 'Write it as 2024-03-31.');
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

/** Reads a list of holdings, with or without headings. Weights come out in percent. */
export function readHoldings(all: readonly Cell[][]): { lines: HoldingLine[]; measure: HoldingMeasure } {
  const filled = all.filter((cells) => !cells.every(isBlank));
  const start = filled.findIndex(
    (cells) => cells.some(isNumberCell) && cells.filter((cell) => !isBlank(cell)).length > 1,
  );
  if (start < 0) throw new InputError('No line has both a name and an amount.', REMEDY);
  const headings = start > 0 ? filled[start - 1].map(textOf) : [];
  const rows = filled.slice(start).filter((cells) => !cells.some((cell) => TOTAL_LINE.test(textOf(cell))));
  const columns = range(0, widthOf(rows) - 1).map((place) => rows.map((cells) => cellAt(cells, place)));
  const isMostly = (cells: Cell[], isSo: (cell: Cell) => boolean): boolean =>
    cells.filter(isSo).length * 2 > cells.filter((cell) => !isBlank(cell)).length;
  const dated = columns.findIndex((cells) =>
    isMostly(cells, (cell) => !isBlank(cell) && !isNumberCell(cell) && readDate(cell) !== null),
  );
  const numeric = [...columns.keys()].filter(
    (place) => place !== dated && (isMostly(columns[place], isNumberCell) || isNumberCell(columns[place][0])),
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
  const { amounts, arePercent } = amountsIn(columns[place]);
  const dates = dated < 0 ? [] : datesIn(columns[dated]);
  // The first column names the holdings, and a ticker may look like a currency.
  const ofCurrency = columns.findIndex(
    (cells, column) =>
      namesCurrency(headings[column] ?? '') ||
      (column > Number(dated === 0) &&
        column !== place &&
        isMostly(cells, (cell) => currencyNamed(textOf(cell)) !== undefined)),
  );
  const lines = rows.map((cells, index): HoldingLine => {
    const names = cells.flatMap((cell, column) =>
      [place, dated, ofCurrency].includes(column) || (column > 0 && numeric.includes(column)) ? [] : textOf(cell) || [],
    );
    if (names.length === 0 || Number.isNaN(amounts[index]))
      throw new InputError(
        `Line ${all.indexOf(cells) + 1} has no ${names.length === 0 ? 'name' : 'amount'}: ${quoted(cells.map(textOf).join(' '))}.`,
        REMEDY,
      );
    const inColumn = ofCurrency < 0 ? '' : textOf(cellAt(cells, ofCurrency));
    const written = currencyWritten(columns[place][index], headings[place] ?? '', inColumn, names[0]);
    // Beside a fund's units or weight, a currency is that of its price.
    const isMoney = !arePercent && (CASH_NAME.test(names[0]) || (headed?.measure ?? 'value') === 'value');
    return { names, ...moneyOf(amounts[index], isMoney ? written : undefined), date: dates.at(index) };
  });
  const largest = Math.max(
    ...Array.from(Map.groupBy(lines, ({ date }) => date).values(), (own) => sum(own.map(({ amount }) => amount))),
  );
  const measure = arePercent ? 'weight' : (headed?.measure ?? (largest <= 200 ? 'weight' : 'value'));
  const areDecimals =
    measure === 'weight' && !arePercent && largest <= 2 && lines.every(({ amount }) => Math.abs(amount) <= 1);
  return { lines: areDecimals ? lines.map((line) => ({ ...line, amount: line.amount * 100 })) : lines, measure };
}
