import { cellAt, columnLetters, type Grid } from '../cells/grid';
import { isBlank, textOf } from '../values/cell';
import { readDate } from '../values/dates';
import { isMissingMark, isNumberText, isWordCell } from '../values/numbers';
import { currencyIn, currencyNamed, namesCurrency } from '../vocabulary/currencies';
import { fieldOf, isReturnField, type Field } from '../vocabulary/fields';
import { namesCode, namesDate, namesName, namesUnit, namesUnitColumn } from '../vocabulary/labels';
import { titleIn } from './sections';
import { fieldsInLabels, namesOverRows, type HeaderRow } from './split-names';
import type { Block } from './table-blocks';

export interface ColumnHeader {
  /** What the file calls the column. */
  label: string;
  /** The label, or the whole name where that is typed over several rows. */
  name: string;
  /** Whose history the column is part of, where a header row apart from the field's says so. */
  instrument: string | null;
  field: Field | undefined;
  /** The label with its unit and field, for telling prices from returns. */
  hints: string;
  /** What the other header rows say of it. */
  description: string;
  currency: string | undefined;
}

export interface Headers {
  /** The header rows, top first. */
  rows: number[];
  /** The one of them that names the columns. */
  namingRow: number | undefined;
  columns: ColumnHeader[];
  /** All the text above the table. */
  preamble: string;
}

const MOST_HEADER_ROWS = 40;

function labelsOf(grid: Grid, row: number, width: number): string[] {
  const cells = grid.row(row);
  // "NA" and "X" are tickers here, not marks for missing.
  return Array.from({ length: width }, (_, column) => textOf(cellAt(cells, column))).map((text) =>
    isMissingMark(text) && !/^\p{L}+$/u.test(text) ? '' : text,
  );
}

/** The unbroken rows of labels above the data. An undated row of figures between them and the data is passed over. */
function headerRows(
  grid: Grid,
  block: Block,
  width: number,
  valueColumns: readonly number[],
  dateColumn: number,
): HeaderRow[] {
  const chosen = grid.marks?.headerRow;
  if (chosen !== undefined) return [{ row: chosen, labels: labelsOf(grid, chosen, width) }];
  const found: HeaderRow[] = [];
  const above = block.above.slice(-MOST_HEADER_ROWS);
  const isFullHeader = (row: number): boolean =>
    grid.row(row).filter(isWordCell).length > Math.max(1, valueColumns.length / 2);
  for (const row of above.toReversed()) {
    const cells = grid.row(row);
    if (cells.every(isBlank) && found.length > 0) break;
    const isSectionTitle =
      found.length === 0 &&
      titleIn(cells) === textOf(cellAt(cells, 0)) &&
      above.some((each) => each < row && isFullHeader(each));
    if (isSectionTitle) continue;
    const labels = labelsOf(grid, row, width);
    const own = valueColumns.map((column) => labels[column]).filter(Boolean);
    const areFigures =
      own.every(isNumberText) &&
      (own.some((label) => /[.,]/.test(label)) || (found.length > 0 && !namesDate(labels[dateColumn])));
    const headsPairs = found.length > 0 && own.length === 0 && labels.filter(Boolean).length > 1;
    if ((own.length > 0 && !areFigures) || headsPairs) found.unshift({ row, labels });
  }
  return found;
}

/** Carries each label rightwards over blanks, as a merged cell reads. */
function spread(labels: readonly string[]): string[] {
  let carried = '';
  return labels.map((label) => (carried = label || carried));
}

function isFieldRow({ labels }: HeaderRow, valueColumns: readonly number[]): boolean {
  if (
    valueColumns.slice(0, 40).filter((column) => fieldOf(labels[column])).length <
    Math.min(40, valueColumns.length) / 4
  )
    return false;
  const fields = valueColumns.filter((column) => labels[column]).map((column) => fieldOf(labels[column]));
  // A ticker may be LOW or NAV, so one such label among many proves nothing.
  const known = fields.filter(Boolean).length;
  return fields.some(isReturnField) && (known >= fields.length / 2 || known >= 4);
}

function namingScore({ labels }: HeaderRow, valueColumns: readonly number[], dateColumn: number): number {
  const own = valueColumns.map((column) => labels[column]).filter(Boolean);
  const corner = labels[dateColumn];
  const cornerScore = namesName(corner) ? 0.45 : namesDate(corner) ? 0.4 : namesCode(corner) ? 0.3 : 0;
  // A release date or a download date tells the columns apart, but is not a name.
  if (own.length > 0 && own.slice(0, 5).every(readDate)) return -1;
  return (
    new Set(own).size / valueColumns.length +
    cornerScore -
    (own.length > 0 && own.every(namesUnit) && !namesDate(corner) ? 0.9 : 0)
  );
}

