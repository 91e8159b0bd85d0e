import { listed, quoted } from '../../../contract/basics/wording';
import { ROLE_LABELS, isEventRole, type Role } from '../../../contract/data/import-choices';
import type { ReadContext } from '../../read-context';
import { fieldOf, isReturnField } from '../../vocabulary/fields';
import { axisOf } from '../date-axis';
import { leftOut, columnsWith, type Candidate, type Use, type ColumnGroup, type Uses } from './candidates';
import { closesBeside } from './close-beside';
import { traitsOf } from './column-traits';
import { findDerivations } from './derived-columns';
import { NO_HISTORY, readHistory } from './history';
import { givenRoles } from './known-roles';
import { seriesUses } from './series-roles';
import { statementUses } from './statement-roles';
import { describingUses, type RoleInputs } from './word-roles';

/** A wider table is a panel, whose columns are not compared with one another. */
const MOST_COLUMNS_COMPARED = 30;
const MOST_COLUMNS_LISTED = 200;
const A_SERIES: Use = { role: 'value', why: 'it holds figures' };

/** The columns that say whose each row is. */
export function idColumnsAmong(roles: readonly Role[]): number[] {
  const ids = columnsWith(roles, 'id');
  const pair = [roles.indexOf('base-currency'), roles.indexOf('quote-currency')];
  return ids.length > 0 || pair.includes(-1) ? ids : pair;
}

function usesByContent(inputs: RoleInputs, given: ReadonlyMap<number, Role>, context: ReadContext): Use[] {
  const { contents, axes, headers } = inputs;
  const described = describingUses(inputs, given, context);
  const isLong = [...given.values(), ...Array.from(described.values(), ({ role }) => role)].includes('id');
  const uses = contents.map((content, column): Use => {
    const { label } = headers.columns[column];
    const own = described.get(column);
    if (own) return own;
    if (content === 'row-numbers') return leftOut('it numbers the rows');
    if (content !== 'words')
      return /^(year|month|day|quarter|week)$/i.test(label) ? leftOut('it repeats the date') : A_SERIES;
    if (fieldOf(label) === 'splits') return { role: 'split', why: 'its heading says so' };
    return isLong
      ? { role: 'attribute', why: 'it is a fact about each series' }
      : leftOut('it holds text, not numbers');
  });
  for (const { column, monthColumn, dayColumn } of axes) {
    const why = 'it dates the rows';
    uses[column] = { role: monthColumn === undefined ? 'date' : 'year', why };
    if (monthColumn !== undefined) uses[monthColumn] = { role: 'month', why };
    if (dayColumn !== undefined) uses[dayColumn] = { role: 'day', why };
  }
  for (const [column, role] of given) if (column < uses.length) uses[column] = { role, why: 'that was chosen' };
  return uses;
}

/** Decides whether the columns are an account's, and reads them by that kind's rules. */
function groupUses(group: ColumnGroup): Uses {
  const derivations = findDerivations(group);
  const spare = derivations.filter(({ isSpare }) => isSpare).map(({ side }) => side);
  return statementUses(group, spare) ?? seriesUses(group, derivations);
}

