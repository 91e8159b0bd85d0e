import { idOf, ownerIdOf } from '../basics/marks';
import { z } from '../basics/schema';
import { compositeOwnerSchema } from './firm';
import { accountOwnerSchema } from './subject';

/**
 * The things whose returns can be kept as a series. Each kind needs a subject in `service/accounts/series-subjects.ts`
 * and a table in `series-job.ts`.
 */
export const seriesOwnerSchema = z.union([...accountOwnerSchema.options, ...compositeOwnerSchema.options]);
export type SeriesOwner = z.infer<typeof seriesOwnerSchema>;

/** Ties a dataset to the books whose returns Ballast keeps in it. Only Ballast writes these. The dataset is erased with its owner. */
export const keptSeriesSchema = z.strictObject({
  dataset: ownerIdOf('dataset'),
  of: seriesOwnerSchema,
  /** The only client whose documents and shared files may include it. If left out, anyone's may. */
  client: ownerIdOf('client').optional(),
  /** For a household: every account that any version has included. Erasing one of them erases the series. */
  counted: z.array(idOf('clientAccount')).optional(),
  /** Digests of the inputs of the latest version, and of its result. */
  madeFrom: z.string(),
  madeInto: z.string(),
  /**
   * The problems that would hold back the account's own documents. They also hold back documents that use the series.
   */
  doubts: z.array(z.string()),
});
export type KeptSeries = z.infer<typeof keptSeriesSchema>;

export type KeptFor = Pick<KeptSeries, 'of' | 'client' | 'doubts'>;

export function isSameOwner(a: SeriesOwner, b: SeriesOwner): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
