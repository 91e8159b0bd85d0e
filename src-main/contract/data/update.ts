import { z } from '../basics/schema';

/** The user's answers to an update's questions. Series go by the names that the user sees. */
export const updateAnswersSchema = z.strictObject({
  /** Which series a column of the file, or a file of one series, continues; null if it is a new one. */
  matches: z.array(z.strictObject({ column: z.string(), series: z.string().nullable() })).optional(),
  /** What to do with a series that was held back; without a name, with all of them. */
  held: z
    .array(z.strictObject({ series: z.string().optional(), action: z.enum(['accept', 'rescale', 'skip']) }))
    .optional(),
});
export type UpdateAnswers = z.infer<typeof updateAnswersSchema>;

export interface UpdateQuestion {
  message: string;
  /** `flag` gives the same answer on the command line. */
  options: { label: string; flag: string; answers: UpdateAnswers }[];
}

export interface ChangedValue {
  series: string;
  date: string;
  before: number;
  after: number;
  /** Prices are compared by their returns, since adjusted prices change level with every dividend. */
  unit: 'percent' | 'number';
}

/** In the order in which they are shown: what is odd comes first. */
export const UPDATE_STATUSES = [
  'held',
  'grave',
  'unusual',
  'gap',
  'not-updated',
  'new',
  'renamed',
  'restated',
  'partial',
  'updated',
  'unchanged',
  'ended',
] as const;
export type UpdateStatus = (typeof UPDATE_STATUSES)[number];

export function isOdd(status: UpdateStatus): boolean {
  return UPDATE_STATUSES.indexOf(status) < UPDATE_STATUSES.indexOf('updated');
}

export interface SeriesUpdate {
  name: string;
  status: UpdateStatus;
  lastBefore: string | null;
  lastAfter: string | null;
  /** From the old last date to the new. */
  newReturn: number | null;
}

/** What an update would do, shown before it is made. */
export interface UpdateChanges {
  summary: string;
  addedCount: number;
  changedCount: number;
  /** The largest changes to history. */
  changed: ChangedValue[];
  notes: string[];
  isEmpty: boolean;
  series: SeriesUpdate[];
  /** Nothing is stored until every question is answered. */
  questions: UpdateQuestion[];
}

/** Files, by their places among those given, that continue a dataset of the library. */
export interface Continuation {
  dataset: number;
  files: number[];
}
