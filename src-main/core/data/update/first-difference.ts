import type { Day } from '../../../contract/basics/calendar';
import { hasReturns, type Column, type Dataset, type Table } from '../../../contract/data/dataset';
import { datedReturns } from '../../series/columns';
import { compact, type DailySeries } from '../../series/daily';

// The rounding error that rescaling prices leaves in their returns.
const ROUNDING = 1e-12;

/** Prices are compared by their returns. Exchange rates and other series are compared by their values. */
function historyOf(table: Table, column: Column): DailySeries {
  const isByReturn = hasReturns(column.kind) && column.kind !== 'exchange-rates';
  return isByReturn ? datedReturns(table, column) : compact(table.dates, column.values);
}

function firstInColumn(before: DailySeries, after: DailySeries): Day {
  for (let row = 0; row < Math.max(before.days.length, after.days.length); row++)
    if (before.days[row] !== after.days[row] || Math.abs(before.values[row] - after.values[row]) > ROUNDING)
      return Math.min(before.days[row] ?? Infinity, after.days[row] ?? Infinity);
  return Infinity;
}

function firstInTable(before: Table | null, after: Table | null): Day {
  if (!before || !after) return before === after ? Infinity : -Infinity;
  const left = new Map(before.columns.map((column) => [column.name, column]));
  let first = Infinity;
  for (const column of after.columns) {
    const old = [column.name, ...(column.aliases ?? [])].map((name) => left.get(name)).find(Boolean);
    const history = historyOf(after, column);
    if (old && (old.currency !== column.currency || old.basis !== column.basis)) return -Infinity;
    first = Math.min(first, old ? firstInColumn(historyOf(before, old), history) : (history.days[0] ?? Infinity));
    if (old) left.delete(old.name);
  }
  return left.size > 0 ? -Infinity : first;
}

/** The first day on which two versions of a dataset differ: Infinity if they never do, and −Infinity if throughout. */
export function firstDifference(before: Dataset, after: Dataset): Day {
  return Math.min(firstInTable(before.table, after.table), firstInTable(before.monthly, after.monthly));
}
