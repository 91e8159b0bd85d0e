import { z } from '../basics/schema';
import { studySchema } from '../strategies/study';
import { clientSchema } from '../accounts/client';
import { benchmarkSchema, savedPortfolioSchema } from './saved-portfolios';

/** A client is shared without their mandates. */
const sharedClientSchema = clientSchema.omit({ mandates: true });

/** The kinds of item that a portfolio can be built on, besides datasets. */
export const SHARED_SCHEMAS = {
  client: sharedClientSchema,
  portfolio: savedPortfolioSchema,
  benchmark: benchmarkSchema,
  study: studySchema,
};
export type SharedKind = keyof typeof SHARED_SCHEMAS;
export const SHARED_KINDS = Object.keys(SHARED_SCHEMAS) as SharedKind[];

/** The birthmark lets a library recognise a later version of the same item. Earlier releases ignore that field. */
function numbered<Schema extends z.ZodType>(
  value: Schema,
): z.ZodArray<z.ZodObject<{ id: z.ZodInt; birthmark: z.ZodOptional<z.ZodInt>; value: Schema }>> {
  return z.array(z.object({ id: z.int(), birthmark: z.int().optional(), value }));
}

/**
 * A portfolio with all that it is built on, with the ids that they had in the sender's library. The first portfolio is
 * the one shared.
 */
export const sharedItemsSchema = z.strictObject({
  client: numbered(sharedClientSchema),
  portfolio: numbered(savedPortfolioSchema).min(1),
  benchmark: numbered(benchmarkSchema),
  study: numbered(studySchema),
});
export type SharedItems = z.infer<typeof sharedItemsSchema>;
