import { InputError } from '../contract/basics/errors';

export const LIMITS = { bytes: 1_000_000_000, series: 25_000, cells: 150_000_000, files: 25_000, columns: 100_000 };

const DESCRIPTIONS: Record<keyof typeof LIMITS, string> = {
  bytes: `${(LIMITS.bytes / 1e6).toLocaleString('en-US')} MB unpacked`,
  series: `${LIMITS.series.toLocaleString('en-US')} series`,
  cells: `${LIMITS.cells / 1e6} million cells (dates × series)`,
  files: `${LIMITS.files.toLocaleString('en-US')} files`,
  columns: `${LIMITS.columns.toLocaleString('en-US')} columns`,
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
