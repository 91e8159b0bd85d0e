import { isoDay, type Day } from '../../contract/basics/calendar';
import { formatBrief } from '../../display/format';

/** Text files give strings. Workbooks also give numbers, and numbers that are formatted as dates or percentages. */
export type Cell = string | number | { day: Day } | { percent: number };

export function textOf(cell: Cell): string {
  if (typeof cell === 'string') return /\s/.test(cell) ? cell.trim().replace(/\s+/g, ' ') : cell;
  if (typeof cell === 'number') return String(cell);
  return 'day' in cell ? isoDay(cell.day) : formatBrief(cell.percent, 'percent');
}

export function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && cell.trim() === '';
}
