import type { Question } from '../contract/basics/errors';
import { ROLE_LABELS, type Role } from '../contract/data/import-choices';

/** A role that a column may have, with a label for it where the usual one would not explain the choice. */
export type RoleOption = Role | [Role, label: string];

/** `column` counts from 0. */
export function roleOptions(column: number, options: readonly RoleOption[]): Question {
  const labelled = options.map((option) => (Array.isArray(option) ? option : [option, ROLE_LABELS[option]]));
  return { choice: 'role', options: labelled.map(([role, label]) => ({ value: `${column + 1}=${role}`, label })) };
}
