import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Role } from '../../../contract/data/import-choices';
import { columnLetters } from '../../cells/grid';
import type { ReadContext } from '../../read-context';
import { roleOptions } from '../../questions';
import { RETURN_FIELDS, isReturnField, type Field } from '../../vocabulary/fields';
import type { ColumnTraits } from './column-traits';
import type { History } from './history';

/** A column whose role is still open. */
export interface Candidate extends ColumnTraits {
  column: number;
  label: string;
  hints: string;
  /** The field that its label names. In a table that is no instrument's fields, it may be a ticker or a fund's name. */
  field: Field | undefined;
  values: Float64Array;
  /** The user has said that it is a series, so no guess may say otherwise. */
  isWanted: boolean;
}

/** The numeric columns of one instrument, or of a table that has a column for each instrument. */
export interface ColumnGroup {
  candidates: Candidate[];
  history: History;
  /** The labels are those of one instrument's fields. */
  isFieldTable: boolean;
  /** A header row or a column says whose they are, so they are all one instrument's. */
  isOneInstrument: boolean;
  /** The table's other columns of figures, with the roles that they were given. */
  given: Roles;
  /** A column says what type each row is. */
  hasTypes: boolean;
  context: ReadContext;
}

export type Roles = Map<Candidate, Role>;

/** What becomes of a column, and why. */
export interface Use {
  role: Role;
  why: string;
}
export type Uses = Map<Candidate, Use>;

export function leftOut(why: string): Use {
  return { role: 'ignore', why };
}

/** Next month such a column may hold an amount, so this use of it is not remembered. */
export const NOTHING_YET = leftOut('it holds no amount that could change a figure');

/** It has a new value on most rows, as a price or a balance does. */
export function isRunning({ isPriceLike, isSparse, isStepwise }: ColumnTraits): boolean {
  return isPriceLike && !isSparse && !isStepwise;
}

export function rankOf({ field }: Candidate): number {
  const rank = RETURN_FIELDS.findIndex((each) => each === field);
  return rank < 0 ? RETURN_FIELDS.length : rank;
}

export function roleQuestion(
  { column, label }: Pick<Candidate, 'column' | 'label'>,
  doubt: string,
  roles: Role[],
  labels?: Partial<Record<Role, string>>,
): InputError {
  const message = `${quoted(label)}, in column ${columnLetters(column)}, ${doubt}.`;
  return new InputError(message, 'Say what the column holds.', roleOptions(column, roles, labels));
}

export function columnsWith(roles: readonly Role[], wanted: Role | ((role: Role) => boolean)): number[] {
  return [...roles.keys()].filter((column) =>
    typeof wanted === 'string' ? roles[column] === wanted : wanted(roles[column]),
  );
}

/** The series that a column of events is about: the one field, or else the nearest on its left. */
export function ownerAmong<Owner extends { column: number; field: Field | undefined }>(
  owners: readonly Owner[],
  column: number,
): Owner | undefined {
  const fields = owners.filter(({ field }) => isReturnField(field));
  const pool = fields.length > 0 ? fields : owners;
  return pool.findLast((owner) => owner.column < column) ?? pool.at(0);
}
