import { listed, quoted } from '../../contract/basics/wording';
import type { Role } from '../../contract/data/import-choices';
import { cellAt } from '../cells/grid';
import type { ReadContext } from '../read-context';
import { textOf, type Cell } from '../values/cell';
import { readDate } from '../values/dates';
import { isNumberCell, isWordCell } from '../values/numbers';
import type { DateAxis } from './date-axis';
import type { Headers } from './headers';
import { RETURN_FIELDS, wordsOf, type Field } from './vocabulary';

export type Content = 'numbers' | 'words' | 'empty' | 'row-numbers';

export function contentOf(sample: readonly Cell[][], column: number): Content {
  const cells = sample.map((row) => cellAt(row, column));
  const rest = cells.filter((cell) => !isNumberCell(cell));
  const numbers = cells.length - rest.length;
  const others = rest.filter((cell) => isWordCell(cell) || (typeof cell === 'object' && readDate(cell)));
  // One phrase over and over, beside numbers, is a vendor's mark for missing.
  const isOneMark = numbers > 0 && new Set(others.map(textOf)).size <= 2;
  if (others.length > numbers && !isOneMark) return 'words';
  if (numbers === 0) return 'empty';
  const head = cells.slice(0, 20).map((cell) => Number(textOf(cell)));
  const countsRows =
    column === 0 &&
    head.length > 1 &&
    head.every((value, index) => Number.isInteger(value) && value === head[0] + index) &&
    head[0] <= 1;
  return countsRows ? 'row-numbers' : 'numbers';
}

export interface RoleInputs {
  contents: readonly Content[];
  axes: readonly DateAxis[];
  idColumns: readonly number[];
  headers: Headers;
}

function rankOf(field: Field | undefined): number {
  const rank = RETURN_FIELDS.findIndex((each) => each === field);
  return rank < 0 ? Infinity : rank;
}

/** Of one instrument's columns, keeps the fullest measure of its return, with its distributions if that measure lacks them. */
function chooseFields(columns: readonly number[], roles: Role[], { headers, contents, idColumns }: RoleInputs): void {
  const fieldAt = (column: number): Field | undefined => headers.columns[column].field;
  const [best] = columns
    .filter((column) => contents[column] === 'numbers')
    .sort((a, b) => rankOf(fieldAt(a)) - rankOf(fieldAt(b)));
  if (best === undefined || rankOf(fieldAt(best)) === Infinity) return;
  const fields = columns.map(fieldAt);
  const isQuoteHistory =
    fields.includes('companion') || idColumns.length > 0 || headers.columns[best].instrument !== null;
  // Downloads that list splits beside the close have already adjusted it for both splits and dividends.
  const needsDistributions = ['close', 'price'].includes(fieldAt(best) ?? '') && !fields.includes('splits');
  const isTwin = (column: number): boolean => fieldAt(column) === fieldAt(best) && !isQuoteHistory;
  for (const column of columns) {
    const field = fieldAt(column);
    if (column === best || isTwin(column) || (field === undefined && !isQuoteHistory)) continue;
    roles[column] = field === 'distribution' && needsDistributions ? 'distribution' : 'ignore';
  }
}

export function assignRoles(inputs: RoleInputs, context: ReadContext): Role[] {
  const { contents, axes, idColumns, headers } = inputs;
  const roles = contents.map((content): Role => {
    if (content === 'words') return idColumns.length > 0 ? 'attribute' : 'ignore';
    return content === 'row-numbers' ? 'ignore' : 'value';
  });
  for (const column of idColumns) roles[column] = 'id';
  for (const { column, monthColumn } of axes) {
    roles[column] = monthColumn === undefined ? 'date' : 'year';
    if (monthColumn !== undefined) roles[monthColumn] = 'month';
  }
  // Year and month columns beside a full date only repeat it.
  headers.columns.forEach(({ label }, column) => {
    if (roles[column] === 'value' && /^(year|month|day|quarter|week)$/.test(wordsOf(label))) roles[column] = 'ignore';
  });
  const values = [...roles.keys()].filter((column) => roles[column] === 'value');
  for (const own of Map.groupBy(values, (column) => headers.columns[column].instrument).values())
    chooseFields(own, roles, inputs);
  for (const { column, role } of context.choices.roles ?? []) if (column <= roles.length) roles[column - 1] = role;

  const labels = (test: (column: number) => boolean): string[] => [
    ...new Set([...roles.keys()].filter(test).map((column) => quoted(headers.columns[column].label))),
  ];
  const passedOver = labels(
    (column) => roles[column] === 'ignore' && ['numbers', 'row-numbers'].includes(contents[column]),
  );
  if (passedOver.length > 0)
    context.note(
      `Read ${listed(
        labels((column) => roles[column] === 'value'),
        4,
      )}, and not ${listed(passedOver)}.`,
    );
  const wordy = labels((column) => roles[column] === 'ignore' && contents[column] === 'words');
  if (wordy.length > 0) context.note(`Dropped for holding text, not numbers: ${listed(wordy)}.`);
  return roles;
}
