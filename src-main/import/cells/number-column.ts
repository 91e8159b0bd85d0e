import { InputError } from '../../contract/basics/errors';
import { counted, quoted } from '../../contract/basics/wording';
import { DECIMAL_MARKS, type DecimalMark, type ImportChoices } from '../../contract/data/import-choices';
import type { ReadContext } from '../read-context';
import { optionsOf, roleOptions } from '../questions';
import type { Cell } from '../values/cell';
import {
  NOT_PLAIN,
  asThousands,
  doubtfulMark,
  isMissingMark,
  otherMark,
  plainPointAt,
  readNumber,
} from '../values/numbers';
import { currencyIn, mayBeSameMoney, moneyIn } from '../vocabulary/currencies';
import { CELL_FORMS } from './block-scanner';
import { cellAt } from './grid';

const DOUBT_FLAGS: Record<DecimalMark, number> = { point: 1, comma: 2 };

interface CellExample {
  text: string;
  index: number;
}

/** Collects one column's numbers. Forms such as 2,345 wait until the whole file has shown its decimal mark. */
export class NumberColumn {
  readonly values: Float64Array;
  readonly proofs: Partial<Record<DecimalMark, CellExample>> = {};
  readonly doubts: Partial<Record<DecimalMark, CellExample>> = {};
  /** Cells read as missing although they held something other than a usual mark for it. */
  skipped: { first: CellExample; count: number } | null = null;
  /** True once a cell is marked as a percentage; such cells are stored as decimals. */
  isPercent = false;

  private firstBare: CellExample | null = null;
  /** Each with the first cell that has it. */
  private readonly currencySigns = new Map<string, number>();
  private hasPercentText = false;
  private formsSeen = CELL_FORMS.empty;
  private doubtFlags: Uint8Array | null = null;

  constructor(
    length: number,
    readonly place: (index: number) => string,
    private readonly unreadable: ImportChoices['unreadable'],
  ) {
    this.values = new Float64Array(length).fill(NaN);
  }

  /** The one currency whose sign or code the cells carry, if they do. */
  get currency(): string | undefined {
    return this.currencySigns.size === 1 ? currencyIn([...this.currencySigns.keys()][0]) : undefined;
  }

  /** The same where the sign, such as $, is that of several currencies. */
  get money(): string | undefined {
    return this.currencySigns.size === 1 ? moneyIn([...this.currencySigns.keys()][0]) : undefined;
  }

  /** Asks about one series whose cells carry the signs of two currencies. `column` counts from 0. */
  requireOneCurrency(column: number): void {
    const [first, ...rest] = this.currencySigns;
    const second = rest.find(([sign]) => !mayBeSameMoney(moneyIn(first[0]) ?? first[0], moneyIn(sign) ?? sign));
    if (!second) return;
    throw new InputError(
      `The figures change from ${first[0]} to ${second[0]} at ${this.place(second[1])}, so they cannot be one history.`,
      'Choose the first row of the part to read, or say that only the sign changed.',
      roleOptions(column, ['value'], { value: 'Only the sign changed: one series' }),
    );
  }

  set(index: number, cell: Cell): void {
    if (typeof cell === 'string') this.setText(index, cell.trim());
    else if (typeof cell === 'number') this.values[index] = cell;
    else if ('percent' in cell) [this.values[index], this.isPercent] = [cell.percent, true];
    else this.skip({ text: 'a date', index }, true);
  }

  /**
   * Whether cells of these forms must also be read as text. Only the first cell of each form is, as evidence about the
   * decimal mark.
   */
  needsText(forms: number): boolean {
    return (forms & ~this.formsSeen) !== 0;
  }

  /** For a cell whose form `needsText`. */
  setWithForm(index: number, text: string, form: number): void {
    this.setText(index, text.trim());
    if (form !== CELL_FORMS.other && (form !== CELL_FORMS.doubtful || this.proofs.point)) this.formsSeen |= form;
  }

  private setText(index: number, text: string): void {
    if (text === '') return;
    const point = plainPointAt(text);
    if (point === NOT_PLAIN) return this.setWritten(index, text);
    const value = (this.values[index] = Number(text));
    if (value !== 0) this.firstBare ??= { text, index };
    if (point < 0) return;
    if (doubtfulMark(text)) this.doubt('point', index, text);
    else this.proofs.point ??= { text, index };
  }

  private setWritten(index: number, text: string): void {
    if (isMissingMark(text)) return;
    const number = readNumber(text);
    if (!number) return this.skip({ text, index }, /\p{Nd}/u.test(text));
    this.values[index] = number.isPercent ? number.value / 100 : number.value;
    if (number.currency && !this.currencySigns.has(number.currency)) this.currencySigns.set(number.currency, index);
    if (number.isPercent) this.isPercent = this.hasPercentText = true;
    else if (number.value !== 0) this.firstBare ??= { text, index };
    // No return or yield runs into thousands of percent, so the mark in 2,345% is the decimal one.
    if (number.doubtful && !number.isPercent) this.doubt(number.doubtful, index, text);
    if (number.proves) this.proofs[number.proves] ??= { text, index };
  }

