import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import type { Frequency } from '../../../contract/data/dataset';
import { VALUE_FORM_LABELS, type ValueForm } from '../../../contract/data/value-forms';
import { isPresent } from '../../../core/stats/basics/missing';
import type { RawSeries } from '../../layout/raw-series';
import { optionsAmong } from '../../questions';
import type { NumberProfile } from './number-profile';

/**
 * What a column seems to hold, before its unit is settled. `wandering` moves as a running total does, but may be the
 * returns of cash. It and `unclear` wait for the other columns, or for the user. So does `restarting`, a running total
 * that starts again each January under no heading that says so.
 */
export type Guess =
  | 'prices'
  | 'returns'
  | 'log-returns'
  | 'cumulative'
  | 'year-to-date'
  | 'yield'
  | 'levels'
  | 'exchange-rates'
  | 'account-values'
  | 'wandering'
  | 'restarting'
  | 'unclear';

export interface Clues extends NumberProfile {
  series: RawSeries;
  guess: Guess;
}

/**
 * Thresholds for the mean size of returns. Below `decimal` they are surely decimal, above `percent` they are surely
 * not, and above `basisPoints` they are too large for percent.
 */
export const RETURN_SIZES: Record<Frequency, { decimal: number; percent: number; basisPoints: number }> = {
  daily: { decimal: 0.045, percent: 0.12, basisPoints: 8 },
  weekly: { decimal: 0.08, percent: 0.2, basisPoints: 15 },
  monthly: { decimal: 0.13, percent: 0.35, basisPoints: 30 },
  quarterly: { decimal: 0.2, percent: 0.6, basisPoints: 50 },
  yearly: { decimal: 0.45, percent: 1.5, basisPoints: 150 },
};

export const ROWS_PER_YEAR: Record<Frequency, number> = {
  daily: 252,
  weekly: 52,
  monthly: 12,
  quarterly: 4,
  yearly: 1,
};

export function formQuestion(
  { series: { name, values } }: Clues,
  isWholeFile: boolean,
  options: ValueForm[],
): InputError {
  const examples = Array.from(values.filter(isPresent).slice(0, 3), (value) => Number(value.toPrecision(8)));
  return new InputError(
    `It is not clear what ${quoted(name)} holds (${examples.join(', ')}, …).`,
    'Say what kind of values these are.',
    { ...optionsAmong('values', options, VALUE_FORM_LABELS), ...(!isWholeFile && { series: name }) },
  );
}
