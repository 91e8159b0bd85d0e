import type { SourceLayout } from '../../../contract/data/dataset';
import { isEventRole, ROLES, type ImportChoices, type Role } from '../../../contract/data/import-choices';
import type { ReadContext } from '../../read-context';
import type { Content } from '../column-contents';
import { NOTHING_YET } from './candidates';

const WIDEST_REMEMBERED = 40;

/**
 * The roles to remember for next month's file, which will have too few rows to work them out. Nothing if every column
 * is a series.
 */
export function layoutToRemember(
  roles: readonly Role[],
  contents: readonly Content[],
  { insight }: ReadContext,
): SourceLayout | undefined {
  const own = roles.map((role, column) => {
    if (insight.columns.some((use) => use.column === column + 1 && use.why === NOTHING_YET.why)) return '';
    const isOfFigures = contents[column] === 'numbers' && ['value', 'quote', 'ignore'].includes(role);
    return isOfFigures || isEventRole(role) || role === 'flow-kind' ? role : '';
  });
  const hasSides = own.some((role) => role !== '' && role !== 'value');
  const key = hasSides && roles.length <= WIDEST_REMEMBERED ? insight.layoutKey : null;
  return key === null ? undefined : { key, roles: own };
}

/** The user's choices of role, on top of the roles that the dataset's earlier files had under these headers. */
export function givenRoles({ precedents, insight, choices }: ReadContext): NonNullable<ImportChoices['roles']> {
  const earlier = precedents.layouts?.get(insight.layoutKey ?? '') ?? [];
  const known = earlier.flatMap((name, column) =>
    ROLES.filter((role) => role === name).map((role) => ({ column: column + 1, role })),
  );
  return [...known, ...(choices.roles ?? [])];
}
