import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { DECIMAL_MARKS, isEventRole, type Role, type DecimalMark } from '../../contract/data/import-choices';
import { cellAt, sampleOfRows } from '../cells/grid';
import { NumberColumn, settleNumbers, soleProof, roughColumns } from '../cells/number-column';
import { scanColumns } from '../cells/scan-columns';
import { requireWithin } from '../limits';
import { ReadContext } from '../read-context';
import { isBlank, textOf, type Cell } from '../values/cell';
import { isNumberCell } from '../values/numbers';
import type { DateAxis } from './date-axis';
import type { Headers } from './headers';
import { idColumnsAmong } from './roles/assign-roles';
import { columnsWith } from './roles/candidates';
import type { DatedRows } from './roles/history';

export interface TablePlan extends DatedRows {
  axes: readonly DateAxis[];
  roles: readonly Role[];
  headers: Headers;
  /** For each of `rows`, the title of its section; empty where the table has none. */
  sections: readonly string[];
  /** The rows among or after `rows` that have no date. */
  undated: readonly number[];
  /** The sections' titles say whose rows they head. */
  areSectionsInstruments: boolean;
}

const ROWS_BETWEEN_REPORTS = 512;

/** A split may be written "4:1", "4/1" or "4-for-1". */
function splitFactorOf(cell: Cell): Cell {
  const [, after, before] =
    (typeof cell === 'string' && /^\s*([\d.]+)[ -]*(?::|\/|for|zu|pour)[ -]*([\d.]+)/i.exec(cell)) || [];
  return after ? Number(after) / Number(before) : cell;
}

/** A separator inside a number, such as an unquoted 1,234.5, shifts the cells after it. */
function refuseOverlongRow(
  { grid, headers }: TablePlan,
  row: number,
  cells: readonly Cell[],
  headerWidth: number,
): void {
  if (headers.rows.length === 0 || cells.length <= headerWidth) return;
  const extra = cells.findIndex((cell, column) => column >= headerWidth && isNumberCell(cell));
  if (extra < 0 || typeof cells[extra] !== 'string') return;
  throw new InputError(
    `${quoted(textOf(cells[extra]))} at ${grid.place(row, extra)} is under no header: the row has more cells than the header has.`,
    'Choose another separator. If numbers contain this one, export the file again with semicolons or as a workbook.',
  );
}

/**
 * Returns false if the closes cannot be read for certain. No result depends on them, so the file is not refused for
 * that.
 */
function settleCloses(reader: NumberColumn, isCommaSeparated: boolean, context: ReadContext): boolean {
  const detected = context.insight.detections.find(({ choice }) => choice === 'decimal')?.value;
  const decimal = context.choices.decimal ?? DECIMAL_MARKS.find((mark) => mark === detected);
  const own = new ReadContext('', { decimal }, context.progress, false);
  try {
    settleNumbers([reader], isCommaSeparated, own);
    for (const note of own.notes) context.note(note);
    return !reader.isPercent;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    context.note(`The closes as quoted were left out. ${error.message}`);
    return false;
  }
}

/** A change of "2,26%" shows that the close of "112.253" beside it is in thousands. */
function markOfLeftOut({ grid, rows, roles }: TablePlan): DecimalMark | undefined {
  const sample = sampleOfRows(grid, rows.length).map((index) => grid.row(rows[index]));
  return soleProof(roughColumns(sample, columnsWith(roles, 'ignore')).filter(({ skipped }) => !skipped));
}

export interface ReadCells {
  numbers: Map<number, NumberColumn>;
  /** The places in `rows` of each instrument; empty where the table is not long. */
  instruments: Map<string, number[]>;
}

export function readCells(plan: TablePlan, context: ReadContext): ReadCells {
  const { grid, rows, roles, headers } = plan;
  const text = roles.includes('split') ? undefined : grid.text;
  const idColumns = idColumnsAmong(roles);
  const columns = columnsWith(roles, (role) => role === 'value' || role === 'quote' || isEventRole(role));
  const readers = columns.map(
    (column) =>
      new NumberColumn(
        rows.length,
        (index) => grid.place(rows[index], column),
        roles[column] === 'quote' ? 'skip' : context.choices.unreadable,
      ),
  );
  const headerWidth = Math.max(0, ...headers.rows.map((row) => grid.row(row).length));
  const instruments = new Map<string, number[]>();
  const widest = headers.rows.length > 0 ? headerWidth : roles.length;

  function readInFull(row: number, index: number): void {
    const cells = grid.row(row);
    refuseOverlongRow(plan, row, cells, headerWidth);
    for (let which = 0; which < columns.length; which++) {
      const cell = cellAt(cells, columns[which]);
      readers[which].set(index, roles[columns[which]] === 'split' ? splitFactorOf(cell) : cell);
    }
  }

  function idOf(index: number): string {
    if (plan.areSectionsInstruments) return plan.sections[index];
    const cells = grid.row(rows[index], Math.max(...idColumns) + 1);
    return idColumns
      .map((column) => textOf(cellAt(cells, column)))
      .join(roles[idColumns[0]] === 'id' ? ' ' : '')
      .trim()
      .normalize();
  }

  function afterRow(index: number, wasRead: boolean): void {
    const row = rows[index];
    if (!wasRead) readInFull(row, index);
    if (idColumns.length === 0 && !plan.areSectionsInstruments) return;
    const id = idOf(index);
    if (id === '') {
      const cells = grid.row(row);
      if (columns.every((column) => isBlank(cellAt(cells, column)))) return;
      throw new InputError(
        `The cell at ${grid.place(row, idColumns[0])} does not say whose row this is.`,
        'Give another column the role of the name, or fill the cell in.',
      );
    }
    if (!instruments.get(id)?.push(index)) requireWithin('series', instruments.set(id, [index]).size);
  }

  if (text) scanColumns({ text, rows, width: widest, columns, readers, afterRow }, context);
  else
    for (const index of rows.keys()) {
      if (index % ROWS_BETWEEN_REPORTS === 0) context.progress(index / rows.length);
      afterRow(index, false);
    }
  const read = new Map(columns.map((column, which) => [column, readers[which]]));
  const ofSeries = readers.filter((_, which) => roles[columns[which]] !== 'quote');
  const isInDoubt = ofSeries.every(({ proofs }) => !proofs.point && !proofs.comma);
  settleNumbers(ofSeries, grid.isCommaSeparated, context, isInDoubt ? markOfLeftOut(plan) : undefined);
  for (const [column, reader] of read)
    if (roles[column] === 'quote' && !settleCloses(reader, grid.isCommaSeparated, context)) read.delete(column);
  return { numbers: read, instruments };
}