/** The row that says whose fields these are. Beside one instrument's fields, only a row marked as its name or code counts. */
function instrumentLabels(
  others: readonly HeaderRow[],
  fields: HeaderRow,
  valueColumns: readonly number[],
  dateColumn: number,
): string[] | null {
  const fieldLabels = valueColumns.map((column) => fields.labels[column]).filter(Boolean);
  const fieldsRepeat = new Set(fieldLabels).size < fieldLabels.length;
  const isMarked = ({ labels }: HeaderRow): boolean =>
    valueColumns.some((column) => labels[column]) &&
    labels[dateColumn].length < 20 &&
    (namesName(labels[dateColumn]) || namesCode(labels[dateColumn]));
  const distinctIn = ({ labels }: HeaderRow): number => {
    const carried = spread(labels);
    return new Set(valueColumns.map((column) => carried[column])).size;
  };
  const candidates = others.filter((row) => (fieldsRepeat ? distinctIn(row) > 1 : isMarked(row)));
  const [best] = candidates.toSorted(
    (a, b) => distinctIn(b) - distinctIn(a) || Number(isMarked(b)) - Number(isMarked(a)),
  );
  return best ? spread(best.labels) : null;
}

export function readHeaders(
  grid: Grid,
  block: Block,
  width: number,
  valueColumns: readonly number[],
  dateColumn: number,
): Headers {
  const rows = headerRows(grid, block, width, valueColumns, dateColumn);
  const score = (row: HeaderRow): number => namingScore(row, valueColumns, dateColumn);
  // Nearest first, so that a tie goes to the row next to the data.
  const ranked = rows.toReversed().sort((a, b) => score(b) - score(a));
  const isMetadata = (row: HeaderRow): boolean => row !== ranked[0] && /:$/.test(row.labels[dateColumn]);
  // "Value" and "Index" also end names, such as "US Small Value".
  const endsNames = (row: HeaderRow): boolean =>
    !valueColumns.every((column) => fieldOf(row.labels[column])) &&
    new Set(valueColumns.map((column) => row.labels[column])).size === valueColumns.length &&
    rows.some((other) => other !== row && valueColumns.every((column) => other.labels[column])) &&
    valueColumns.every((column) => (fieldOf(row.labels[column]) ?? 'price') === 'price') &&
    namesOverRows(rows, row, valueColumns, dateColumn) !== null;
  const fields = ranked.find((row) => !isMetadata(row) && isFieldRow(row, valueColumns) && !endsNames(row));
  const instruments =
    fields &&
    instrumentLabels(
      rows.filter((row) => row !== fields),
      fields,
      valueColumns,
      dateColumn,
    );
  const naming = fields ?? ranked.at(0);

  const labels = naming?.labels ?? [];
  const joined = instruments ? null : fieldsInLabels(labels, valueColumns);
  const uses = Map.groupBy(valueColumns, (column) => labels[column]);
  const groupRow = ranked.find(
    (row) => row !== naming && new Set(spread(row.labels).slice(valueColumns[0] - 1)).size > 1,
  );
  const groups = groupRow && spread(groupRow.labels);
  const whole = naming && !fields ? namesOverRows(rows, naming, valueColumns, dateColumn) : null;
  const others = rows.filter((row) => row !== naming);
  const isUnitRow = ({ labels }: HeaderRow): boolean => namesUnitColumn(labels[dateColumn]);
  const currencies = others.find((row) => namesCurrency(row.labels[dateColumn]));
  const columns = Array.from({ length: width }, (_, column): ColumnHeader => {
    const own = labels[column] ?? '';
    const needsGroup = !instruments && groups && (uses.get(own)?.length ?? 0) > 1;
    const units = others.flatMap((row) => {
      const label = row.labels[column];
      return label !== '' && label !== own && (isUnitRow(row) || (label.length < 24 && namesUnit(label))) ? label : [];
    });
    const label = (needsGroup ? `${groups[column]} ${own}`.trim() : own) || `Column ${columnLetters(column)}`;
    const field = joined?.get(column)?.field ?? ((fields ?? joined) && !needsGroup ? fieldOf(own) : undefined);
    // In a fund's name a currency may be that of its holdings, unless it is set apart in brackets.
    const stated = field ? own : (/[([]([A-Za-z$€£]{1,3})[)\]]$/.exec(own)?.[1] ?? '');
    return {
      label,
      name: whole?.[column] || label,
      instrument: instruments?.[column] || (joined?.get(column)?.instrument ?? null),
      field,
      hints: [own, ...units].join(' '),
      description: others
        .map((row) => row.labels[column])
        .join(' ')
        .trim(),
      currency: currencyNamed(currencies?.labels[column] ?? '') ?? currencyIn([stated, ...units].join(' ')),
    };
  });
  const preamble = block.above
    .slice(-MOST_HEADER_ROWS)
    .filter((row) => row !== naming?.row)
    .map((row) => (grid.marks?.whole ?? grid).row(row, 8).map(textOf).join('\t'));
  return { rows: rows.map(({ row }) => row), namingRow: naming?.row, columns, preamble: preamble.join('\n') };
}
