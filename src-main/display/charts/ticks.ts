import { MONTHS_PER_YEAR, firstDayOf, monthOfDay, yearOf, type Day } from '../../contract/basics/calendar';
import { ResearchWords } from '../languages/reader';

export interface DateTick {
  value: Day;
  label: string;
}

const STEPS_IN_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

/** At most `most` ticks, on the starts of round years or months. */
export function dateTicks(first: Day, last: Day, most: number, locale?: string): DateTick[] {
  const words = new ResearchWords(locale);
  const firstMonth = monthOfDay(first - 1) + 1;
  const lastMonth = monthOfDay(last);
  if (lastMonth <= firstMonth) return [...new Set([first, last])].map((value) => ({ value, label: words.day(value) }));
  const fits = (step: number): boolean =>
    (lastMonth - firstMonth) / step < (step < MONTHS_PER_YEAR ? most * 0.6 : most);
  const step = STEPS_IN_MONTHS.find(fits) ?? 2400;
  const ticks: DateTick[] = [];
  for (let month = Math.ceil(firstMonth / step) * step; month <= lastMonth; month += step) {
    ticks.push({
      value: firstDayOf(month),
      label: step < MONTHS_PER_YEAR ? words.month(month) : String(yearOf(month)),
    });
  }
  return ticks;
}

const MOST_LOG_TICKS = 8;
const LOG_LADDERS = [
  [1, 1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2, 2.5, 3, 4, 5, 6, 7, 8, 9],
  [1, 1.5, 2, 3, 5, 7],
  [1, 2, 5],
  [1, 3],
  [1],
];

/** Round values that enclose `low` to `high` on a log axis. Both must be above zero. */
export function logTicks(low: number, high: number): number[] {
  let ticks: number[] = [];
  for (const ladder of LOG_LADDERS) {
    const rungs: number[] = [];
    for (let power = Math.floor(Math.log10(low)) - 1; power <= Math.ceil(Math.log10(high)) + 1; power++) {
      rungs.push(...ladder.map((rung) => Number(`${rung}e${power}`)));
    }
    const start = rungs.findLastIndex((rung) => rung <= low);
    ticks = rungs.slice(start, Math.max(start + 2, rungs.findIndex((rung) => rung >= high) + 1));
    if (ticks.length <= MOST_LOG_TICKS) break;
  }
  return ticks;
}
