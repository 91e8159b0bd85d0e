import { within } from '../../contract/basics/errors';
import { LIMITS, requireWithin } from '../limits';
import type { TextRows } from './text-rows';

const [SPACE, TAB] = [32, 9];

/** Counts no further than the limit. Where spaces separate cells, a run of them or of tabs is one mark. */
function cellsIn(row: Uint8Array, mark: number): number {
  let count = 1;
  if (mark !== SPACE) for (let at = 0; at < row.length && count <= LIMITS.columns; at++) count += +(row[at] === mark);
  else
    for (let at = 1; at < row.length && count <= LIMITS.columns; at++)
      count += +((row[at] === SPACE || row[at] === TAB) && row[at - 1] > SPACE);
  return count;
}

/** Refuses a row with too many cells before it is split, which would take many times its size in memory. */
export function requireNarrowRows(text: TextRows): void {
  for (let row = 0; row < text.count; row++)
    if (text.lengthOf(row) >= LIMITS.columns)
      within(`Row ${row + 1}`, () => requireWithin('columns', cellsIn(text.bytesOf(row), text.mark)));
}
