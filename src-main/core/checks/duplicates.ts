import type { Column, Table } from '../../contract/data/dataset';
import { rowReturns } from '../series/returns';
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
    const stretch = returns.subarray(start, start + length);
    return stretch.filter((value) => Math.abs(value) > 0).length < Math.max(4, length / 2)
      ? []
      : `${start}:${stretch.map((value) => Math.round(value * 500)).join()}`;
  });
}

function matchingShare(first: Float64Array, second: Float64Array): number {
  const differences = first.map((value, row) => Math.abs(value - second[row])).filter((difference) => difference >= 0);
  return differences.filter((difference) => difference < SAME_RETURN).length / differences.length;
}

export function duplicateSeries(table: Table, columns: readonly Column[]): Suspicion[] {
  const firstWith = new Map<string, Column>();
  return columns.flatMap((column): Suspicion[] => {
    const returns = rowReturns(column);
    const prints = fingerprints(returns);
    const candidates = new Set(prints.flatMap((print) => firstWith.get(print) ?? []));
    for (const print of prints) if (!firstWith.has(print)) firstWith.set(print, column);
    const twin = [...candidates].find((other) => matchingShare(returns, rowReturns(other)) >= SHARE_THAT_MUST_MATCH);
    return twin ? [{ check: 'duplicate', series: column.name, twin: twin.name }] : [];
  });
}
