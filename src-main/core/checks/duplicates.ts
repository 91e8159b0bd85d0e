import { quoted } from '../../contract/basics/wording';
import type { Column, Table } from '../../contract/data/dataset';
import type { Finding } from '../../contract/data/findings';
import { rowReturns } from '../series/returns';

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

export function duplicateSeries(table: Table, columns: readonly Column[]): Finding[] {
  const firstWith = new Map<string, Column>();
  return columns.flatMap((column): Finding[] => {
    const returns = rowReturns(table, column);
    const prints = fingerprints(returns);
    const candidates = new Set(prints.flatMap((print) => firstWith.get(print) ?? []));
    for (const print of prints) if (!firstWith.has(print)) firstWith.set(print, column);
    const twin = [...candidates].find(
      (other) => matchingShare(returns, rowReturns(table, other)) >= SHARE_THAT_MUST_MATCH,
    );
    if (!twin) return [];
    const message = `It has the same returns as ${quoted(twin.name)}, so a portfolio would hold one asset twice.`;
    return [{ check: 'duplicate', series: [column.name], message, exclusion: { series: column.name } }];
  });
}
