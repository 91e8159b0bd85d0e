import type { Question } from '../contract/basics/errors';
import { ROLE_LABELS, type Role } from '../contract/data/import-choices';

/** A question that offers each value with its label. */
export function optionsOf(choice: Question['choice'], labels: Readonly<Record<string, string>>): Question {
  return { choice, options: Object.entries(labels).map(([value, label]) => ({ value, label })) };
}

/** The same with some of a table's values. `prefix` says which column or label they are for. */
export function optionsAmong<Value extends string>(
  choice: Question['choice'],
  values: Iterable<Value>,
  labels: Readonly<Record<Value, string>>,
  prefix = '',
): Question {
  return { choice, options: Array.from(values, (value) => ({ value: prefix + value, label: labels[value] })) };
}

/** `column` counts from 0. `labels` are for the roles whose usual ones would not explain the choice. */
export function roleOptions(column: number, roles: readonly Role[], labels?: Partial<Record<Role, string>>): Question {
  return optionsAmong('role', roles, { ...ROLE_LABELS, ...labels }, `${column + 1}=`);
}

export const AS_FACTS = optionsOf('layout', { attributes: 'Read it as facts, with no history' });
