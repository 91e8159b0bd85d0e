import type { Day } from '../../../contract/basics/calendar';
import { isByMonth, type Table } from '../../../contract/data/dataset';
import { LONGEST_USUAL_STEP_IN_DAYS } from '../checks/stale-and-gaps';
import { entriesOf } from '../../series/statements';
import { stopsShort } from '../../series/partial-months';
import { presentSpan } from '../../stats/basics/missing';
import { hasOwnScale, isAdjustedOnReading } from './join-series';
import type { SeriesMatch } from './match-series';

/**
 * The stored series' last figure as a file would give it, where the newer file starts just after it and cannot be joined
 * without it. Null also after a gap, in which a payment may have been missed.
 */
export function anchorFor(stored: Table, { known, incoming }: SeriesMatch): { day: Day; value: number } | null {
  if (known?.column.kind !== 'prices') return null;
  const { column } = known;
  if (!hasOwnScale(column) && !isAdjustedOnReading(incoming.column)) return null;
  const row = column.values.findLastIndex((price) => price > 0);
  const step = incoming.table.dates[presentSpan(incoming.column.values)[0]] - stored.dates[row];
  const isPartial = isByMonth(stored.frequency) && stopsShort(stored.dates[row], stored.frequency);
  if (!(step > 0 && step <= LONGEST_USUAL_STEP_IN_DAYS[stored.frequency]) || isPartial) return null;
  if (column.account) {
    const entry = entriesOf(stored, column.account).findLast(({ value }) => value !== null);
    return entry?.value ? { day: entry.day, value: entry.value } : null;
  }
  const [day, price, last] = [stored.dates[row], column.values[row], column.source?.last];
  if (last?.stored === price) return { day, value: last.quoted };
  return hasOwnScale(column) ? null : { day, value: price };
}
