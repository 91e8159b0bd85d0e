import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { compositeOwnerSchema } from './firm';
import { accountOwnerSchema } from './subject';

/** Whose returns can be a series. Each kind needs a subject in `service/accounts/series-subjects.ts` and a table in `series-job.ts`. */
export const seriesOwnerSchema = z.union([...accountOwnerSchema.options, ...compositeOwnerSchema.options]);
export type SeriesOwner = z.infer<typeof seriesOwnerSchema>;

/** Ties a dataset to the books whose returns Ballast keeps in it. Only Ballast writes these. The dataset is erased with its owner. */
export const keptSeriesSchema = z.strictObject({
  dataset: ownerIdOf('dataset'),
  of: seriesOwnerSchema,
  /** The one client in whose documents and shared files it may stand. Without one, it may stand in anybody's. */
  client: ownerIdOf('client').optional(),
  /** Of a household: each account whose money any version has counted. Erasing one of them erases the series. */
  counted: z.array(idOf('clientAccount')).optional(),
  /** Digests of all that the latest version was worked out from, and of what came out. */
  madeFrom: z.string(),
  madeInto: z.string(),
  /** What would hold the account's own documents. It holds those that use the series too. */
  doubts: z.array(z.string()),
});
export type KeptSeries = z.infer<typeof keptSeriesSchema>;

export type KeptFor = Pick<KeptSeries, 'of' | 'client' | 'doubts'>;

export function isSameOwner(a: SeriesOwner, b: SeriesOwner): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
