// A unit is worth its close as it was quoted. An adjusted price or a total-return index would count income and splits twice.
import type { Column } from '../../contract/data/dataset';
import { isPresent } from '../stats/basics/missing';

/** A later file that differs from the stored closes by more than this, day after day, has adjusted them for a split. */
const LARGEST_CORRECTION = 0.15;

function arePricesAsQuoted({ kind, income, account, source }: Column): boolean {
  const isWorkedOut = source !== undefined && (source.form !== 'prices' || source.last !== undefined);
  return kind === 'prices' && income !== 'adjusted' && income !== 'reinvested' && !account && !isWorkedOut;
}

/** On its table's dates, and in the file's own unit. Null if no file had any. Only a value above zero is a quote. */
export function quotesOf(column: Column): Float64Array | null {
  return column.quotes ?? (arePricesAsQuoted(column) ? column.values : null);
}

/** The column with these quotes. They are stored separately only if they differ from its values. */
export function withQuotes(column: Column, quotes: Float64Array | null): Column {
  const bare = { ...column };
  delete bare.quotes;
  if (!quotes) return bare;
  const isSameAt = (quote: number, row: number): boolean =>
    quote === column.values[row] || !(quote > 0 || column.values[row] > 0);
  const isImplied = arePricesAsQuoted(bare) ? quotes.every(isSameAt) : !quotes.some((quote) => quote > 0);
  return isImplied ? bare : { ...bare, quotes };
}

/** A later file's quotes on top of the stored ones, on the same dates. It may correct a close, but not restate it for a split. */
export function joinedQuotes(old: Column, added: Column): Float64Array | null {
  const [before, read] = [quotesOf(old), quotesOf(added)];
  if (!before || !read) return before ?? read;
  const ratios = read.map((quote, row) => (quote > 0 && before[row] > 0 ? quote / before[row] : NaN));
  const [first, second] = ratios.filter(isPresent);
  const isRestated = (ratio: number): boolean =>
    Math.abs(Math.log(first)) > LARGEST_CORRECTION &&
    [second, ratio].every((each) => Math.abs(each / first - 1) < 0.01);
  return before.map((quote, row) => (read[row] > 0 && !isRestated(ratios[row]) ? read[row] : quote));
}

/** How many of the quotes in `after` are new or changed, on the days for which the series had a value already. */
export function countRevisedQuotes(old: Column, after: Float64Array | null): number {
  const before = quotesOf(old);
  const isRevised = (quote: number, row: number): boolean =>
    quote > 0 && quote !== before?.[row] && isPresent(old.values[row]) && old.values[row] !== 0;
  return after?.filter(isRevised).length ?? 0;
}
