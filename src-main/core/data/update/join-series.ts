import type { Column, Statement, StatementEntry } from '../../../contract/data/dataset';
import { isYearToDate } from '../../../contract/data/value-forms';
import { joinedEntries, openingFlowChange, unitPrices } from '../../series/statements';
import { isGrave } from '../../series/grave-moves';
import { isPresent, presentSpan } from '../../stats/basics/missing';

// Adjusted prices are rounded anew at each download, which moves returns by less than this.
const SAME_RETURN_FROM_PRICES = 1e-6;
const SAME_VALUE = 1e-12;
const MOST_DECIMALS = 6;

/** A stored series with a file's values on top. Both were on the same dates. */
export interface JoinedSeries {
  column: Column;
  /** What is compared, row by row: returns for prices and exchange rates, and else the values themselves. */
  before: Float64Array;
  after: Float64Array;
  addedRows: number[];
  changedRows: number[];
  /** The rows on which both have a value. */
  sharedRows: number[];
}

/** Over the last earlier price. A price of zero is missing. */
function movesOf({ kind, values }: Column): Float64Array {
  if (kind !== 'prices' && kind !== 'exchange-rates') return values;
  const moves = new Float64Array(values.length).fill(NaN);
  for (let row = 0, earlier = NaN; row < values.length; row++) {
    if (!(values[row] > 0)) continue;
    moves[row] = values[row] / earlier - 1;
    earlier = values[row];
  }
  return moves;
}

/** The step to which the prices on these rows were rounded; 0 if they were not. */
function roundingStep(values: Float64Array, rows: readonly number[]): number {
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const steps = 10 ** decimals;
    if (rows.every((row) => Math.abs(values[row] * steps - Math.round(values[row] * steps)) < 1e-4)) return 1 / steps;
  }
  return 0;
}

/** An index that starts afresh in each file, so that its level means nothing. */
export function hasOwnScale({ income, account, source }: Column): boolean {
  return income === 'reinvested' || account !== undefined || isYearToDate(source?.form);
}

/** The file's prices were adjusted as it was read, so those before a split are not the ones that it quotes. */
export function isAdjustedOnReading({ source }: Column): boolean {
  return source?.last !== undefined;
}

/** The factor that puts the old prices on the scale of the new. For adjusted prices it changes after every dividend. */
function scaleOf(old: Column, added: Column, shared: readonly number[]): number {
  if (shared.length === 0) return 1;
  const ratioAt = (row: number): number => added.values[row] / old.values[row];
  const ratio = ratioAt(shared[0]);
  // A first price that alone differs is a correction, not a new scale.
  if (shared.length > 1) return Math.abs(ratioAt(shared[1]) - 1) < SAME_VALUE ? 1 : ratio;
  const isRebased =
    old.income === 'adjusted' ||
    hasOwnScale(old) ||
    hasOwnScale(added) ||
    isAdjustedOnReading(added) ||
    added.source?.form.startsWith('cumulative');
  return isRebased || isGrave(ratio - 1) ? ratio : 1;
}

/** How far rounding alone can move the return on each row, once prices are on a new scale or have other decimals. */
function roundingErrors(old: Column, added: Column, shared: readonly number[], scale: number): (row: number) => number {
  if (shared.length === 0) return () => 0;
  const [oldStep, newStep] = [old, added].map(({ values }) => roundingStep(values, shared));
  if (scale === 1 && newStep <= oldStep) return () => 0;
  // Prices that an earlier update rescaled no longer show their rounding. Whole numbers are usually exact, and not
  // rounded.
  const [ownStep, readStep] = [oldStep || newStep, newStep].map((step) =>
    Math.min(step, 0.01 * Math.max(1, added.values[shared[0]] / 10)),
  );
  return (row) => 1.1 * (ownStep / old.values[row] + readStep / (old.values[row] * scale));
}

function joinedAccount(old: Column, added: Column): Column['account'] {
  const [own, read] = [old.account, added.account];
  if (!own || !read) return own ?? read;
  // The flows up to a statement's opening value are not in it.
  const [first, last] = presentSpan(added.values);
  const hasFlow = (row: number): boolean => (row > first && row <= last) || !isPresent(own.values[row]);
  const flows = own.flows.map((flow, row) => (hasFlow(row) && isPresent(read.flows[row]) ? read.flows[row] : flow));
  if (own.entries && read.entries?.length && !hasFlow(first))
    flows[first] += openingFlowChange(own.entries, read.entries[0]);
  return {
    values: own.values.map((value, row) => (isPresent(read.values[row]) ? read.values[row] : value)),
    flows,
    entries: own.entries && read.entries && joinedEntries(own.entries, read.entries),
  };
}

/** The time-weighted index of the joined statement itself, so that it agrees with the account's own figures. It ends where `prices` do. */
function indexOf({ values }: Statement, entries: readonly StatementEntry[], prices: Float64Array): Float64Array {
  const valued = entries.filter(({ value }) => value !== null);
  const units = unitPrices(entries);
  const index = new Float64Array(prices.length).fill(NaN);
  // A row has the last value of its period, so the entries are matched to the rows from the end.
  let place = valued.length;
  for (let row = values.length - 1; row >= 0; row--) {
    if (!isPresent(values[row])) continue;
    place = valued.findLastIndex(({ value }, each) => each < place && value === values[row]);
    if (place < 0) return prices;
    if (isPresent(prices[row])) index[row] = units[place];
  }
  const last = index.findLastIndex((price) => price > 0);
  return index.map((price) => (price * prices[last]) / index[last]);
}

export function joinSeries(old: Column, added: Column): JoinedSeries {
  const isPriced = old.kind === 'prices';
  const has = (value: number): boolean => (isPriced ? value > 0 : isPresent(value));
  const sharedRows: number[] = [];
  for (let row = 0; row < old.values.length; row++)
    if (has(old.values[row]) && has(added.values[row])) sharedRows.push(row);
  const scale = isPriced ? scaleOf(old, added, sharedRows) : 1;
  // A zero in the file means that the price is missing, so it does not replace a stored price.
  const values = old.values.map((value, row) =>
    has(added.values[row]) || !isPresent(value) ? added.values[row] : value * scale,
  );
  const account = joinedAccount(old, added);
  if (account?.entries && sharedRows.length > 0) values.set(indexOf(account, account.entries, values));
  const column = {
    ...old,
    values,
    ...(account && { account }),
    ...(added.income === 'reinvested' && { income: added.income }),
  };

  const [before, after] = [old, column].map(movesOf);
  // Prices that fill a gap split the move across it. They change history only if the total move is different.
  const again = movesOf({ ...column, values: values.map((value, row) => (has(old.values[row]) ? value : NaN)) });
  const roundingAt = isPriced ? roundingErrors(old, added, sharedRows, scale) : () => 0;
  const tolerance = isPriced ? SAME_RETURN_FROM_PRICES : SAME_VALUE;
  const [addedRows, changedRows]: number[][] = [[], []];
  for (let row = 0; row < values.length; row++) {
    const difference = Math.abs(again[row] - before[row]);
    if (has(values[row]) ? !has(old.values[row]) : isPresent(values[row]) && !isPresent(old.values[row]))
      addedRows.push(row);
    else if (difference > tolerance && difference > roundingAt(row)) changedRows.push(row);
  }
  return { column, before, after, addedRows, changedRows, sharedRows };
}
