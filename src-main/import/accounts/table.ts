import { exact, type Exact } from '../../contract/accounts/exact';
import type { BooksField, BooksMapping } from '../../contract/accounts/mapping';
import type { ReadAccount } from '../../contract/accounts/read-books';
import { isoDay } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { DateOrder, DecimalMark } from '../../contract/data/import-choices';
import { lazy } from '../../core/caching';
import { cellAt, type Grid } from '../cells/grid';
import { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { dayInOrder, decideDateOrder, type OpenDate } from '../values/date-order';
import { readDate, readNumericDate, type WrittenDate } from '../values/dates';
import { asThousands, doubtfulMark, readNumber } from '../values/numbers';
import type { Columns, Headings } from './headings';
import { OpenQuestion, type Reading } from './reading';
import type { Titles } from './titles';

export const FIGURE_FIELDS = [
  'units',
  'price',
  'amount',
  'paidOut',
  'gross',
  'value',
  'exchangedFrom',
  'exchangedTo',
  'fee',
  'tax',
  'accrued',
  'balance',
  'unitsHeld',
] as const satisfies BooksField[];

const EMPTY = /^([-–—]+|n\/a|not available|null)$/i;
const PLAIN_WORD = /^(?!null$)-?\w[\w.-]*$/i;
const ALREADY_EXACT = /^(-?[1-9]\d{0,17}(\.\d{0,17}[1-9])?|-?0\.\d{0,17}[1-9]|0)$/;
const PLAIN = /^[-+]?\d{1,18}(\.\d{1,18})?$/;
const MOST_DECIMALS = 12;
const LARGEST = 1e18;
const SIGNS: Record<string, string | undefined> = { '€': 'EUR', '£': 'GBP', US$: 'USD', GBp: 'GBX', p: 'GBX' };

function writtenDate(cell: Cell): WrittenDate | null {
  // Of "A as of B", B is the day on which it took effect.
  const own =
    typeof cell === 'string' ? cell.replace(/^.* as of |(?<=^\d{8}|-\d\d)[;,] ?\d[\d:]+$/gi, '').trim() : cell;
  const date = readDate(own) ?? readNumericDate(own, 'yyyymmdd') ?? readNumericDate(own, 'serial');
  return date && 'isMonth' in date && date.isMonth ? null : date;
}

export function isDate(cell: Cell): boolean {
  return writtenDate(cell) !== null;
}

/** One row of headings and the rows beneath it. It reads the cells of one row at a time. */
export class Table {
  readonly columns: Columns;
  line = 0;
  cells: readonly Cell[] = [];
  private readonly currencySources: { beside?: number; ofHeading?: string }[];
  private readonly currencies = new Map<string, string>();
  private readonly days = new Map<Cell, string | undefined>();
  private readonly dateOrder = lazy(() => this.decideDateOrder());
  private readonly provedMarks = lazy(() => this.findDecimalMarks());

  constructor(
    readonly mapping: BooksMapping,
    readonly headings: Headings,
    private readonly grid: Grid,
    readonly reading: Reading,
  ) {
    this.columns = headings.columnsOf(mapping);
    this.currencySources = headings.written.map((heading, column) => ({
      beside: headings.placeOf(`Currency (${heading})`),
      ofHeading: headings.currencyOf(column),
    }));
  }

  open(row: number, cells: readonly Cell[]): void {
    this.line = row + 1;
    this.cells = cells;
  }

  fault(cause: string, remedy: string): InputError {
    return this.reading.fault(this.line, cause, remedy);
  }

  has(field: BooksField): boolean {
    return this.columns[field].length > 0;
  }

  textAt(column: number): string {
    const cell = cellAt(this.cells, column);
    if (cell === '') return cell;
    if (typeof cell === 'string' && PLAIN_WORD.test(cell)) return cell;
    const text = textOf(cell);
    // Removes the apostrophe that stops a spreadsheet from reading text as a formula.
    return EMPTY.test(text) ? '' : text[0] === "'" && /^'+[-=+@]/.test(text) ? text.slice(1) : text;
  }

  text(field: BooksField): string {
    for (const column of this.columns[field]) {
      const text = this.textAt(column);
      if (text !== '') return text;
    }
    return '';
  }

  /** The account of the open row. Where no column has a number, its name or its client tells it from the others. */
  account(titles: Pick<Titles, 'account' | 'name'>): ReadAccount {
    const [name, client] = [this.text('accountName'), this.text('client')];
    const own = this.has('account') ? this.text('account') : name || client;
    const account = this.reading.account(own || (titles.account ?? ''));
    const called = name || titles.name;
    if (called && called !== account.number) account.name ??= called;
    if (client) account.client ??= client;
    return account;
  }

  /** The first of a field's columns that is filled in this row. */
  filled(field: BooksField): number | undefined {
    return this.columns[field].find((column) => this.textAt(column) !== '');
  }

  figure(field: BooksField): Exact | undefined {
    for (const column of this.columns[field]) {
      if (this.columns.currency.includes(column) && !/\d/.test(this.textAt(column))) continue;
      const figure = this.figureAt(column);
      if (figure !== undefined) return figure;
    }
    return undefined;
  }

  figureAt(column: number): Exact | undefined {
    const cell = cellAt(this.cells, column);
    if (cell === '') return undefined;
    if (typeof cell === 'string' && ALREADY_EXACT.test(cell) && cell[cell.length - 4] !== '.') return cell;
    const text = typeof cell === 'number' ? '' : this.textAt(column);
    if (typeof cell === 'string' && text === '') return undefined;
    const figure = typeof cell === 'number' ? bounded(cell) : this.figureOf(text);
    if (figure !== undefined) return figure;
    throw this.fault(
      `${quoted(textOf(cell))} under ${quoted(this.headings.names[column])} is not a number.`,
      'Correct it, or leave the cell empty.',
    );
  }

  /** `mark` decides a form such as 2,345, in place of the rest of the file. */
  figureOf(text: string, mark?: DecimalMark): Exact | undefined {
    if (PLAIN.test(text) && (!doubtfulMark(text) || (mark ?? this.decimalMark(text)) === 'point'))
      return exact(text.replace('+', ''));
    const number = readNumber(text);
    if (!number) return undefined;
    const isThousands = number.doubtful && number.doubtful !== (mark ?? this.decimalMark(text));
    return bounded(isThousands ? asThousands(number.value) : number.value);
  }

  /** The currency that a figure's own cell, its heading or a column named after it states. */
  currencyAt(column: number | undefined): string | undefined {
    if (column === undefined) return undefined;
    const { beside, ofHeading } = this.currencySources[column];
    const cell = cellAt(this.cells, column);
    const sign = typeof cell === 'string' && /[^-\d.,$]/.test(cell) ? readNumber(cell)?.currency : undefined;
    const own = sign && (SIGNS[sign] ?? (/^[A-Z]{3}$/.test(sign) ? sign : undefined));
    return (beside !== undefined && this.currencyOf(this.textAt(beside))) || own || ofHeading;
  }

  currency(field: BooksField): string | undefined {
    return this.currencyOf(this.text(field));
  }

  /** Undefined if the row has nothing that looks like a date. */
  date(field: 'date' | 'cashDate' = 'date'): string | undefined {
    const column = this.filled(field);
    return column === undefined ? undefined : this.dateOf(this.cells[column]);
  }

  dateOf(cell: Cell): string | undefined {
    const known = this.days.get(cell);
    if (known) return known;
    const written = writtenDate(cell);
    if (!written) return undefined;
    const day = 'day' in written ? written.day : dayInOrder(written, this.orderFor(written));
    if (Number.isNaN(day)) throw this.fault(`There is no such date as ${quoted(textOf(cell))}.`, 'Correct it.');
    this.days.set(cell, isoDay(day));
    return isoDay(day);
  }

  private currencyOf(text: string): string | undefined {
    if (text === '') return undefined;
    const known = this.currencies.get(text);
    if (known) return known;
    const sign = readNumber(text)?.currency ?? text;
    const code = SIGNS[sign] ?? sign.toUpperCase();
    if (!/^[A-Z]{3}$/.test(code))
      throw this.fault(`${quoted(text)} is not the code of a currency.`, 'Write three letters, such as EUR.');
    this.currencies.set(text, code);
    return code;
  }

  private *cellsUnder(fields: readonly BooksField[]): Generator<Cell> {
    const columns = fields.flatMap((field) => this.columns[field]);
    for (let row = 0; row < this.grid.rowCount; row++) {
      const cells = this.grid.row(row);
      for (const column of columns) yield cellAt(cells, column);
    }
  }

  private orderFor(date: OpenDate): DateOrder {
    return this.reading.options.dates ?? this.dateOrder() ?? this.orderOf([date]);
  }

  private decideDateOrder(): DateOrder | undefined {
    const written = Array.from(new Set(this.cellsUnder(['date'])), writtenDate);
    const dates = written.filter((date) => date !== null && 'parts' in date);
    return dates.length > 0 ? this.orderOf(dates) : undefined;
  }

  private orderOf(dates: readonly OpenDate[]): DateOrder {
    const faults = (order: DateOrder): number => dates.filter((date) => Number.isNaN(dayInOrder(date, order))).length;
    const usual = this.mapping.dates;
    if (usual && faults(usual) <= Math.min(faults('dmy'), faults('mdy'))) return usual;
    const context = new ReadContext(this.reading.file, {}, () => undefined, false);
    try {
      const order = decideDateOrder(dates, `line ${this.line}`, context);
      for (const note of context.notes) this.reading.notes.add(note);
      return order;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { message, remedy, question } = error.problem;
      throw new OpenQuestion('dates', `${this.reading.file}: ${message}`, remedy, question);
    }
  }

  private findDecimalMarks(): DecimalMark[] {
    const ENOUGH = 500;
    const marks = new Set<DecimalMark>();
    let proofs = 0;
    for (const cell of this.cellsUnder(FIGURE_FIELDS)) {
      const proves = typeof cell === 'string' && /[.,]/.test(cell) && readNumber(cell)?.proves;
      if (proves && marks.add(proves) && ++proofs === ENOUGH) break;
    }
    return [...marks];
  }

  private decimalMark(example: string): DecimalMark {
    if (this.reading.options.decimal) return this.reading.options.decimal;
    const proved = this.provedMarks();
    const mark = proved.length === 1 ? proved[0] : this.mapping.decimal;
    if (mark) return mark;
    if (proved.length === 0 && this.grid.isCommaSeparated) return 'point';
    throw new OpenQuestion(
      'decimal',
      `${this.reading.file}, line ${this.line}: The file does not show whether the mark in ${quoted(example)} parts decimals or thousands.`,
      'Say which the decimal mark is.',
      {
        choice: 'decimal',
        options: [
          { value: 'point', label: 'A point: 1,234.5' },
          { value: 'comma', label: 'A comma: 1.234,5' },
        ],
      },
    );
  }
}

/** Without the dust that a spreadsheet's arithmetic leaves. */
function bounded(value: number): Exact | undefined {
  return Math.abs(value) < LARGEST ? exact(Number(Number(value.toPrecision(15)).toFixed(MOST_DECIMALS))) : undefined;
}
