import { lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { hasReturns, type Column, type Table } from '../../contract/data/dataset';
import { referencesOf } from '../../contract/strategies/settings';
import { splitReference } from '../../contract/strategies/study';
import { lastMonthOf, valueAt } from '../series/monthly';
import { stopsShort } from '../series/partial-months';
import type { ImportedSeries } from '../series/return-series';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import type { StrategyResult } from './strategy-result';
import type { StudyData } from './study-data';

/** A series that has had no value for longer than this has closed, and is not merely late. */
export const MONTHS_UNTIL_CLOSED = 3;

/**
 * How a series falls short of a month. A series that has the month may still end it early: `MonthEndJudge` checks that.
 */
export interface Shortfall {
  kind: 'ended' | 'partial' | 'gap';
  /** The day of its last value, up to the month's end. */
  lastDay: Day;
}

/**
 * Null where the series has the whole month. It is judged in its own currency, so that late exchange rates are not
 * blamed on the series.
 */
export function shortfallOf(series: ImportedSeries, month: Month): Shortfall | null {
  const last = lastMonthOf(series.monthly);
  const lastDay = series.pricedOn(Math.min(month, last));
  if (last < month) return { kind: 'ended', lastDay };
  if (month < series.monthly.start) return null;
  if (series.stale.has(month) || !isPresent(valueAt(series.monthly, month))) return { kind: 'gap', lastDay };
  return series.partial.has(month) ? { kind: 'partial', lastDay } : null;
}

/** The same for values that are not held, such as a signal or exchange rates: the latest of `columns` counts. */
export function shortfallOfColumns(table: Table, columns: readonly Column[], month: Month): Shortfall | null {
  if (table.frequency === 'quarterly' || table.frequency === 'yearly' || columns.length === 0) return null;
  const rows = countUpTo(table.dates, lastDayOf(month));
  const row = columns.reduce((latest, { values }) => Math.max(latest, presentSpan(values.subarray(0, rows))[1]), -1);
  if (row < 0) return null;
  const lastDay = table.dates[row];
  // A month earns the closing yield of the month before.
  if (columns.every(({ kind }) => kind === 'yield') && monthOfDay(lastDay) >= month - 1) return null;
  if (monthOfDay(lastDay) < month) return { kind: 'ended', lastDay };
  const goesOn = columns.some(({ values }) => presentSpan(values)[1] > row);
  return !goesOn && stopsShort(lastDay, table.frequency) ? { kind: 'partial', lastDay } : null;
}

export function lastWholeMonth({ monthly, partial }: ImportedSeries): Month {
  const last = lastMonthOf(monthly);
  return partial.has(last) ? last - 1 : last;
}

/** What a strategy holds in a month; where its figures stop short of that, what it would have held next. */
export function heldIn({ backtest, next, isRuined }: StrategyResult, month: Month): ImportedSeries[] {
  if (isRuined && next.month <= month) return [];
  const { series } = backtest;
  const held = (when: Month): ImportedSeries[] =>
    series.positionsAt(when).flatMap((position) => (position.weight === 0 ? [] : position.series));
  const then = held(Math.min(month, next.month));
  // A selection drops what has no prices, so at the data's end it may hold nothing.
  return then.length > 0 || next.month > month ? then : held(next.month - 1);
}

/** The series that a strategy's rules read and that it cannot hold, such as a market or a signal. */
export function inputsOf({ backtest }: StrategyResult): string[] {
  const { layers, sources } = backtest.series.origin;
  const own = new Set([...layers.map(({ name }) => name), ...sources().map(({ reference }) => reference)]);
  const rules = layers.filter(({ type }) => !['hold', 'portfolio', 'splice'].includes(type));
  return [...new Set(referencesOf(rules))].filter((reference) => !own.has(reference) && splitReference(reference));
}

/** Of any series of a study, held or not. */
export function shortfallOfReference(data: StudyData, reference: string, month: Month): Shortfall | null {
  const { dataset, column: name } = data.split(reference);
  const { table } = data.dataset(dataset);
  const column = table.columns.find((each) => each.name === name || each.aliases?.includes(name));
  if (!column) return null;
  const isMonthly = table.frequency !== 'quarterly' && table.frequency !== 'yearly';
  return isMonthly && (hasReturns(column.kind) || column.kind === 'yield')
    ? shortfallOf(data.unconverted(reference), month)
    : shortfallOfColumns(table, [column], month);
}

/** The exchange rates whose names have a currency's code. */
export function rateColumnsFor(code: string | null | undefined, { columns }: Table): Column[] {
  return columns.filter(({ name }) => code && name.toUpperCase().includes(code));
}

/** Null unless the series is converted, and its exchange rate for the month's end is missing or old. */
export function shortfallOfRate({ rate, convertedFrom }: ImportedSeries, rates: Table, month: Month): Shortfall | null {
  if (!rate) return null;
  const own = rateColumnsFor(convertedFrom, rates);
  const shortfall = shortfallOfColumns(rates, own.length > 0 ? own : rates.columns, month);
  return shortfall ?? (isPresent(rate(lastDayOf(month))) ? null : { kind: 'gap', lastDay: lastDayOf(month - 1) });
}

// Less cash or borrowing than this, at 5% a year, moves a yearly return by under 0.05 points.
const NEGLIGIBLE_CASH = 0.01;

/** Whether the cash rate enters its returns, and not just its Sharpe ratio. */
export function dependsOnCash({ backtest: { series }, months }: StrategyResult): boolean {
  if (series.origin.layers.every(({ type }) => type === 'hold')) return false;
  const cashIn = (month: Month): number =>
    series.positionsAt(month).reduce((left, each) => left - (each.series.basis === 'total' ? each.weight : 0), 1);
  const isFunded = series.basis === 'total' && series.origin.sources().some(({ basis }) => basis === 'total');
  return isFunded && months.some((month) => Math.abs(cashIn(month)) > NEGLIGIBLE_CASH);
}
