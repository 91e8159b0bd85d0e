import { InputError } from '../contract/basics/errors';
import { counted, withCommas } from '../contract/basics/wording';
import type { Bytes } from './large-file';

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

// Numbers compress to a fifth or so of their size, and a table that is mostly gaps to a fiftieth.
const GREATEST_PACKING = 200;
const BYTES_AT_ANY_PACKING = 100_000_000;

/** The most that an archive of this size may unpack to. */
export function roomToUnpack(packedBytes: number): number {
  return Math.max(BYTES_AT_ANY_PACKING, GREATEST_PACKING * packedBytes);
}

export function tooTightlyPacked(): InputError {
  return new InputError(
    `It unpacks to over ${GREATEST_PACKING} times its size, so it holds little but repetition.`,
    'Check where it came from. If it is data, unpack it first, and import the files inside.',
  );
}

// A spreadsheet may save a million empty rows beneath its data.
const MOST_EMPTY_LINES = 2_000_000;
/** A date and a number need at least this many bytes. */
const BYTES_OF_SHORTEST_LINE = 8;
const SAMPLES = { count: 64, bytes: 4096 };

/** Each line takes memory, however little it holds. They are counted in samples, so a large file is not read for this. */
export function requireFewEmptyLines(text: Bytes): void {
  if (text.length <= MOST_EMPTY_LINES) return;
  const stride = Math.floor(text.length / SAMPLES.count);
  let empty = 0;
  for (let place = 0; place < SAMPLES.count; place++) {
    const sample = text.subarray(place * stride, place * stride + SAMPLES.bytes).toString('latin1');
    const lines = Math.max(sample.split('\n').length, sample.split('\r').length);
    if (lines * BYTES_OF_SHORTEST_LINE > SAMPLES.bytes) empty += (lines * stride) / SAMPLES.bytes;
  }
  if (empty > MOST_EMPTY_LINES)
    throw new InputError(
      `It has over ${MOST_EMPTY_LINES / 1e6} million lines that are empty, or too short for a date and a number.`,
      'Check that it is the right file, or take those lines out.',
    );
}