  private doubt(mark: DecimalMark, index: number, text: string): void {
    this.doubts[mark] ??= { text, index };
    (this.doubtFlags ??= new Uint8Array(this.values.length))[index] = DOUBT_FLAGS[mark];
  }

  private skip(example: CellExample, mayHoldAValue: boolean): void {
    if (mayHoldAValue && this.unreadable !== 'skip') {
      throw new InputError(
        `${quoted(example.text)} at ${this.place(example.index)} is not a number.`,
        'Correct the cell, or have such cells read as missing.',
        optionsOf('unreadable', { skip: 'Read such cells as missing' }),
      );
    }
    this.skipped = { first: this.skipped?.first ?? example, count: (this.skipped?.count ?? 0) + 1 };
  }

  describe({ text, index }: CellExample): string {
    return `${quoted(text)} at ${this.place(index)}`;
  }

  /** Reads the doubtful forms, now that `decimal` is known. */
  settle(decimal: DecimalMark): void {
    if (this.hasPercentText && this.firstBare) {
      throw new InputError(
        `${this.describe(this.firstBare)} has no percent sign, though other cells in its column do.`,
        'Have the column ignored, or export it again in one format.',
      );
    }
    this.applyMark(decimal);
  }

  applyMark(decimal: DecimalMark): void {
    const thousandsFlag = DOUBT_FLAGS[otherMark(decimal)];
    if (!this.doubts[otherMark(decimal)]) return;
    this.doubtFlags?.forEach((flag, index) => {
      if (flag === thousandsFlag) this.values[index] = asThousands(this.values[index]);
    });
  }
}

export function soleProof(columns: readonly NumberColumn[]): DecimalMark | undefined {
  const proven = DECIMAL_MARKS.filter((mark) => columns.some(({ proofs }) => proofs[mark]));
  return proven.length === 1 ? proven[0] : undefined;
}

/** Whether a column such as 998, 1.002, 1.010 reads better with the point as a thousands mark. */
function straddlesAThousand({ values }: NumberColumn): boolean {
  const [wholes, others] = [values.filter(Number.isInteger), values.filter((value) => value % 1 > 0)];
  return wholes.some((value) => value >= 100) && others.every((value) => value < 100);
}

function markFor(column: NumberColumn, ofFile: DecimalMark | undefined, isCommaSeparated: boolean): DecimalMark {
  const { doubts, proofs } = column;
  const known = soleProof([column]) ?? ofFile;
  if (known) return known;
  const isPointInDoubt = (): boolean => Boolean(proofs.comma) || (!isCommaSeparated && straddlesAThousand(column));
  const doubt = doubts.comma ?? (doubts.point && isPointInDoubt() ? doubts.point : undefined);
  if (!doubt) return 'point';
  throw new InputError(
    `${column.describe(doubt)} could have a decimal mark or a thousands mark.`,
    'Say which mark is the decimal one.',
    optionsOf('decimal', { point: 'A point: 2,345 is 2345', comma: 'A comma: 2,345 is 2.345' }),
  );
}

/** For judging columns that may not be wanted. It refuses nothing: a bad cell is reported later, if its column is read. */
export function roughColumns(rows: readonly Cell[][], columns: readonly number[]): NumberColumn[] {
  return columns.map((column) => {
    const reader = new NumberColumn(rows.length, () => '', 'skip');
    rows.forEach((cells, index) => reader.set(index, cellAt(cells, column)));
    return reader;
  });
}

export function roughNumbers(
  rows: readonly Cell[][],
  columns: readonly number[],
  isCommaSeparated: boolean,
): Float64Array[] {
  const readers = roughColumns(rows, columns);
  const likelier = !isCommaSeparated && readers.some(({ doubts }) => doubts.comma) ? 'comma' : 'point';
  const ofFile = soleProof(readers) ?? likelier;
  for (const reader of readers) reader.applyMark(soleProof([reader]) ?? ofFile);
  return readers.map(({ values }) => values);
}

/** Decides each column's decimal mark: from the user, or its own cells, or the file's other cells. */
export function settleNumbers(
  columns: readonly NumberColumn[],
  isCommaSeparated: boolean,
  context: ReadContext,
  ofOthers?: DecimalMark,
): void {
  const chosen = context.choices.decimal;
  const ofFile = soleProof(columns);
  for (const column of columns) {
    const contrary = chosen && column.proofs[otherMark(chosen)];
    if (contrary) {
      throw new InputError(
        `${column.describe(contrary)} does not have a ${chosen} as its decimal mark.`,
        'Leave the decimal mark to be detected.',
      );
    }
    column.settle(chosen ?? markFor(column, ofFile ?? ofOthers, isCommaSeparated));
  }
  const witness = ofFile && columns.find(({ proofs }) => proofs[ofFile]);
  const proof = ofFile && witness?.proofs[ofFile];
  if (ofFile && witness && proof)
    context.detected('decimal', ofFile, `${witness.describe(proof)} can be read in no other way.`);

  const marred = columns.find(({ skipped }) => skipped);
  if (!marred?.skipped) return;
  const count = columns.reduce((total, { skipped }) => total + (skipped?.count ?? 0), 0);
  context.note(
    `Read as missing: ${counted(count, 'cell')} with text in place of a number, such as ${marred.describe(marred.skipped.first)}.`,
  );
}
