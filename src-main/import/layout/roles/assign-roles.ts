import { listed, quoted } from '../../../contract/basics/wording';
import { ROLE_LABELS, isDistributionRole, isFlowRole, type Role } from '../../../contract/data/import-choices';
import { cellAt } from '../../cells/grid';
import type { ReadContext } from '../../read-context';
import { textOf } from '../../values/cell';
import { fieldOf, isReturnField } from '../../vocabulary/fields';
import { namesAmount } from '../../vocabulary/labels';
import type { Content } from '../column-contents';
import { axisOf, type DateAxis } from '../date-axis';
import type { Headers } from '../headers';
import type { Candidate } from './candidates';
import { closesBeside } from './close-beside';
import { traitsOf } from './column-traits';
import { groupRoles } from './group-roles';
import { NO_HISTORY, readHistory, type DatedRows } from './history';
import { givenRoles } from './known-roles';

/** A wider table is a panel, whose columns are not compared with one another. */
const MOST_COLUMNS_COMPARED = 30;
const ROWS_SEARCHED_FOR_KINDS = 2000;

export interface RoleInputs extends DatedRows {
  contents: readonly Content[];
  axes: readonly DateAxis[];
  idColumns: readonly number[];
  headers: Headers;
}

/** A column of words such as "Deposit" and "Withdrawal", which says what each row's amount is. */
export function namesKindsOfFlow({ grid, rows }: Pick<DatedRows, 'grid' | 'rows'>, column: number): boolean {
  const words = new Set(
    rows.slice(0, ROWS_SEARCHED_FOR_KINDS).map((row) => textOf(cellAt(grid.row(row, column + 1), column))),
  );
  const fields = words.size > 20 ? [] : [...words].map(fieldOf);
  return fields.includes('deposit') || fields.includes('withdrawal');
}

function rolesByContent(inputs: RoleInputs): Role[] {
  const { contents, axes, idColumns, headers } = inputs;
  const isNarrow = contents.length <= MOST_COLUMNS_COMPARED;
  const roles = contents.map((content, column): Role => {
    const { label } = headers.columns[column];
    // Year and month columns beside a full date only repeat it.
    if (content !== 'words')
      return content === 'row-numbers' || /^(year|month|day|quarter|week)$/i.test(label) ? 'ignore' : 'value';
    if (fieldOf(label) === 'splits') return 'split';
    if (isNarrow && namesKindsOfFlow(inputs, column)) return 'flow-kind';
    return idColumns.length > 0 ? 'attribute' : 'ignore';
  });
  for (const column of idColumns) roles[column] = 'id';
  for (const { column, monthColumn, dayColumn } of axes) {
    roles[column] = monthColumn === undefined ? 'date' : 'year';
    if (monthColumn !== undefined) roles[monthColumn] = 'month';
    if (dayColumn !== undefined) roles[dayColumn] = 'day';
  }
  return roles;
}

function decideNumberRoles(roles: Role[], inputs: RoleInputs, context: ReadContext): void {
  const { headers, axes, idColumns } = inputs;
  const chosen = new Map(givenRoles(context).map(({ column, role }) => [column - 1, role]));
  const columns = [...roles.keys()].filter((column) => roles[column] === 'value');
  const isNarrow = columns.length <= MOST_COLUMNS_COMPARED;
  const groups = [...Map.groupBy(columns, (column) => headers.columns[column].instrument)].filter(
    ([, own]) => own.length > 1 && (isNarrow || own.some((column) => headers.columns[column].field)),
  );
  if (groups.length === 0) return;
  const history = isNarrow
    ? readHistory(inputs, idColumns, columns, (column) => axisOf(column, axes, roles))
    : NO_HISTORY;
  const named = new Set(context.choices.series?.map(({ name }) => name));
  for (const [instrument, own] of groups) {
    const isFieldTable = own.some((column) => isReturnField(headers.columns[column].field));
    const candidates = own.map((column): Candidate => {
      const { label, name, hints, field } = headers.columns[column];
      const values = history.values(column);
      const isWanted = chosen.has(column) || named.has(label) || named.has(name);
      // Among other instruments' names, a few capitals are a ticker whatever word they spell.
      const isTicker = !isFieldTable && /^[A-Z]{1,3}$/.test(label) && label !== 'NAV';
      return {
        ...traitsOf(values, history),
        column,
        label,
        hints,
        values,
        isWanted,
        field: field ?? (isTicker ? undefined : fieldOf(label)),
      };
    });
    if (roles.includes('flow-kind')) {
      // The amounts that the words describe are the column that is no balance.
      const amounts =
        candidates.find(({ label }) => namesAmount(label)) ??
        candidates.find(({ field, isPriceLike, isSparse }) => !isReturnField(field) && (isSparse || !isPriceLike));
      if (amounts && !candidates.some(({ field }) => field === 'deposit' || field === 'withdrawal')) {
        roles[amounts.column] = 'flow';
        candidates.splice(candidates.indexOf(amounts), 1);
      }
    }
    const isOneInstrument = instrument !== null || idColumns.length > 0;
    const chosenRoles = roles.filter((role) => isFlowRole(role) || isDistributionRole(role));
    for (const [{ column }, role] of groupRoles({
      candidates,
      history,
      isFieldTable,
      isOneInstrument,
      chosenRoles,
      context,
    }))
      roles[column] = role;
  }
}

function reportRoles(roles: readonly Role[], { contents, headers }: RoleInputs, context: ReadContext): void {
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
  for (const role of new Set(roles.filter((each) => isFlowRole(each) || isDistributionRole(each) || each === 'quote')))
    context.note(
      `Read as ${ROLE_LABELS[role].toLowerCase()}: ${listed(
        labels((column) => roles[column] === role),
        4,
      )}.`,
    );
  const wordy = labels((column) => roles[column] === 'ignore' && contents[column] === 'words');
  if (wordy.length > 0) context.note(`Dropped for holding text, not numbers: ${listed(wordy)}.`);
}

/** What each column is: as the user said, or as its heading and its numbers show. `show` is given the roles known so far. */
export function assignRoles(inputs: RoleInputs, context: ReadContext, show: (roles: Role[]) => void): Role[] {
  const roles = rolesByContent(inputs);
  const applyChoices = (): void => {
    for (const { column, role } of givenRoles(context)) if (column <= roles.length) roles[column - 1] = role;
  };
  applyChoices();
  show(roles);
  decideNumberRoles(roles, inputs, context);
  applyChoices();
  // A close that an earlier file's layout left out is kept all the same, unless the user leaves it out.
  for (const column of closesBeside(roles, inputs.contents, inputs.headers))
    if (!context.choices.roles?.some((choice) => choice.column === column + 1)) roles[column] = 'quote';
  show(roles);
  reportRoles(roles, inputs, context);
  return roles;
}
