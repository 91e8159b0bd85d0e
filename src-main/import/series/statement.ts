import { firstDayOf, isoDay, lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted, quoted } from '../../contract/basics/wording';
import { isByMonth, type Statement, type StatementEntry, type Frequency } from '../../contract/data/dataset';
import { isFlowRole } from '../../contract/data/import-choices';
import { returnsBetweenValues, unitPrices } from '../../core/series/statements';
import { isPresent } from '../../core/stats/basics/missing';
import { countUpTo } from '../../core/stats/basics/range';
import { inwardSign, usualSign } from '../layout/flow-signs';
import { NO_DAY, type RawEvents, type RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';

/** Each day's net flow, positive inwards, from one column. */
function flowsByDay({ role, days, values }: RawEvents, valueOn: (day: Day) => number): [Day, number][] {
  const written = Array.from(days, (day, index): [Day, number] => [day, values[index]]).filter(
    ([day, amount]) => day !== NO_DAY && isPresent(amount),
  );
  if (role === 'paid-in' || role === 'units-held') {
    const totals = (days[0] > days[days.length - 1] ? written.toReversed() : written).sort(([a], [b]) => a - b);
    if (role === 'paid-in') return totals.slice(1).map(([day, total], index) => [day, total - totals[index][1]]);
    // Units are dealt at the day's price. Once all are sold there is none, and the last one known is taken.
    let price = NaN;
    return totals.flatMap(([day, units], index): [Day, number][] => {
      price = valueOn(day) / units || price;
      return index === 0 ? [] : [[day, (units - totals[index - 1][1]) * price || 0]];
    });
  }
  const sign = inwardSign(role, usualSign(written));
  return written.map(([day, amount]) => [day, amount * sign]);
}

/** The day on which the period before the first one ended. */
function openingDay([first, second]: readonly Day[]): Day {
  if (second === undefined) return lastDayOf(monthOfDay(first) - 1);
  return second - first < 25 ? first - 1 : lastDayOf(2 * monthOfDay(first) - monthOfDay(second));
}

/** A statement's days in order, each with its last value and its net flow, from its first value to its last. */
export function statementOf({ name, days, values, events }: RawSeries, context: ReadContext): StatementEntry[] {
  const byDay = new Map<Day, StatementEntry>();
  const on = (day: Day): StatementEntry => {
    const entry = byDay.get(day) ?? { day, value: null, flow: 0 };
    byDay.set(day, entry);
    return entry;
  };
  const rows = [...days.keys()].filter((row) => days[row] !== NO_DAY && isPresent(values[row]));
  if (days[rows[0]] > days[rows[rows.length - 1]]) rows.reverse();
  for (const row of rows) on(days[row]).value = values[row];
  const valuedDays = [...byDay.keys()].sort((a, b) => a - b);
  const opening = events.find(({ role }) => role === 'opening-value')?.values[days.indexOf(valuedDays[0])] ?? NaN;
  if (opening > 0) on(openingDay(valuedDays)).value = opening;
  for (const column of events.filter(({ role }) => isFlowRole(role)))
    for (const [day, flow] of flowsByDay(column, (valued) => byDay.get(valued)?.value ?? NaN))
      if (flow !== 0) on(day).flow += flow;

  const all = [...byDay.values()].sort((a, b) => a.day - b.day);
  const entries = all.slice(all.findIndex(({ value, flow }) => value || flow));
  if (entries[0]?.value === null && entries[0].flow > 0) {
    entries[0].value = entries[0].flow;
    context.note(`${quoted(name)} has no value before its first deposit, so it was taken to start from nothing.`);
  }
  const hasValue = ({ value }: StatementEntry): boolean => value !== null;
  const kept = entries.slice(Math.max(0, entries.findIndex(hasValue)), entries.findLastIndex(hasValue) + 1);
  if (kept.length < entries.length)
    context.note(
      `Left out of ${quoted(name)}: flows on ${counted(entries.length - kept.length, 'day')} outside its first and last value.`,
    );
  return kept;
}

/** The account as a series of unit prices, which deposits and withdrawals do not move. */
export function timeWeighted(series: RawSeries, entries: readonly StatementEntry[], context: ReadContext): RawSeries {
  const returns = returnsBetweenValues(entries);
  const impossible = returns.find(({ value }) => value < -1);
  if (impossible)
    throw new InputError(
      `${quoted(series.name)} would lose more than all it had by ${isoDay(impossible.day)}, so its flows do not fit its values.`,
      'Check the roles of the columns of deposits and withdrawals.',
    );
  if (
    returns.length > 2 &&
    returns.every(({ value }) => Math.abs(value) < 1e-9) &&
    entries.some(({ flow }) => flow !== 0)
  )
    context.crossChecked(
      false,
      `${quoted(series.name)} moves by its flows alone, and so has no return. Income and costs may be among them.`,
    );
  const idle = returns.filter(({ value }) => Number.isNaN(value));
  if (idle.length > 0)
    context.note(
      `${quoted(series.name)} had no capital, and so no return, in ${counted(idle.length, 'period')}, the first to ${isoDay(idle[0].day)}.`,
    );
  if (series.events.some(({ role }) => role === 'units-held'))
    context.note(
      'Each change in the units held was taken as money paid in or out, so reinvested income is not in the return.',
    );
  if (entries.some(({ flow }) => flow !== 0))
    context.note('Deposits and withdrawals were taken out, so the prices stored are a time-weighted index.');
  const days = Int32Array.from(
    entries.filter(({ value }) => value !== null),
    ({ day }) => day,
  );
  const values = Float64Array.from(unitPrices(entries).slice(0, days.length));
  // An account that stays closed has no more returns.
  values.fill(NaN, returns.findLastIndex(({ value }) => isPresent(value)) + 2);
  return { ...series, days, values, isPercent: false, place: (row) => isoDay(days[row]) };
}

/** Values and flows on a table's rows. A flow goes with the first value on or after it; `entries` keeps its own day. */
export function accountOn(dates: Int32Array, entries: StatementEntry[], frequency: Frequency): Statement {
  const values = new Float64Array(dates.length).fill(NaN);
  const flows = new Float64Array(dates.length);
  let [pending, isMoved] = [0, false];
  for (const { day, value, flow } of entries) {
    pending += flow;
    const row = countUpTo(dates, (isByMonth(frequency) ? firstDayOf(monthOfDay(day)) : day) - 1);
    isMoved ||= value === null || dates[row] !== day;
    if (value === null) continue;
    values[row] = value;
    flows[row] += pending;
    pending = 0;
  }
  return { values, flows, ...(isMoved && { entries }) };
}