function usesOfFigures(
  roles: readonly Role[],
  inputs: RoleInputs,
  given: ReadonlyMap<number, Role>,
  context: ReadContext,
): (readonly [column: number, use: Use])[] {
  const { headers, axes } = inputs;
  const columns = columnsWith(roles, 'value');
  const events = columnsWith(roles, isEventRole);
  const isNarrow = columns.length <= MOST_COLUMNS_COMPARED;
  const groups = [...Map.groupBy(columns, (column) => headers.columns[column].instrument)].filter(
    ([, own]) => own.length > 1 && (isNarrow || own.some((column) => headers.columns[column].field)),
  );
  if (groups.length === 0) return [];
  const idColumns = idColumnsAmong(roles);
  const history = isNarrow
    ? readHistory(inputs, idColumns, [...columns, ...events], (column) => axisOf(column, axes, roles))
    : NO_HISTORY;
  const named = new Set(context.choices.series?.map(({ name }) => name));
  return groups.flatMap(([instrument, own]) => {
    const isFieldTable = own.some((column) => isReturnField(headers.columns[column].field));
    const candidateAt = (column: number): Candidate => {
      const { label, name, hints, field } = headers.columns[column];
      const values = history.values(column);
      const isWanted = given.has(column) || named.has(label) || named.has(name);
      // Among other instruments' names, a few capitals are a ticker whatever word they spell.
      const isTicker = !isFieldTable && /^[A-Z]{1,3}$/.test(label) && label !== 'NAV';
      const ownField = field ?? (isTicker ? undefined : fieldOf(label));
      return { ...traitsOf(values, history), column, label, hints, values, isWanted, field: ownField };
    };
    const ownEvents = events.filter((column) => headers.columns[column].instrument === instrument);
    const uses = groupUses({
      candidates: own.map(candidateAt),
      history,
      isFieldTable,
      isOneInstrument: instrument !== null || idColumns.length > 0,
      given: new Map(ownEvents.map((column) => [candidateAt(column), roles[column]])),
      hasTypes: roles.includes('flow-kind'),
      context,
    });
    return Array.from(uses, ([{ column }, use]) => [column, use] as const).filter(([column]) => !given.has(column));
  });
}

/** Says what became of every column that is not plainly a date or a series. */
function report(uses: readonly Use[], { contents, headers }: RoleInputs, context: ReadContext): void {
  const all = uses
    .map((use, column) => ({ column: column + 1, heading: headers.columns[column].label, ...use }))
    .filter(
      ({ column, heading, role }) =>
        contents[column - 1] !== 'empty' || role === 'date' || !/^Column [A-Z]+$/.test(heading),
    );
  context.insight.columns = all
    .filter(({ column, role }) => column <= MOST_COLUMNS_COMPARED || role !== 'value')
    .slice(0, MOST_COLUMNS_LISTED);
  const headings = (some: typeof all): string => listed([...new Set(some.map(({ heading }) => quoted(heading)))], 6);
  const { ignore = [], ...used } = Object.groupBy(all, ({ role }) => role);
  for (const some of Object.values(used).filter(([{ role }]) => isEventRole(role) || role === 'quote'))
    context.note(`Read as ${ROLE_LABELS[some[0].role].toLowerCase()}: ${headings(some)}.`);
  const reasons = [...Map.groupBy(ignore, ({ why }) => why)];
  for (const [why, some] of reasons.slice(0, 8)) context.note(`Left out, since ${why}: ${headings(some)}.`);
  if (reasons.length > 8) context.note(`Also left out: ${headings(reasons.slice(8).flatMap(([, some]) => some))}.`);
}

/** What each column is: as the user said, or as its heading and its numbers show. `show` is given the roles known so far. */
export function assignRoles(inputs: RoleInputs, context: ReadContext, show: (roles: Role[]) => void): Role[] {
  const given = new Map(givenRoles(context).map(({ column, role }) => [column - 1, role]));
  const uses = usesByContent(inputs, given, context);
  const roles = (): Role[] => uses.map(({ role }) => role);
  show(roles());
  if (roles().includes('flow-kind')) context.detected('kind', 'statement', 'A column gives the type of each amount.');
  for (const [column, use] of usesOfFigures(roles(), inputs, given, context)) uses[column] = use;
  // A close that an earlier file's layout left out is kept all the same, unless the user leaves it out.
  for (const column of closesBeside(roles(), inputs.contents, inputs.headers))
    if (!context.choices.roles?.some((choice) => choice.column === column + 1))
      uses[column] = { role: 'quote', why: 'holdings are valued at it' };
  show(roles());
  report(uses, inputs, context);
  return roles();
}
