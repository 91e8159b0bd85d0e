import type { Column, Table } from '../../../contract/data/dataset';
import { rowReturns } from '../../series/returns';
import type { Suspicion } from './suspicion';

const FINGERPRINT_ROWS = 24;
const FINGERPRINTS = 12;
const SAME_RETURN = 1e-5;
const SHARE_THAT_MUST_MATCH = 0.9;

/** Rounded returns over a few stretches of rows. Comparing every pair would take too long in a large universe. */
function fingerprints(returns: Float64Array): string[] {
  const length = Math.min(FINGERPRINT_ROWS, returns.length - 1);
  const starts = new Set(
    Array.from(
      { length: FINGERPRINTS },
      (_, index) => 1 + Math.floor((index * (returns.length - 1 - length)) / (FINGERPRINTS - 1)),
    ),
  );
  return [...starts].flatMap((start) => {
    const stretch = Array.from({ length }, (_, row) => returns[start + row]);
    const moves = stretch.filter((value) => Math.abs(value) > 0).length;
    return moves < Math.max(4, length / 2) ? [] : `${start}:${stretch.map((value) => Math.round(value * 500)).join()}`;
  });
}

/** On nearly all of the rows that both have. */
function areTwins(first: Float64Array, second: Float64Array): boolean {
  let matches = 0;
  let misses = 0;
  for (let row = 0; row < first.length; row++) {
    const difference = Math.abs(first[row] - second[row]);
    if (difference < SAME_RETURN) matches++;
    else if (difference >= SAME_RETURN) misses++;
  }
  return matches / (matches + misses) >= SHARE_THAT_MUST_MATCH;
}

export function duplicateSeries(table: Table, columns: readonly Column[]): Suspicion[] {
  const firstWith = new Map<string, Column>();
  const [own, others] = [0, 1].map(() => new Float64Array(table.dates.length));
  return columns.flatMap((column): Suspicion[] => {
    const returns = rowReturns(column, own);
    const prints = fingerprints(returns);
    const candidates = new Set(prints.flatMap((print) => firstWith.get(print) ?? []));
    for (const print of prints) if (!firstWith.has(print)) firstWith.set(print, column);
    const twin = [...candidates].find((other) => areTwins(returns, rowReturns(other, others)));
    return twin ? [{ check: 'duplicate', series: column.name, twin: twin.name }] : [];
  });
}
