import { InputError } from '../contract/basics/errors';
import { counted, withCommas } from '../contract/basics/wording';

export const LIMITS = { bytes: 1_000_000_000, series: 25_000, cells: 150_000_000, files: 25_000, columns: 100_000 };

const DESCRIPTIONS: Record<keyof typeof LIMITS, string> = {
  bytes: `${withCommas(String(LIMITS.bytes / 1e6))} MB unpacked`,
  series: counted(LIMITS.series, 'series', 'series'),
  cells: `${LIMITS.cells / 1e6} million cells (dates × series)`,
  files: counted(LIMITS.files, 'file'),
  columns: counted(LIMITS.columns, 'column'),
};

export function pastLimit(limit: keyof typeof LIMITS): InputError {
  return new InputError(
    `This is past the limit of ${DESCRIPTIONS[limit]} in one import.`,
    'Split it by series or by period, and import the parts.',
  );
}

export function requireWithin(limit: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[limit]) throw pastLimit(limit);
}
