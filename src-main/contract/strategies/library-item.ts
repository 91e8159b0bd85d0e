import { idOf } from '../basics/marks';
import { z } from '../basics/schema';
import { chosenStrategySchema, seriesNameIn } from './references';

export const seriesItemSchema = z.strictObject({
  dataset: idOf('dataset'),
  series: seriesNameIn('dataset', z.string().min(1)),
});
export type SeriesItem = z.infer<typeof seriesItemSchema>;

export const strategyItemSchema = z.strictObject({ study: idOf('study'), strategy: chosenStrategySchema });

/** Anything in the library that can be held, or measured against. */
export const libraryItemSchema = z.union([
  seriesItemSchema,
  strategyItemSchema,
  z.strictObject({ portfolio: idOf('portfolio') }),
  z.strictObject({ benchmark: idOf('benchmark') }),
]);
export type LibraryItem = z.infer<typeof libraryItemSchema>;

/** Two items have the same key only if they are the same thing. */
export function itemKey(item: LibraryItem): string {
  if ('dataset' in item) return `dataset ${item.dataset} ${item.series}`;
  if ('study' in item) return `study ${item.study} ${item.strategy}`;
  return 'portfolio' in item ? `portfolio ${item.portfolio}` : `benchmark ${item.benchmark}`;
}

export function isSameItem(a: LibraryItem | undefined, b: LibraryItem | undefined): boolean {
  return (a && itemKey(a)) === (b && itemKey(b));
}
